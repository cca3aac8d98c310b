// A goal that follows from contradictory assumptions may have a proof that does not show it.
#pragma once

#include "evidence/result.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// Makes a short search for a contradiction among the assumptions of a proved problem. If it finds
// one, that proof takes the place of the result's own. Reaching a limit leaves the result as it is.
void look_for_contradiction(const Problem& problem, Result& result, Budget& budget);

}  // namespace gnomon
