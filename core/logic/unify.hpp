// Unification of terms in the store. The first-order prover has a faster one for its own terms.
#pragma once

#include "logic/substitution.hpp"

namespace gnomon {

class Unifier {
 public:
  explicit Unifier(Store& store) : store_(store) {}

  // Makes two terms the same, in the most general way. A failure changes nothing.
  bool unify(Expr left, Expr right);
  Expr apply(Expr expr) const { return substitute(store_, expr, substitution_); }

 private:
  bool extend(Expr left, Expr right);
  bool bind(Expr variable, Expr term);

  Store& store_;
  // No bound variable occurs in a term that another is bound to.
  Substitution substitution_;
};

}  // namespace gnomon
