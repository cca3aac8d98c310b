#include "search/modal/equality_axioms.hpp"

#include <utility>

namespace gnomon::modal {

Literal EqualityAxioms::equation(Expr left, Expr right, bool positive) const {
  return {store_.make(Kind::Equal, {left, right}), positive};
}

std::vector<std::vector<Literal>> EqualityAxioms::needed_for(const Clause& clause) {
  const Expr x = store_.variable(0);
  const Expr y = store_.variable(1);
  const Expr z = store_.variable(2);
  std::vector<std::vector<Literal>> axioms;
  for (const Literal& literal : clause.literals) {
    const bool is_equation = store_.kind(literal.atom) == Kind::Equal;
    if (is_equation && !std::exchange(has_reflexivity_, true)) {
      axioms.push_back({equation(x, x, true)});
    }
    if (is_equation && literal.positive && !std::exchange(has_equation_, true)) {
      axioms.push_back({equation(x, y, false), equation(y, x, true)});
      axioms.push_back({equation(x, y, false), equation(y, z, false), equation(x, z, true)});
    }
    for (Expr part : all_parts(store_, Args(&literal.atom, 1))) {
      if (store_.kind(part) != Kind::Equal && seen_.insert(store_.head(part)).second) {
        waiting_.push_back(part);
      }
    }
  }
  if (has_equation_) {
    for (Expr example : std::exchange(waiting_, {})) {
      add_congruence(example, axioms);
    }
  }
  return axioms;
}

void EqualityAxioms::add_congruence(Expr example, std::vector<std::vector<Literal>>& axioms) const {
  const Symbol head = store_.head(example);
  const auto arity = static_cast<std::uint32_t>(store_.args(example).size());
  std::vector<Expr> args = first_variables(store_, arity);
  for (std::uint32_t place = 0; place < arity; ++place) {
    if (!setting_.shadows.is_transparent(head, place, world_)) {
      continue;
    }
    std::vector<Expr> others = args;
    others[place] = store_.variable(arity);
    const Literal differ = equation(args[place], others[place], false);
    const Expr before = store_.apply(head, args);
    const Expr after = store_.apply(head, others);
    if (is_term(store_.kind(example))) {
      axioms.push_back({differ, equation(before, after, true)});
    } else {
      axioms.push_back({differ, {before, false}, {after, true}});
    }
  }
}

}  // namespace gnomon::modal
