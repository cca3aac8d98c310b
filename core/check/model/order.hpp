// The conditions on each world's order, and on the equality that its ties make.
#pragma once

#include "check/model/tables.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// The listed numbers from least to greatest, with the stretches around them.
std::vector<ElementId> number_line(const Problem& problem, const ModelTables& tables,
                                   Budget& budget);
// The moments that the problem or the model names and the calculus orders, from first to last.
std::vector<Expr> ordered_moments(const Problem& problem, const Model& model, Budget& budget);

// Throws Rejected unless, at every world, numbers and moments are in their built-in order and
// equals can be swapped wherever equality reaches; and `a* = a` holds at the actual world.
void check_order(const Problem& problem, const ModelTables& tables, Budget& budget);

}  // namespace gnomon
