// The last step of shrinking: takes out of a model what the checker shows that it can do without.
#pragma once

#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "proof/model.hpp"

namespace gnomon::finite {

// Keeps the worlds that arrows lead to, the nearest first.
void keep_reachable_worlds(Model& model);

// Drops elements that no term denotes, such as the numbers that were tried and not needed.
void drop_idle_elements(const Problem& problem, Model& model, Budget& budget);

}  // namespace gnomon::finite
