// Which true atoms of a countermodel play a part in it.
#pragma once

#include <vector>

#include "evidence/model.hpp"
#include "logic/problem.hpp"
#include "report/english/model_why.hpp"

namespace gnomon {

// For each world, the facts that the explanation needs, but for those that no chain of assumptions
// links to the goal. For a model that has been checked.
std::vector<std::vector<FactId>> key_facts(const Problem& problem, const Model& model,
                                           const Why& why);

}  // namespace gnomon
