// The checker's entries for causal problems and dilemmas. All throw Rejected.
#pragma once

#include <functional>

#include "check/dilemma/instance.hpp"
#include "check/dilemma/weighing.hpp"
#include "evidence/result.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// Replays the timeline, rebuilds the reduced problem, and checks the rest against that.
void check_causal(const Problem& problem, const Result& result);

// Replays each timeline, and checks each finding and the proof of each clause.
void check_judgement(const Problem& problem, const Result& result);

namespace ethics {

// The first steps of those two. Evidence about a sub-problem can be read only after them.
Problem reduced_problem(const Problem& problem, const Timeline& timeline, Status status);
Weighing weighing_of(const Problem& problem, const Judgement& judgement);

// Calls `visit` with each decided ruling and its instance.
using InstanceVisitor = std::function<void(const Ruling&, const ClauseInstance&)>;
void for_each_instance(const Problem& problem, const Judgement& judgement,
                       const InstanceVisitor& visit);

}  // namespace ethics
}  // namespace gnomon
