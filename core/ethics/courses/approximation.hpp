// Makes a countermodel of unrolled formulas good for the causal problem too. A finite model has
// neither the whole timeline nor different things for all standard terms. It can be given both, so
// that a formula is true if its stronger form was, and false if its weaker form was.
#pragma once

#include <optional>
#include <vector>

#include "ethics/courses/unrolling.hpp"

namespace gnomon::ethics {

class Approximator {
 public:
  // With `may_isolate`, the model must also satisfy isolation(). That is enough only if it is
  // given all the formulas, and they have no arithmetic or lists.
  Approximator(const Problem& problem, Unroller& unroller, bool may_isolate, Budget& budget);

  Expr approximate(Expr formula, bool stronger);
  // That the names in the equations which were kept differ from all other standard terms.
  std::optional<Expr> isolation(Args formulas);

 private:
  Expr approximate_atom(Expr atom, bool stronger);
  bool is_thing(Expr term) const { return sorts_.category_of(store_, term) == Category::Thing; }
  bool is_number(Expr term) const;
  bool isolates_a_side(Expr equation);
  Expr differs_from_isolated(Expr term);

  Store& store_;
  const Sorts& sorts_;
  Unroller& unroller_;
  ClosedWorld& world_;
  bool may_isolate_;
  Budget& budget_;
  std::vector<Expr> isolated_;
  // Of the enclosing quantifiers, the innermost last.
  std::vector<Category> bound_;
};

}  // namespace gnomon::ethics
