// The last step of shrinking: takes out of a model what the referee shows that it can do without.
#pragma once

#include "evidence/model.hpp"
#include "logic/budget.hpp"
#include "search/search.hpp"

namespace gnomon::finite {

// Keeps the worlds that arrows lead to, the nearest first.
void keep_reachable_worlds(Model& model);

// Drops elements that no term denotes, such as the numbers that were tried and not needed.
void drop_idle_elements(Model& model, const Referee& referee, Budget& budget);

}  // namespace gnomon::finite
