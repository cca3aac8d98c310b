// The conditions on each world's order, and on the equality that its ties make.
#pragma once

#include "check/model/tables.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// Throws Rejected unless, at every world, numbers and moments are in their built-in order and
// equals can be swapped wherever equality reaches; and `a* = a` holds at the actual world.
void check_order(const Problem& problem, const ModelTables& tables, Budget& budget);

}  // namespace gnomon
