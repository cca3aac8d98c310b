// Group inference. Places that no term or variable connects can range over different elements, so
// that ten times do not make ten agents.
#pragma once

#include "search/finite/specification.hpp"

namespace gnomon::finite {

// Fills in every group of `specification`, the free variables of its parts, and what follows from
// them.
void infer_groups(const Problem& problem, Specification& specification, Budget& budget);

}  // namespace gnomon::finite
