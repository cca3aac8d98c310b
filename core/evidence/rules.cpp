#include <array>
#include <limits>

#include "evidence/proof.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kAny = std::numeric_limits<std::size_t>::max();

// In the order of Rule.
constexpr std::array<RuleRow, 20> kRules = {{
    {"assumption", "Assumption", 0, 0},
    {"negated-goal", "Suppose the opposite", 0, 0,
     "Suppose, for a contradiction, that the conclusion is false."},
    {"clausify", "Unpack", 1, 1},
    {"definition", "Meaning", 0, 0},
    {"resolution", "Resolution", 1, kAny},
    {"factoring", "Factoring", 1, 1},
    {"equality-resolution", "Reflexivity", 1, 1},
    {"superposition", "Equals for equals", 2, 2},
    {"demodulation", "Rewriting", 2, 2},
    {"equality-factoring", "Equality factoring", 1, 1},
    {"equality", "Law of equality", 0, 0, "This is a law of equality."},
    {"suppose", "Open a context", 0, 0,
     "Take a world that fits this context, and suppose that the claim fails there."},
    {"import", "Bring in", 0, 1},
    {"conclude", "Closure", 1, 1},
    {"principle", "Principle", 0, 0},
    {"de-se", "De se", 0, 0, "At the actual world, an agent is herself."},
    {"order", "Order of time", 0, 0, "This holds because times and numbers are totally ordered."},
    {"arithmetic", "Arithmetic", 0, 0, "This holds by arithmetic."},
    {"list", "Lists", 0, 0, "This holds of all lists."},
    {"attachment", "Computed", 0, 0, "This was computed by an attachment, which the proof trusts."},
}};
static_assert(kRules.size() == static_cast<std::size_t>(Rule::Attachment) + 1);

}  // namespace

const RuleRow& row_of(Rule rule) {
  return kRules[static_cast<std::size_t>(rule)];
}

std::optional<Rule> rule_named(std::string_view id) {
  for (std::size_t position = 0; position < kRules.size(); ++position) {
    if (kRules[position].id == id) {
      return static_cast<Rule>(position);
    }
  }
  return std::nullopt;
}

}  // namespace gnomon
