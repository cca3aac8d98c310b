// The evidence for a goal with counterfactuals: proofs and countermodels of ordinary problems.
#pragma once

#include <cstddef>
#include <vector>

#include "evidence/result.hpp"
#include "logic/counterfactual.hpp"

namespace gnomon {

// A proof or a countermodel for what problem_of() makes of the first three members.
struct ClaimFinding {
  // A position in claims_of().
  std::size_t claim;
  Inquiry inquiry;
  Premises premises;
  Result result;
};

// A counterfactual holds by a proof of its conditional and a countermodel of its denial for the
// same premises, or by a proof of its denial from none. It fails when every choice of premises
// lies within one whose conditional is refuted, or around one whose denial is proved.
struct CounterfactualEvidence {
  std::vector<ClaimFinding> findings;
};

}  // namespace gnomon
