// Signed formulas read as conjunctions and disjunctions: the α and β formulas of a tableau.
#pragma once

#include <vector>

#include "logic/clause.hpp"
#include "logic/store.hpp"

namespace gnomon::ground {

enum class Junction {
  None,  // Not taken apart: an atom, a modal formula or a quantified one.
  All,   // Truth is all of nothing.
  Any,   // Falsehood is any of nothing.
  Same,  // Its one part says it by way of necessity or of `<`.
  Equivalence,
};

// `literal` has no leading negation.
Junction junction_of(const Store& store, Literal literal);

// Without leading negations. An equivalence holds when its two parts agree.
std::vector<Literal> parts_of(Store& store, Literal literal);

}  // namespace gnomon::ground
