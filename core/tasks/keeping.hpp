// Evidence stays in memory until it is written, and writing it takes time and more memory. So a
// task charges its budget for that as it goes. Each of these throws LimitReached if there is no
// room.
#pragma once

#include "evidence/result.hpp"
#include "evidence/timeline.hpp"

namespace gnomon {

// For the problem's statements, as a result shows them.
void keep_statements(Budget& budget, const Problem& problem);
void keep_proof(Budget& budget, const Problem& problem, const Proof& proof);
// For its own proof or model.
void keep_evidence(Budget& budget, const Problem& problem, const Result& result);
void keep_timeline(Budget& budget, const ethics::Timeline& timeline, bool is_written = true);

}  // namespace gnomon
