// Literal selection: the fewer literals of a clause are eligible, the fewer inferences it makes.
#pragma once

#include "first_order/active.hpp"
#include "first_order/strategy.hpp"
#include "first_order/workbench.hpp"

namespace gnomon::first_order {

// Marks the eligible literals of a kept clause.
void select_literals(Workbench& bench, ActiveSet& active, const Strategy& strategy,
                     FlatClause& clause);

}  // namespace gnomon::first_order
