// The checker's entries for causal problems and dilemmas. Both throw Rejected.
#pragma once

#include "logic/problem.hpp"
#include "proof/result.hpp"

namespace gnomon {

// Replays the timeline, rebuilds the reduced problem, and checks the rest against that.
void check_causal(const Problem& problem, const Result& result);

// Replays each timeline, checks each finding, and derives every clause again.
void check_judgement(const Problem& problem, const Result& result);

}  // namespace gnomon
