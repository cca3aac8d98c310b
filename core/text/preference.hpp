// What has no meaning in a system that orders the worlds.
#pragma once

#include <vector>

#include "logic/problem.hpp"

namespace gnomon {

// The reduction to first-order logic counts on a problem having none of these errors.
std::vector<Diagnostic> misfits_with_preference(const Problem& problem);

}  // namespace gnomon
