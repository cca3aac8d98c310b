#include "candidates.hpp"

#include <random>
#include <sstream>
#include <string_view>
#include <utility>

#include "search/first_order/biases.hpp"
#include "search/first_order/first_order_search.hpp"
#include "search/modal/shadowing.hpp"

// A value, and how the source writes it.
#define NAMED(value) \
  { value, #value }

namespace gnomon::tuner {
namespace {

using namespace first_order;

template <typename Value>
using Choices = std::vector<std::pair<Value, std::string_view>>;

// A queue takes at most one of each row, and one of the first.
const std::vector<Choices<Bias>> kBiases = {
    {NAMED(kSeldom), NAMED(kSometimes), NAMED(kOften)},
    {NAMED(kGoalSymbols), NAMED(kGoalSymbolsStrongly)},
    {NAMED(kGeneral), NAMED(kGround)},
    {NAMED(kFewLiterals)},
    {NAMED(kShallowBarely), NAMED(kShallowMildly), NAMED(kShallow), NAMED(kShallowStrongly),
     NAMED(kShallowAboveAll)},
    {NAMED(kFewCasesMildly), NAMED(kFewCases), NAMED(kFewCasesStrongly)},
    {NAMED(kRepetitive), NAMED(kRepetitiveStrongly)},
    {NAMED(kGoalTerms), NAMED(kGoalTermsStrongly)},
    {NAMED(kPositive), NAMED(kNegative)},
    {NAMED(kFromGoal), NAMED(kFromGoalStrongly)},
};

// Draws the fields of a candidate, which must be asked for in their order, and writes their source.
class Draw {
 public:
  explicit Draw(std::uint32_t seed) : dice_(seed) {}

  std::string source() const { return "{" + source_.str() + "}"; }

  template <typename Value>
  void one_of(std::string_view field, Value& value, const Choices<Value>& choices) {
    const auto& [chosen, name] = choices[dice_() % choices.size()];
    // A field that keeps its default is not written.
    if (std::exchange(value, chosen) != chosen) {
      source_ << '.' << field << " = " << name << ", ";
    }
  }

  void either(std::string_view field, bool& value) {
    one_of(field, value, {NAMED(false), NAMED(true)});
  }

  Strategy strategy(Target target) {
    Strategy drawn;
    source_ << ".strategy = {";
    one_of("precedence", drawn.precedence,
           {NAMED(Precedence::Rare), NAMED(Precedence::Frequent), NAMED(Precedence::Arity),
            NAMED(Precedence::RareOutsideGoal)});
    one_of("symbol_weights", drawn.symbol_weights,
           {NAMED(SymbolWeights::Equal), NAMED(SymbolWeights::Arity), NAMED(SymbolWeights::Rarity),
            NAMED(SymbolWeights::Goal)});
    either("weighs_definitions", drawn.weighs_definitions);
    one_of("literal_order", drawn.literal_order,
           {NAMED(LiteralOrder::Levels), NAMED(LiteralOrder::Predicates),
            NAMED(LiteralOrder::Uniform)});
    one_of("selection", drawn.selection,
           {NAMED(Selection::SoleMaximal), NAMED(Selection::Negative),
            NAMED(Selection::MaximalNegative), NAMED(Selection::Structured),
            NAMED(Selection::BestIfNegative), NAMED(Selection::Best)});
    one_of("merit", drawn.merit,
           {NAMED(Merit::Large), NAMED(Merit::Specific), NAMED(Merit::ManyVariables),
            NAMED(Merit::Rare)});
    source_ << ".queues = {";
    for (Queue& each : drawn.queues) {
      each = queue();
    }
    source_ << "}, ";
    one_of("eager_literals", drawn.eager_literals, {NAMED(0), NAMED(1), NAMED(2), NAMED(4)});
    // A context's clauses have tags, and come in batches.
    if (target == Target::FirstOrder) {
      either("splits", drawn.splits);
      either("extensionality", drawn.extensionality);
      either("set_of_support", drawn.set_of_support);
      either("shuns_variables", drawn.shuns_variables);
    }
    source_ << "}, ";
    return drawn;
  }

 private:
  Queue queue() {
    Queue drawn;
    source_ << "favouring({";
    for (const Choices<Bias>& row : kBiases) {
      const bool is_required = &row == kBiases.data();
      if (const std::size_t roll = dice_() % (row.size() + (is_required ? 0 : 1));
          roll < row.size()) {
        drawn.*row[roll].first.weight = row[roll].first.value;
        source_ << (is_required ? "" : ", ") << row[roll].second;
      }
    }
    source_ << "}), ";
    return drawn;
  }

  std::mt19937 dice_;
  std::ostringstream source_;
};

Candidate candidate_of(const Attempt& attempt, std::string source = "") {
  return {std::move(source), [attempt](const Problem& problem, Budget& budget) {
            return first_order_search(problem, budget, std::span(&attempt, 1));
          }};
}

Candidate candidate_of(const modal::Tactics& tactics, std::string source = "") {
  return {std::move(source), [tactics](const Problem& problem, Budget& budget) {
            return shadowing_search(problem, budget, Equality::Rewriting, tactics);
          }};
}

}  // namespace

std::vector<Candidate> present_candidates(Target target) {
  const auto as_candidate = [](const auto& each) { return candidate_of(each); };
  if (target == Target::FirstOrder) {
    return mapped(default_schedule(), as_candidate);
  }
  std::vector<Candidate> all = mapped(modal::further_tactics(), as_candidate);
  all.insert(all.begin(), candidate_of(modal::Tactics()));
  return all;
}

Candidate random_candidate(Target target, std::uint32_t seed) {
  Draw draw(seed);
  if (target == Target::FirstOrder) {
    Attempt attempt{draw.strategy(target)};
    draw.one_of("tolerance_percent", attempt.tolerance_percent,
                {NAMED(0), NAMED(kStrictRelevance), NAMED(kLoosestRelevance)});
    draw.one_of("most_distance", attempt.most_distance, {NAMED(0), NAMED(0), NAMED(kNearPremises)});
    draw.either("unfolds_definitions", attempt.unfolds_definitions);
    return candidate_of(attempt, draw.source());
  }
  modal::Tactics tactics{draw.strategy(target)};
  draw.one_of("doubt_of_alternative", tactics.doubt_of_alternative,
              {NAMED(1), NAMED(2), NAMED(8), NAMED(64)});
  draw.one_of("doubt_of_supposition", tactics.doubt_of_supposition,
              {NAMED(0.001), NAMED(0.02), NAMED(0.125), NAMED(1)});
  draw.one_of("doubt_of_repetition", tactics.doubt_of_repetition,
              {NAMED(2), NAMED(16), NAMED(1000)});
  draw.one_of("doubt_per_nested_witness", tactics.doubt_per_nested_witness,
              {NAMED(1), NAMED(4), NAMED(32)});
  draw.one_of("doubt_of_generality", tactics.doubt_of_generality, {NAMED(1), NAMED(8), NAMED(64)});
  draw.one_of("doubt_of_atom", tactics.doubt_of_atom,
              {NAMED(0.125), NAMED(1), NAMED(8), NAMED(1000)});
  draw.either("defers_compound_boxes", tactics.defers_compound_boxes);
  draw.either("favours_witnesses", tactics.favours_witnesses);
  if (tactics.defers_compound_boxes) {
    draw.either("takes_transitive_shortcuts", tactics.takes_transitive_shortcuts);
  }
  draw.either("looks_back", tactics.looks_back);
  return candidate_of(tactics, draw.source());
}

}  // namespace gnomon::tuner
