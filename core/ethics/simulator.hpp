// Runs causal laws forward from moment 0 to the horizon.
#pragma once

#include "logic/budget.hpp"
#include "proof/timeline.hpp"

namespace gnomon::ethics {

// Throws LawError if laws conflict.
Timeline simulate(const Problem& problem, const Scenario& scenario, Budget& budget);

}  // namespace gnomon::ethics
