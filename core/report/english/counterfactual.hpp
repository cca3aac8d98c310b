// The evidence for a counterfactual goal, in English.
#pragma once

#include <string>
#include <vector>

#include "evidence/counterfactual.hpp"

namespace gnomon {

// What one finding shows. `part` is the problem that it is about.
std::string finding_sentence(const Problem& part, const Claim& claim, const ClaimFinding& finding);

// Why the goal holds or fails, for a checked result that has `counterfactual`.
std::string counterfactual_summary(const Problem& problem, const std::vector<Claim>& claims,
                                   const Result& result);

}  // namespace gnomon
