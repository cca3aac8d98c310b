// Solving causal problems and judging dilemmas. What these give has been checked, and both throw
// LawError.
#pragma once

#include "logic/causation.hpp"
#include "solve/solve.hpp"

namespace gnomon {

// For a problem with causation and no dilemma. Lets LimitReached through until there is a timeline.
Result solve_causal(const Problem& problem, Budget& budget, const AnswerListener& on_answer = {});

// Proved when every clause of every option is met or failed, and otherwise Unknown. Lets
// LimitReached through until the timelines are known; after that a limit leaves clauses undecided.
Result judge(const Problem& problem, Budget& budget);

}  // namespace gnomon
