// Where Initiates and Terminates hold. An event has its effects whether or not it happens, so these
// come from the laws, and there may be no end to them.
#include <algorithm>

#include "ethics/courses/closed_world.hpp"
#include "logic/arithmetic.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {

// Gives nothing if the true instances of the atom cannot all be listed.
const std::optional<std::vector<Expr>>& ClosedWorld::effect_rows(Expr atom) {
  const auto [known, is_new] = effect_rows_.try_emplace(atom);
  if (!is_new || has_merged_) {
    return known->second;
  }
  const LawKind kind =
      store_.head(atom) == causation_.words.initiates ? LawKind::Initiates : LawKind::Terminates;
  std::vector<Expr> rows;
  const auto is_listed = [&](const Law& law) {
    return law.kind != kind || add_effect_rows(law, atom, rows);
  };
  if (std::all_of(causation_.laws.begin(), causation_.laws.end(), is_listed)) {
    known->second = std::move(rows);
  }
  return known->second;
}

bool ClosedWorld::add_effect_rows(const Law& law, Expr atom, std::vector<Expr>& rows) {
  const Expr event = store_.arg(atom, 0);
  const Expr fluent = store_.arg(atom, 1);
  const auto is_cause = [](const Condition& condition) { return condition.is_cause; };
  Expr cause =
      std::find_if(law.body.conditions.begin(), law.body.conditions.end(), is_cause)->pattern;
  budget_.spend(5);
  if (!may_be_same(cause, event) || !may_be_same(law.head, fluent)) {
    return true;
  }
  if (is_standard(event)) {
    cause = event;
  } else if (is_standard(fluent) && !store_.contains(law.head, kNumericKinds)) {
    Substitution substitution;
    if (!match(store_, law.head, fluent, substitution)) {
      return true;
    }
    cause = substitute(store_, cause, substitution);
  }
  if (!is_standard(cause) || (law.sweeps && !is_standard(fluent))) {
    return false;
  }
  Bindings& bindings = instances_.bindings();
  for (const int now : moments_like(store_.arg(atom, 2))) {
    instances_.each(
        law, now, {law.sweeps ? std::optional(fluent) : std::nullopt, cause},
        [&](const Instance& instance) {
          const std::optional<Expr> head = bindings.find_value(law.head);
          if (instance.applies && head) {
            rows.push_back(store_.apply(store_.head(atom), {cause, *head, bindings.number(now)}));
          }
        });
    budget_.require_memory(store_.bytes());
  }
  return true;
}

bool ClosedWorld::may_be_same(Expr left, Expr right) const {
  if (!is_constructor(left) || !is_constructor(right)) {
    return true;
  }
  const Args parts = store_.args(left);
  return store_.head(left) == store_.head(right) &&
         std::equal(parts.begin(), parts.end(), store_.args(right).begin(),
                    [&](Expr part, Expr other) { return may_be_same(part, other); });
}

// Worth trying as answers, where not all can be listed.
std::vector<Expr> ClosedWorld::causes_and_effects() const {
  std::vector<Expr> terms;
  for (int moment = 0; moment <= causation_.horizon; moment = course_.next_change(moment)) {
    for (const Args known : {course_.happens[moment].all(), course_.holds[moment].all()}) {
      terms.insert(terms.end(), known.begin(), known.end());
      budget_.spend(3 * known.size());
    }
    budget_.require_memory(2 * terms.size() * sizeof(Expr));
  }
  for (const Law& law : causation_.laws) {
    for (const Condition& condition : law.body.conditions) {
      if (condition.is_cause) {
        terms.insert(terms.end(), {condition.pattern, law.head});
      }
    }
  }
  std::erase_if(terms, [&](Expr term) { return !is_standard(term); });
  return terms;
}

}  // namespace gnomon::ethics
