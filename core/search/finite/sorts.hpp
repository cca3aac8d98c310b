// Sort inference. Places that no term or variable connects can range over different elements, so
// that ten times do not make ten agents.
#pragma once

#include "search/finite/specification.hpp"

namespace gnomon::finite {

// Fills in every sort of `specification`, the free variables of its parts, and what follows from
// them.
void infer_sorts(const Store& store, Specification& specification, Budget& budget);

}  // namespace gnomon::finite
