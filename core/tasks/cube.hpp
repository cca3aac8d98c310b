// In which systems of the modal cube a goal holds.
#pragma once

#include <vector>

#include "evidence/result.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// The verdict with each of kSystems for the boxes that have none of their own. The systems share
// the time that is left. Empty for a problem with causal laws.
std::vector<Status> verdicts_in_cube(const Problem& problem, Budget& job);

// For a refuted goal: the weakest stronger systems in which a short search proves it.
std::vector<Logic> weakest_stronger_that_prove(const Problem& problem, Budget& job);

}  // namespace gnomon
