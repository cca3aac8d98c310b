// Solving causal problems and judging dilemmas.
#pragma once

#include "tasks/find.hpp"

namespace gnomon {

// For a problem with causation and no dilemma. What it gives has been checked. Throws LawError,
// and lets LimitReached through until there is a timeline.
Result solve_causal(const Problem& problem, Budget& budget, const AnswerListener& on_answer = {});

// Proved when every clause of every option is met or failed, and otherwise Unknown. Throws
// LawError, and lets LimitReached through until the timelines are known; after that a limit leaves
// clauses undecided. There is no judgement unless the laws are shown to be what the agent believes.
Result judge(const Problem& problem, Budget& budget);

}  // namespace gnomon
