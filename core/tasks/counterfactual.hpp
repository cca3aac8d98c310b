// The search for premises that admit a counterfactual's supposition and give its consequent.
#pragma once

#include "evidence/result.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// For a problem with has_counterfactual_goal(). The result is checked, and its evidence is all in
// `counterfactual`. Throws LimitReached.
Result solve_counterfactual(const Problem& problem, Budget& budget);

}  // namespace gnomon
