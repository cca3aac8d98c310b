// Pure predicates: one that occurs with one sign alone can be made true, or false, throughout, so
// no refutation needs its clauses. This clears away most definitions that a problem never uses.
#pragma once

#include <vector>

#include "logic/budget.hpp"
#include "logic/clause.hpp"

namespace gnomon::first_order {

// For each clause, whether it can go, given that the others so marked go too.
std::vector<bool> pure_clauses(const Store& store, const std::vector<const Clause*>& clauses,
                               Budget& budget);

}  // namespace gnomon::first_order
