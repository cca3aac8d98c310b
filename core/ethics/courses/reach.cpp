#include "ethics/courses/reach.hpp"

#include <algorithm>

#include "logic/arithmetic.hpp"
#include "logic/ethics/patterns.hpp"

namespace gnomon::ethics {
namespace {

// A law may feed on its own results, and this ends the growth.
constexpr std::uint32_t kLargestPattern = 16;

bool asks_for(const Store& store, const Condition& condition, const State& state) {
  if (state.is_event || condition.test == Test::Happens) {
    return state.is_event && condition.test == Test::Happens;
  }
  return condition.test != Test::Comparison &&
         (condition.test == Test::Fact) == (store.kind(state.subject) == Kind::Predicate);
}

}  // namespace

Reach::Reach(Store& store, const std::vector<Law>& laws, const TermSet& facts,
             const std::vector<State>& changed, Budget& budget, Care care)
    : store_(store), facts_(facts), budget_(budget), care_(care) {
  for (const State& state : changed) {
    add(state.subject, state.is_event);
  }
  for (std::size_t next = 0; next < reached_.size(); ++next) {
    const State change = reached_[next];
    for (const Law& law : laws) {
      follow(law, law.body, change);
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
    if (asks_for(store_, condition, change) &&
        could_match(store_, condition.pattern, change.subject, values)) {
      add_heads(law, 0, values);
    }
  }
  for (const Body& exception : body.exceptions) {
    follow(law, exception, change);
  }
}

// Unless the law asks for a fact that is not there.
void Reach::add_heads(const Law& law, std::size_t next, const Substitution& values) {
  const Expr head = instance(law.head, values);
  for (; next < law.body.conditions.size(); ++next) {
    const Condition& condition = law.body.conditions[next];
    if (condition.test != Test::Fact) {
      continue;
    }
    const Expr wanted = instance(condition.pattern, values);
    if (store_.is_ground(wanted) && !facts_.contains(store_, wanted)) {
      return;
    }
    if (!store_.is_ground(wanted) && !store_.is_ground(head) && care_ == Care::Narrow) {
      for (Expr fact : facts_.like(store_, wanted)) {
        budget_.spend(4);
        if (Substitution more = values; could_match(store_, condition.pattern, fact, more)) {
          add_heads(law, next + 1, more);
        }
      }
      return;
    }
  }
  if (store_.size(head) <= kLargestPattern) {
    return add(head, law.kind == LawKind::Happens);
  }
  const std::vector<Expr> anything(store_.args(head).size(), store_.bound(0));
  add(store_.rebuild(head, anything), law.kind == LawKind::Happens);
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
    return asks_for(store, condition, state) &&
           could_match(store, condition.pattern, state.subject);
  };
  return std::any_of(body.conditions.begin(), body.conditions.end(), asks) ||
         std::any_of(body.exceptions.begin(), body.exceptions.end(),
                     [&](const Body& exception) { return looks_at(store, exception, state); });
}

}  // namespace gnomon::ethics
