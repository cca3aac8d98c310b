// From a problem to a checked result.
#pragma once

#include "evidence/result.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "tasks/find.hpp"

namespace gnomon {

// Any kind of problem. A limit ends in Unknown with its reason.
Result solve(const Problem& problem, Budget& budget, const AnswerListener& on_answer = {});

inline Result solve(const Problem& problem, const Limits& limits) {
  Budget budget(limits);
  return solve(problem, budget);
}

}  // namespace gnomon
