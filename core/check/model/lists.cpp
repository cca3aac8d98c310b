#include "check/model/lists.hpp"

#include "logic/lists.hpp"
#include "logic/substitution.hpp"

namespace gnomon {

NamedLists::NamedLists(const Problem& problem) : store_(*problem.store) {
  for (const Assumption& assumption : problem.assumptions) {
    read(assumption.formula);
  }
}

void NamedLists::read(Expr formula) {
  if (!store_.contains(formula, kind_set(Kind::EmptyList))) {
    return;
  }
  const Args args = store_.args(formula);
  if (store_.kind(formula) == Kind::And) {
    for (Expr conjunct : args) {
      read(conjunct);
    }
  } else if (store_.kind(formula) == Kind::Equal) {
    define(args[0], args[1]);
    define(args[1], args[0]);
  }
}

void NamedLists::define(Expr name, Expr list) {
  if (store_.kind(name) != Kind::Function || !store_.args(name).empty()) {
    return;
  }
  const Expr full = written_out(list);
  if (can_be_named(store_, full)) {
    lists_.emplace(name, full);
  }
}

Expr NamedLists::written_out(Expr expr) const {
  if (lists_.empty()) {
    return expr;
  }
  return transform(store_, expr, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    const auto named = lists_.find(part);
    return named == lists_.end() ? std::nullopt : std::optional(named->second);
  });
}

}  // namespace gnomon
