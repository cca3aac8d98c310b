#include "evidence/witnesses.hpp"

#include <algorithm>

#include "logic/calculus.hpp"
#include "logic/substitution.hpp"

namespace gnomon {

void WitnessTable::add(const Witness& witness) {
  const Args parameters = store_.args(witness.term);
  std::vector<bool> congruent(parameters.size(), false);
  if (is_quantifier(store_.kind(witness.formula))) {
    std::vector<Expr> opaque = opaque_variables(witness.formula, witness.world);
    collect_variables(store_, witness.world, opaque);
    for (std::size_t place = 0; place < parameters.size(); ++place) {
      congruent[place] = std::find(opaque.begin(), opaque.end(), parameters[place]) == opaque.end();
    }
  }
  entries_.emplace(store_.head(witness.term), Entry{witness, std::move(congruent)});
}

bool WitnessTable::is_context(Expr term) const {
  return store_.kind(term) == Kind::Witness && has(store_.head(term)) &&
         is_modal(store_.kind(at(store_.head(term)).formula));
}

Expr WitnessTable::with_arguments(Expr term, Expr expr) const {
  const Expr declared = at(store_.head(term)).term;
  if (declared == term || store_.variable_limit(expr) == 0) {
    return expr;
  }
  Substitution arguments;
  for (std::size_t place = 0; place < store_.args(term).size(); ++place) {
    arguments.bind(store_.number(store_.arg(declared, place)), store_.arg(term, place));
  }
  return substitute(store_, expr, arguments);
}

Witness WitnessTable::instance(Expr term) const {
  const Witness& declared = at(store_.head(term));
  return {term, with_arguments(term, declared.world), with_arguments(term, declared.formula)};
}

bool WitnessTable::reaches(Expr parent, std::size_t place, std::optional<Expr> world) const {
  const Kind kind = store_.kind(parent);
  if (is_modal(kind)) {
    return place < operator_of(kind).places();
  }
  if (kind == Kind::Witness) {
    const Symbol symbol = store_.head(parent);
    return has(symbol) && is_congruent(symbol, place) &&
           with_arguments(parent, at(symbol).world) == world;
  }
  return kind != Kind::Counterfactual;
}

std::vector<Expr> WitnessTable::opaque_variables(Expr expr, std::optional<Expr> world) const {
  constexpr KindSet kCanHide =
      kModalKinds | kind_set(Kind::Witness) | kind_set(Kind::Counterfactual);
  const auto may_hide_variable = [&](Expr part) {
    return store_.variable_limit(part) > 0 && store_.contains(part, kCanHide);
  };
  std::vector<Expr> opaque;
  if (!may_hide_variable(expr)) {
    return opaque;
  }
  for_each_part(store_, Args(&expr, 1), [&](Expr part) {
    if (!may_hide_variable(part)) {
      return false;
    }
    bool reaches_inside = false;
    for (std::size_t place = 0; place < store_.args(part).size(); ++place) {
      if (reaches(part, place, world)) {
        reaches_inside = reaches_inside || may_hide_variable(store_.arg(part, place));
      } else {
        collect_variables(store_, store_.arg(part, place), opaque);
      }
    }
    return reaches_inside;
  });
  return opaque;
}

}  // namespace gnomon
