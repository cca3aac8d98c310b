// Orders laws so that none is tried before all that its exceptions ask about is settled.
#pragma once

#include <vector>

#include "logic/ethics/causation.hpp"

namespace gnomon::ethics {

// Sets each law's stratum, and sorts by kind and stratum. Throws LawError if there is no such
// order.
void stratify(const Store& store, std::vector<Law>& laws);

}  // namespace gnomon::ethics
