// Marks the Fitch proofs of a stored result.
#pragma once

#include "report/json/evidence.hpp"

namespace gnomon {

// `result` was read from `json`, and has been checked. Throws Rejected unless each is a correct
// proof of its own problem.
void check_fitch_proofs(const Problem& whole, const Result& result, const Json& json);

}  // namespace gnomon
