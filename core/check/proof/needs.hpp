// Which assumptions a proof cannot do without.
#pragma once

#include <vector>

#include "evidence/proof.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// Both give a flag for each assumption.
std::vector<bool> cited_assumptions(const Problem& problem, const Proof& proof);
// With these alone, and the sorts that they give, the proof still holds.
std::vector<bool> needed_assumptions(const Problem& problem, const Proof& proof);

}  // namespace gnomon
