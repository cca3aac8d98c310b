// From a problem to a checked result.
#pragma once

#include "ethics/judge.hpp"
#include "evidence/result.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// Any kind of problem. A limit ends in Unknown with its reason.
Result solve(const Problem& problem, Budget& budget, const AnswerListener& on_answer = {},
             const InterimListener& on_interim = {});

inline Result solve(const Problem& problem, const Limits& limits) {
  Budget budget(limits);
  return solve(problem, budget);
}

}  // namespace gnomon
