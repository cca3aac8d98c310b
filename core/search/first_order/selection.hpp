// Literal selection: the fewer literals of a clause are eligible, the fewer inferences it makes.
#pragma once

#include "search/first_order/workbench.hpp"

namespace gnomon::first_order {

// Marks the eligible literals.
void select_literals(Workbench& bench, Kept& kept);

}  // namespace gnomon::first_order
