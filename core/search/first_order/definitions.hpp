// Unfolds the functions that a unit equation defines, as in `f(x, y) = g(h(x), y, x)`. The term
// ordering would often turn such an equation round, and fold instead.
#pragma once

#include <vector>

#include "search/first_order/clausifier.hpp"
#include "search/first_order/saturation.hpp"

namespace gnomon::first_order {

struct Premise {
  InputClause input;
  // The assumption that it comes from, or their number for the goal.
  std::uint32_t source;
};

// The premises without the definitions, and without the functions that they define. A definition
// that would make terms grow by many symbols is left alone.
std::vector<Premise> unfold_definitions(Store& store, Budget& budget, SaturationHost& host,
                                        Proof& proof, std::vector<Premise> premises);

}  // namespace gnomon::first_order
