// Puts formulas in the small language of a specification, with each part stated once.
#pragma once

#include <vector>

#include "search/finite/guess.hpp"
#include "search/finite/specification.hpp"

namespace gnomon::finite {

// Fills in the parts, symbols, moments and requirements of `target`, which has none yet.
void add_parts(const Problem& problem, const std::vector<Assumption>& required,
               const Guesses& guesses, bool names_close_moments, Specification& target,
               Budget& budget);

}  // namespace gnomon::finite
