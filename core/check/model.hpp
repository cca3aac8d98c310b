// The checker of countermodels. It shares no code with the searches.
#pragma once

#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "proof/model.hpp"

namespace gnomon {

// Throws Rejected unless `model` meets the calculus's conditions and makes the assumptions true and
// the goal false. Answer variables are taken as existential. Safe on any Model, and rejects one
// that would take more than a fixed number of steps to evaluate.
void check_model(const Problem& problem, const Model& model);

// The same, as part of a search: its steps are charged to `budget`, which may throw LimitReached.
void check_model(const Problem& problem, const Model& model, Budget& budget);

}  // namespace gnomon
