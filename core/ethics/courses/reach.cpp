#include "ethics/courses/reach.hpp"

#include <algorithm>

#include "logic/arithmetic.hpp"
#include "logic/ethics/patterns.hpp"

namespace gnomon::ethics {
namespace {

// A law may feed on its own results, and this ends the growth.
constexpr std::uint32_t kLargestPattern = 16;

Test test_of(const State& state) {
  return state.is_event ? Test::Happens : Test::Holds;
}

}  // namespace

Reach::Reach(const Problem& problem, const TermSet& facts, const std::vector<State>& changed,
             Budget& budget)
    : store_(*problem.store), facts_(facts), budget_(budget) {
  for (const State& state : changed) {
    add(state.subject, state.is_event);
  }
  for (std::size_t next = 0; next < reached_.size(); ++next) {
    const State change = reached_[next];
    for (const Law& law : problem.causation->laws) {
      if (law.kind >= LawKind::Happens) {
        follow(law, law.body, change);
      }
    }
  }
}

bool Reach::includes(const State& state) const {
  budget_.spend(1 + reached_.size() / 2);
  return std::any_of(reached_.begin(), reached_.end(), [&](const State& pattern) {
    return pattern.is_event == state.is_event &&
           could_match(store_, pattern.subject, state.subject);
  });
}

void Reach::add(Expr pattern, bool is_event) {
  budget_.spend(4 + reached_.size() / 8);
  add_once(reached_, {pattern, is_event});
}

void Reach::follow(const Law& law, const Body& body, const State& change) {
  budget_.spend(body.conditions.size());
  for (const Condition& condition : body.conditions) {
    Substitution values;
    if (condition.test == test_of(change) &&
        could_match(store_, condition.pattern, change.subject, values) &&
        !lacks_fact(law, values)) {
      const Expr head = instance(law.head, values);
      add(store_.size(head) > kLargestPattern ? store_.bound(0) : head,
          law.kind == LawKind::Happens);
    }
  }
  for (const Body& exception : body.exceptions) {
    follow(law, exception, change);
  }
}

bool Reach::lacks_fact(const Law& law, const Substitution& values) const {
  const std::vector<Condition>& conditions = law.body.conditions;
  return std::any_of(conditions.begin(), conditions.end(), [&](const Condition& condition) {
    if (condition.test != Test::Fact) {
      return false;
    }
    const Expr fact = instance(condition.pattern, values);
    return store_.is_ground(fact) && !facts_.contains(store_, fact);
  });
}

Expr Reach::instance(Expr term, const Substitution& values) const {
  return transform(store_, term, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    if (store_.kind(part) == Kind::Variable) {
      return values.find(store_.number(part)).value_or(store_.bound(0));
    }
    const bool is_computed = (kind_set(store_.kind(part)) & kNumericKinds) != 0;
    return is_computed ? std::optional(store_.bound(0)) : std::nullopt;
  });
}

bool looks_at(const Store& store, const Body& body, const State& state) {
  const auto asks = [&](const Condition& condition) {
    return condition.test == test_of(state) && could_match(store, condition.pattern, state.subject);
  };
  return std::any_of(body.conditions.begin(), body.conditions.end(), asks) ||
         std::any_of(body.exceptions.begin(), body.exceptions.end(),
                     [&](const Body& exception) { return looks_at(store, exception, state); });
}

}  // namespace gnomon::ethics
