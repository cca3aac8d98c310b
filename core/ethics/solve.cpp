#include "ethics/solve.hpp"

#include <new>
#include <stdexcept>

#include "evidence/timeline.hpp"
#include "tasks/commentary.hpp"
#include "tasks/confusion.hpp"
#include "tasks/contradiction.hpp"
#include "tasks/cube.hpp"
#include "tasks/keeping.hpp"
#include "tasks/prove.hpp"
#include "tasks/rivals.hpp"

namespace gnomon {
namespace {

// A long proof goes without its words if there is no time for them.
void make_room_to_write(const Problem& problem, Result& result, Budget& job) {
  constexpr std::size_t kLongestQuickProof = 1000;
  keep_evidence(job, problem, result);
  if (result.proof && result.proof->steps.size() > kLongestQuickProof &&
      result.proof->is_put_in_words() && job.seconds_left() < 0) {
    result.proof->has_time_for_words = false;
    result.cut_short.push_back(Commentary::Steps);
  }
}

void add_hints(const Problem& problem, Result& result, Budget& job) {
  const Problem& asked = result.causation ? result.causation->reduced : problem;
  if (const auto hint = problem.dilemma ? std::nullopt : hint_on_confusion(asked, result, job)) {
    result.hints.push_back(*hint);
  }
  const std::vector<Diagnostic> hints = hints_for_verdict(problem, result.status, job);
  result.hints.insert(result.hints.end(), hints.begin(), hints.end());
}

}  // namespace

Result solve(const Problem& problem, Budget& budget, const AnswerListener& on_answer,
             const InterimListener& on_interim) {
  Result result;
  try {
    keep_statements(budget, problem);
    if (problem.dilemma) {
      result = judge(problem, budget, on_interim);
    } else if (problem.causation) {
      result = solve_causal(problem, budget, on_answer);
    } else {
      result = solve_goal(problem, budget, on_answer);
    }
    if (!problem.dilemma) {
      const Problem& asked = result.causation ? result.causation->reduced : problem;
      look_for_contradiction(asked, result, budget);
      make_room_to_write(asked, result, budget);
    }
  } catch (const LimitReached& limit) {
    result = {.reason = limit.reason};
  } catch (const std::bad_alloc&) {
    result.reason = Reason::Memory;
  } catch (const std::length_error&) {
    result.reason = Reason::Memory;
  }
  result.milliseconds = budget.elapsed_seconds() * 1000;
  result.work = budget.spent();
  comment(result, Commentary::Hints, budget, [&] { add_hints(problem, result, budget); });
  if (result.status == Status::Refuted && budget.limits().has_reader) {
    comment(result, Commentary::HoldsIn, budget,
            [&] { result.holds_in = weakest_stronger_that_prove(problem, budget); });
  }
  return result;
}

}  // namespace gnomon
