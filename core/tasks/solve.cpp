#include "tasks/solve.hpp"

#include <new>
#include <stdexcept>

#include "evidence/timeline.hpp"
#include "tasks/contradiction.hpp"
#include "tasks/cube.hpp"
#include "tasks/ethics.hpp"
#include "tasks/prove.hpp"
#include "tasks/rivals.hpp"

namespace gnomon {

Result solve(const Problem& problem, const Limits& limits, const AnswerListener& on_answer) {
  Budget budget(limits);
  Result result;
  try {
    if (problem.dilemma) {
      result = judge(problem, budget);
    } else if (problem.causation) {
      result = solve_causal(problem, budget, on_answer);
    } else {
      result = solve_goal(problem, budget, on_answer);
    }
    if (!problem.dilemma) {
      look_for_contradiction(result.causation ? result.causation->reduced : problem, result,
                             budget);
    }
  } catch (const LimitReached& limit) {
    result.reason = limit.reason;
  } catch (const std::bad_alloc&) {
    result.reason = Reason::Memory;
  } catch (const std::length_error&) {
    result.reason = Reason::Memory;
  }
  result.milliseconds = budget.elapsed_seconds() * 1000;
  result.work = budget.spent();
  if (result.status != Status::Unknown || result.reason != Reason::Stopped) {
    const std::vector<Diagnostic> hints = hints_for_verdict(problem, result.status);
    result.hints.insert(result.hints.end(), hints.begin(), hints.end());
  }
  if (result.status == Status::Refuted) {
    result.holds_in = weakest_stronger_that_prove(problem);
  }
  return result;
}

}  // namespace gnomon
