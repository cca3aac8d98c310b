// A problem without causal laws: its goal is closed, is counterfactual, or asks for answers.
#pragma once

#include "evidence/answer.hpp"
#include "logic/counterfactual.hpp"
#include "tasks/counterfactual.hpp"
#include "tasks/decide.hpp"
#include "tasks/find.hpp"

namespace gnomon {

// Lets LimitReached through.
inline Result solve_goal(const Problem& problem, Budget& budget,
                         const AnswerListener& on_answer = {}) {
  if (has_counterfactual_goal(problem)) {
    return solve_counterfactual(problem, budget);
  }
  if (!problem.answer_variables.empty()) {
    return find_answers(problem, budget, on_answer);
  }
  return decide(problem, budget);
}

// Of a `find`, whether there is any answer.
inline Status verdict_within(const Problem& problem, Budget budget) {
  try {
    return problem.answer_variables.empty() ? solve_goal(problem, budget).status
                                            : decide(existence_problem(problem), budget).status;
  } catch (const LimitReached&) {
    return Status::Unknown;
  }
}

}  // namespace gnomon
