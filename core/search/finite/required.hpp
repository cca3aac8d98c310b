// The formulas that a countermodel must make true, in the form that is easiest to meet.
#pragma once

#include <vector>

#include "search/finite/specification.hpp"

namespace gnomon::finite {

// The denied goal, the assumptions and the principles.
std::vector<Assumption> all_that_must_hold(const Problem& problem, Taste taste, Budget& budget);

}  // namespace gnomon::finite
