// The checker's entries for causal problems and dilemmas. All throw Rejected.
#pragma once

#include "ethics/findings/weighing.hpp"
#include "ethics/theories/instance.hpp"
#include "evidence/result.hpp"
#include "logic/callback.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// For any kind of problem. It replays the timelines first, if there are causal laws.
void check_any_result(const Problem& problem, const Result& result);

namespace ethics {

// The first steps of that. Evidence about a sub-problem can be read only after them.
Problem reduced_problem(const Problem& problem, const Timeline& timeline, Status status);
// Gives a judgement that has no plans yet the first so many of the repertoire, if there is one.
void find_plans(const Problem& stated, std::size_t count, Judgement& judgement);
// `problem` is as_judged(). A result shows few of its timelines, so this adds those that it lacks.
Weighing weigh_again(const Problem& problem, Timelines& timelines);

// Calls `visit` with each decided ruling and its instance.
using InstanceVisitor = Callback<void(const Ruling&, const ClauseInstance&)>;
void for_each_instance(const Problem& problem, const Judgement& judgement,
                       const InstanceVisitor& visit);

}  // namespace ethics
}  // namespace gnomon
