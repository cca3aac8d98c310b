// The rules of the calculus: from the record of an inference to its conclusion.
#pragma once

#include "search/first_order/workbench.hpp"

namespace gnomon::first_order {

// Gives false if the terms do not unify or the ordering forbids the inference. Otherwise the
// bench's unifier is left holding the substitution. `conclusion` is neither of the premises.
bool infer(Workbench& bench, const Inference& inference, const FlatClause& main,
           const FlatClause& side, FlatClause& conclusion);

// Starts `draft` afresh as the conclusion of an inference, or as a copy, from kept clauses.
bool derive(Workbench& bench, const Inference& inference, Draft& draft);

// Puts t for x throughout a clause with the literal `x != t`, if that loses nothing.
Outcome eliminate_variable(Workbench& bench, Draft& draft);

}  // namespace gnomon::first_order
