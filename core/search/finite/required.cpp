#include "search/finite/required.hpp"

#include <optional>
#include <unordered_map>

#include "logic/lists.hpp"
#include "logic/principles.hpp"
#include "logic/substitution.hpp"

namespace gnomon::finite {
namespace {

// No element is a list, so `[a, b]` is put for `xs` where an assumption equates the two. The
// checker works out for itself what such a name means, so a slip here cannot fool it.
using ListNames = std::unordered_map<Expr, Expr>;

Expr with_lists(Store& store, Expr expr, const ListNames& names) {
  if (names.empty()) {
    return expr;
  }
  return transform(store, expr, [&](Expr part, std::uint32_t /*binders*/) {
    return names.contains(part) ? std::optional(names.at(part)) : std::nullopt;
  });
}

ListNames list_names(const Problem& problem) {
  Store& store = *problem.store;
  ListNames names;
  const auto define = [&](Expr name, Expr value) {
    if (store.kind(name) == Kind::Function && store.args(name).empty()) {
      const Expr list = with_lists(store, value, names);
      if (can_be_named(store, list)) {
        names.emplace(name, list);
      }
    }
  };
  std::vector<Expr> assumptions = formulas_of(problem);
  assumptions.pop_back();
  for_each_part(store, assumptions, [&](Expr part) {
    const bool has_list = store.contains(part, kind_set(Kind::EmptyList));
    if (has_list && store.kind(part) == Kind::Equal) {
      define(store.arg(part, 0), store.arg(part, 1));
      define(store.arg(part, 1), store.arg(part, 0));
    }
    return has_list && store.kind(part) == Kind::And;
  });
  return names;
}

// Puts a new constant for each existential variable that depends on no choice of element or world.
// The SAT solver then picks one witness, where it would otherwise be given a case for each.
Expr with_witnesses(Store& store, Expr formula, bool positive, Budget& budget) {
  const Kind kind = store.kind(formula);
  if (!store.contains(formula, kQuantifierKinds) || kind == Kind::Iff) {
    return formula;
  }
  budget.spend(10);
  if (is_quantifier(kind)) {
    if (positive != (kind == Kind::Exists)) {
      return formula;
    }
    budget.spend(Work{5} * store.size(formula));
    const Symbol witness =
        store.fresh_symbol(Kind::Witness, store.bound_name(formula), 0, store.sort(formula));
    return with_witnesses(store, instantiate(store, formula, store.apply(witness)), positive,
                          budget);
  }
  if (is_modal(kind) && (!operator_of(kind).closed || positive != (kind == Kind::Possibly))) {
    return formula;
  }
  std::vector<Expr> args;
  for (Expr arg : store.args(formula)) {
    const bool flips = kind == Kind::Not || (is_conditional(kind) && args.empty());
    args.push_back(with_witnesses(store, arg, positive != flips, budget));
  }
  return store.rebuild(formula, args);
}

}  // namespace

std::vector<Assumption> all_that_must_hold(const Problem& problem, Taste taste, Budget& budget) {
  Store& store = *problem.store;
  // Names are listed in the order in which they are met, but a search does best to start at the
  // goal.
  std::vector<Assumption> all = problem.assumptions;
  // The frame sees to that.
  std::erase_if(all, [](const Assumption& each) { return each.basis == Basis::Identity; });
  all.insert(taste.plain_groups ? all.end() : all.begin(),
             {.formula = store.make(Kind::Not, {problem.goal})});
  for (const PrincipleUse& use : principles_as_written(problem)) {
    all.push_back({.formula = closed_statement(store, use), .global = true});
  }
  const ListNames lists = list_names(problem);
  for (Assumption& each : all) {
    each.formula = with_lists(store, each.formula, lists);
    if (!each.global) {
      each.formula = with_witnesses(store, each.formula, true, budget);
    }
  }
  return all;
}

}  // namespace gnomon::finite
