// A causal problem is solved by running its laws, and asking the provers about what is left.
#include <algorithm>
#include <utility>

#include "ethics/courses/reduction.hpp"
#include "ethics/courses/simulator.hpp"
#include "ethics/courses/timeline.hpp"
#include "ethics/judge.hpp"
#include "logic/sort_by.hpp"
#include "tasks/keeping.hpp"
#include "tasks/prove.hpp"

namespace gnomon {
namespace ethics {
namespace {

constexpr Work kFirstAttemptAllowance = 1'000'000;
constexpr Work kAttemptGrowth = 4;

// One of the two searches, when a proof and a countermodel are about different problems.
struct Attempt {
  Problem problem;
  Status wanted;
};

Result take_turns(std::vector<Attempt> attempts, Budget& budget) {
  Result found;
  in_growing_rounds(kFirstAttemptAllowance, kAttemptGrowth, [&](Work allowance) {
    for (Attempt& attempt : std::exchange(attempts, {})) {
      Result result = decide(attempt.problem, budget, allowance);
      if (result.status == attempt.wanted) {
        found = std::move(result);
        return false;
      }
      if (ran_out(result)) {
        attempts.push_back(std::move(attempt));
      } else if (lacked_memory(result)) {
        found.reason = Reason::Memory;
      }
    }
    return !attempts.empty();
  });
  return found;
}

// So that moments come in their order.
void sort_answers(const Store& store, std::vector<Answer>& answers) {
  const auto precedes = [&](const Answer& left, const Answer& right) {
    const auto [one, other] =
        std::mismatch(left.terms.begin(), left.terms.end(), right.terms.begin());
    return one != left.terms.end() && reads_before(store, *one, *other);
  };
  sort_by(answers, precedes);
}

Result solve_reduced(const Reduction& reduction, Budget& budget, const AnswerListener& on_answer) {
  const Problem& to_prove = reduction.to_prove;
  const Store& store = *to_prove.store;
  if (reduction.is_one_problem()) {
    return solve_goal(to_prove, budget);
  }
  std::vector<Attempt> attempts;
  if (reduction.to_refute) {
    attempts.push_back({*reduction.to_refute, Status::Refuted});
    attempts.back().problem.answer_variables.clear();
  }
  const bool is_plain = to_prove.answer_variables.empty() &&
                        !store.contains(to_prove.goal, kind_set(Kind::Counterfactual));
  if (is_plain) {
    attempts.push_back({to_prove, Status::Proved});
    return take_turns(std::move(attempts), budget);
  }
  Result result = solve_goal(to_prove, budget, on_answer);
  if (result.status == Status::Proved) {
    result.answers_complete = result.answers_complete && reduction.keeps_all_answers;
    sort_answers(store, result.answers);
    return result;
  }
  result = take_turns(std::move(attempts), budget);
  result.answers_complete = result.status == Status::Refuted;
  return result;
}

}  // namespace
}  // namespace ethics

Result solve_causal(const Problem& problem, Budget& budget, const AnswerListener& on_answer) {
  ethics::Timeline timeline = ethics::simulate(problem, {}, budget);
  keep_timeline(budget, timeline);
  const ethics::Reduction reduction =
      ethics::reduce(problem, ethics::check_timeline(problem, {}, timeline, budget), budget);
  Result result;
  try {
    result = ethics::solve_reduced(reduction, budget, on_answer);
  } catch (const LimitReached& limit) {
    result.reason = limit.reason;
  }
  result.causation = std::make_shared<CausalEvidence>(
      CausalEvidence{std::move(timeline), reduction.problem_for(result.status)});
  return result;
}

}  // namespace gnomon
