#include "solve/solve.hpp"

#include <new>
#include <stdexcept>

#include "ethics/ethics.hpp"
#include "logic/counterfactual.hpp"
#include "solve/answers.hpp"
#include "theory/counterfactual.hpp"

namespace gnomon {

Result solve_part(const Problem& problem, Budget& budget, const AnswerListener& on_answer) {
  if (problem.dilemma) {
    return judge(problem, budget);
  }
  if (problem.causation) {
    return solve_causal(problem, budget, on_answer);
  }
  if (has_counterfactual_goal(problem)) {
    return solve_counterfactual(problem, budget);
  }
  if (!problem.answer_variables.empty()) {
    return find_answers(problem, budget, on_answer);
  }
  return decide(problem, budget);
}

Result solve(const Problem& problem, const Limits& limits, const AnswerListener& on_answer) {
  Budget budget(limits);
  Result result;
  try {
    result = solve_part(problem, budget, on_answer);
  } catch (const LimitReached& limit) {
    result.reason = limit.reason;
  } catch (const std::bad_alloc&) {
    result.reason = Reason::Memory;
  } catch (const std::length_error&) {
    result.reason = Reason::Memory;
  }
  result.milliseconds = budget.elapsed_seconds() * 1000;
  result.work = budget.spent();
  return result;
}

}  // namespace gnomon
