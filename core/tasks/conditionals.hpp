// Decides a problem of a system in logic/preference.hpp by the first-order searches.
#pragma once

#include "evidence/result.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// As decide(). A proof is of over_worlds(problem), and a model is of the problem itself.
Result decide_over_worlds(const Problem& problem, Budget& budget, Work allowance, Sought sought);

}  // namespace gnomon
