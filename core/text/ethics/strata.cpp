#include "text/ethics/strata.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "logic/arithmetic.hpp"
#include "logic/sort_by.hpp"
#include "text/text.hpp"

namespace gnomon::ethics {
namespace {

// Comparing each condition with each head is quadratic, and reading has no time limit.
constexpr std::size_t kMostComparisons = 20'000'000;

struct Dependency {
  std::size_t law;
  std::size_t on;
  bool is_denied;
};

bool is_open(const Store& store, Expr term) {
  return (kind_set(store.kind(term)) & (kNumericKinds | kind_set(Kind::Variable))) != 0;
}

bool may_be_same(const Store& store, Expr left, Expr right) {
  if (is_open(store, left) || is_open(store, right)) {
    return true;
  }
  const Args parts = store.args(left);
  return store.head(left) == store.head(right) &&
         std::equal(parts.begin(), parts.end(), store.args(right).begin(),
                    [&](Expr part, Expr other) { return may_be_same(store, part, other); });
}

class Stratifier {
 public:
  Stratifier(const Store& store, std::vector<Law>& laws) : store_(store), laws_(laws) {}

  void run() {
    for (std::size_t law = 0; law < laws_.size(); ++law) {
      by_head_[{laws_[law].kind, key_for(laws_[law].head)}].push_back(law);
    }
    for (std::size_t law = 0; law < laws_.size(); ++law) {
      find_dependencies(law, laws_[law].body, false);
    }
    const auto is_denied = [](const Dependency& dependency) { return dependency.is_denied; };
    const std::size_t highest =
        std::count_if(dependencies_.begin(), dependencies_.end(), is_denied);
    while (raise_strata(highest)) {
    }
  }

 private:
  // Laws whose head could be anything go under one key.
  Symbol key_for(Expr term) const { return is_open(store_, term) ? kAny : store_.head(term); }

  void count(const Law& law) {
    if (++comparisons_ > kMostComparisons) {
      throw LawError(law.span, "Too many laws depend on each other. State them with variables.");
    }
  }

  void find_dependencies(std::size_t law, const Body& body, bool is_denied) {
    const LawKind kind = laws_[law].kind;
    for (const Condition& condition : body.conditions) {
      if (!asks_about_peers(kind, condition)) {
        continue;
      }
      const Symbol key = key_for(condition.pattern);
      if (key != kAny) {
        depend(law, by_head_[{kind, key}], condition.pattern, is_denied);
        depend(law, by_head_[{kind, kAny}], condition.pattern, is_denied);
        continue;
      }
      for (const auto& [heads, others] : by_head_) {
        if (heads.first == kind) {
          depend(law, others, condition.pattern, is_denied);
        }
      }
    }
    for (const Body& exception : body.exceptions) {
      find_dependencies(law, exception, true);
    }
  }

  void depend(std::size_t law, const std::vector<std::size_t>& others, Expr pattern,
              bool is_denied) {
    const std::optional<int> moment = laws_[law].only_at;
    for (const std::size_t other : others) {
      count(laws_[law]);
      const bool may_coincide = !moment || laws_[other].only_at.value_or(*moment) == *moment;
      if (may_coincide && may_be_same(store_, pattern, laws_[other].head)) {
        dependencies_.push_back({law, other, is_denied});
      }
    }
  }

  bool raise_strata(std::size_t highest) {
    bool has_risen = false;
    for (const Dependency& dependency : dependencies_) {
      Law& law = laws_[dependency.law];
      count(law);
      const std::size_t least = laws_[dependency.on].stratum + (dependency.is_denied ? 1 : 0);
      if (least > highest) {
        throw circle(law, laws_[dependency.on]);
      }
      has_risen = has_risen || law.stratum < least;
      law.stratum = std::max(law.stratum, least);
    }
    return has_risen;
  }

  static LawError circle(const Law& law, const Law& other) {
    const std::string rival = &law == &other ? "it gives itself"
                                             : "law " + in_quotes(other.label) + " (line " +
                                                   std::to_string(other.span.line) + ") gives";
    return {law.span, "Law " + in_quotes(law.label) + " depends on the absence of what " + rival +
                          ", in a circle, so the laws give no one course of events. Let one "
                          "condition look at an earlier moment, or at a fluent."};
  }

  static constexpr Symbol kAny = static_cast<Symbol>(Kind::Variable);

  const Store& store_;
  std::vector<Law>& laws_;
  std::map<std::pair<LawKind, Symbol>, std::vector<std::size_t>> by_head_;
  std::vector<Dependency> dependencies_;
  std::size_t comparisons_ = 0;
};

}  // namespace

void stratify(const Store& store, std::vector<Law>& laws) {
  Stratifier(store, laws).run();
  sort_by(laws, [](const Law& left, const Law& right) {
    return std::pair(left.kind, left.stratum) < std::pair(right.kind, right.stratum);
  });
}

}  // namespace gnomon::ethics
