// How to go on from ⊥, in a book that may have no explosion, or no such line at all.
#include <bit>

#include "search/fitch/planner.hpp"

namespace gnomon::fitch {

// A theory's ⊥ becomes one of the lines that it cites, against its negation.
Node Planner::as_pair(Node contradiction) {
  const std::span<const Node> cited = derivation_.parts(contradiction);
  if (derivation_.book().has_falsum || !is_theory(derivation_[contradiction].rule) ||
      cited.empty()) {
    return contradiction;
  }
  const Node last = cited.back();
  const Node denial = facts_.by_theory(facts_.world(), negated(store_, derivation_[last].formula),
                                       {cited.begin(), cited.end() - 1});
  return facts_.derive(falsum_, FitchRule::NotElim, {denial, last});
}

Node Planner::or_explosion(Node result, Expr goal) {
  result = is_falsum(result) ? as_pair(result) : result;
  if (!is_falsum(result) || goal == falsum_) {
    return result;
  }
  if (derivation_.allows(FitchRule::Explosion)) {
    return facts_.derive(goal, FitchRule::Explosion, {result});
  }
  for (Node part : derivation_.parts(result)) {
    if (derivation_[result].rule == FitchRule::NotElim && derivation_[part].formula == goal) {
      return part;
    }
  }
  // A reductio does as well, though its supposition plays no part.
  const bool is_negation = store_.kind(goal) == Kind::Not;
  const Node idle =
      derivation_.suppose(is_negation ? store_.arg(goal, 0) : negated(store_, goal),
                          std::bit_width(derivation_[result].rests_on), facts_.world(), false);
  return facts_.derive(goal, is_negation ? FitchRule::NotIntro : FitchRule::IndirectProof,
                       {derivation_.subproof(idle, result)});
}

// `source` is the line that the subproof takes apart. There is one if the goal is ⊥.
Planner::Outlet Planner::outlet_beside(std::optional<Expr> source, Expr goal) {
  if (derivation_.book().has_falsum) {
    return {falsum_};
  }
  return goal != falsum_ ? Outlet{goal} : Outlet{negated(store_, *source), facts_.find(*source)};
}

// If one half of the contradiction can stand outside, only the other need be brought out.
Planner::Outlet Planner::outlet_of_witness(const Supposed& supposed, Expr existential, Expr goal) {
  const Derived& last = derivation_[supposed.result];
  if (!derivation_.book().has_falsum && last.rule == FitchRule::NotElim) {
    const std::span<const Node> pair = derivation_.parts(supposed.result);
    for (std::size_t side = 0; side < 2; ++side) {
      if (derivation_.is_free_of(pair[side], supposed.supposition) &&
          names_.are_all_in_use(derivation_[pair[side]].formula)) {
        return {derivation_[pair[1 - side]].formula, pair[side]};
      }
    }
  }
  return outlet_beside(existential, goal);
}

Node Planner::through(const Outlet& outlet, Node reached) {
  if (outlet.opposite == Node::None) {
    return reached;
  }
  const bool is_denial = outlet.formula == negated(store_, derivation_[outlet.opposite].formula);
  return is_denial ? facts_.derive(falsum_, FitchRule::NotElim, {reached, outlet.opposite})
                   : facts_.derive(falsum_, FitchRule::NotElim, {outlet.opposite, reached});
}

}  // namespace gnomon::fitch
