// The checker's entries for causal problems and dilemmas. All throw Rejected.
#pragma once

#include "check/dilemma/double_effect.hpp"
#include "evidence/result.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// Replays the timeline, rebuilds the reduced problem, and checks the rest against that.
void check_causal(const Problem& problem, const Result& result);

// Replays each timeline, checks each finding, and derives every clause again.
void check_judgement(const Problem& problem, const Result& result);

namespace ethics {

// The first steps of those two. Evidence about a sub-problem can be read only after them.
Problem reduced_problem(const Problem& problem, const Timeline& timeline, Status status);
Weighing weighing_of(const Problem& problem, const Judgement& judgement);

}  // namespace ethics
}  // namespace gnomon
