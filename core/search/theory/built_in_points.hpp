// Moments and numerals that a problem does not name, but that may make a clause false.
#pragma once

#include <vector>

#include "search/theory/setting.hpp"

namespace gnomon {

// Values worth trying for a variable of a clause of comparisons. None if it is a thing or a list.
std::vector<Expr> built_in_points(TheorySetting& setting, Expr variable, const Literals& clause);

}  // namespace gnomon
