// Groups keep the search small, but a reader wants each table to cover the whole of its sorts.
#pragma once

#include "evidence/model.hpp"

namespace gnomon::finite {

// Leaves one group for each category, by writing out the rows that the others left unsaid. Does
// nothing if those are too many to read.
void merge_groups(Model& model);

}  // namespace gnomon::finite
