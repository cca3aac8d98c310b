// The checker of counterfactual goals.
#pragma once

#include "logic/problem.hpp"
#include "proof/result.hpp"

namespace gnomon {

// For a problem with has_counterfactual_goal(). Throws Rejected unless the result's findings hold,
// and show that every claim holds if it says Proved, or that one fails if it says Refuted.
void check_counterfactual(const Problem& problem, const Result& result);

}  // namespace gnomon
