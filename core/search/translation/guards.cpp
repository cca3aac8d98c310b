#include "search/translation/guards.hpp"

#include <algorithm>
#include <utility>

namespace gnomon::translation {

void set_guards_aside(const Store& store, Symbol guard, std::vector<Translated>& clauses) {
  for (Translated& clause : clauses) {
    for (const Literal& literal : std::exchange(clause.literals, {})) {
      (store.head(literal.atom) == guard ? clause.guards : clause.literals).push_back(literal);
    }
  }
}

bool gives_existence(const Translated& clause) {
  return std::any_of(clause.guards.begin(), clause.guards.end(),
                     [](Literal guard) { return guard.positive; });
}

Expr something_that_exists(Store& store, const std::vector<Translated>& clauses) {
  for (const Translated& clause : clauses) {
    if (clause.literals.empty() && clause.guards.size() == 1 && gives_existence(clause)) {
      const Expr thing = grounded(store, store.args(clause.guards.front().atom).back(), {});
      return substitute(store, thing, std::vector{store.make(Kind::ActualWorld)});
    }
  }
  return store.variable(0);
}

void support_guard(Store& store, const std::vector<Translated>& clauses, Expr guard,
                   std::vector<Instance>& instances) {
  const Args wanted = store.args(guard);
  for (std::uint32_t position = 0; position < clauses.size(); ++position) {
    for (const auto& [atom, positive] : clauses[position].guards) {
      const Args own = store.args(atom);
      Substitution values;
      if (!positive || store.kind(own.back()) == Kind::Variable ||
          !match(store, own.back(), wanted.back(), values)) {
        continue;
      }
      // A witness exists at its own world, which may be an earlier one.
      Substitution at_same_world = values;
      const bool is_there = match(store, own.front(), wanted.front(), at_same_world);
      instances.push_back(instance_with(store, position, is_there ? at_same_world : values));
    }
  }
}

}  // namespace gnomon::translation
