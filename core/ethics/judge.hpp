// Solving causal problems and judging dilemmas.
#pragma once

#include "tasks/find.hpp"

namespace gnomon {

// For a problem with causation and no dilemma. What it gives has been checked. Throws LawError,
// and lets LimitReached through until there is a timeline.
Result solve_causal(const Problem& problem, Budget& budget, const AnswerListener& on_answer = {});

// Hears of a judgement of the first so many plans, while the search goes on.
using InterimListener = std::function<void(const Result&)>;

// Proved when every clause of every option is met or failed, and otherwise Unknown. Throws
// LawError, and lets LimitReached through until the timelines are known; after that a limit leaves
// clauses undecided. There is no judgement unless the laws are shown to be what the agent believes.
Result judge(const Problem& problem, Budget& budget, const InterimListener& on_interim = {});

}  // namespace gnomon
