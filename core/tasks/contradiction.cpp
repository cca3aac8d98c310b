#include "tasks/contradiction.hpp"

#include "evidence/answer.hpp"
#include "logic/substitution.hpp"
#include "tasks/decide.hpp"

namespace gnomon {
namespace {

// About half a millisecond, and a small part of what the proof took.
constexpr Work kLeastContradictionAllowance = 50'000;
constexpr Work kProvingPerContradictionSearch = 20;

std::optional<Proof> contradiction_in(Problem assumptions, Budget& budget) {
  assumptions.goal = assumptions.store->make(Kind::False);
  assumptions.answer_variables.clear();
  const Work allowance =
      kLeastContradictionAllowance + budget.spent() / kProvingPerContradictionSearch;
  try {
    return decide(assumptions, budget, allowance, Sought::Proof).proof;
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace

void look_for_contradiction(const Problem& problem, Result& result, Budget& budget) {
  if (result.status != Status::Proved || result.counterfactual || !problem.has_goal ||
      problem.assumptions.empty() ||
      shows_contradiction(problem, result.proof ? *result.proof : result.answers.front().proof)) {
    return;
  }
  std::optional<Proof> proof = contradiction_in(problem, budget);
  if (!proof) {
    return;
  }
  if (problem.answer_variables.empty()) {
    if (!CheckingReferee(problem, budget).fault_in(*proof)) {
      result.proof = std::move(proof);
    }
    return;
  }
  const Answer anything{.terms = first_variables(*problem.store, problem.answer_variables.size()),
                        .proof = std::move(*proof)};
  if (!CheckingReferee(answer_problem(problem, anything), budget).fault_in(anything.proof)) {
    result = {.status = Status::Proved,
              .answers = {anything},
              .answers_complete = true,
              .faults = std::move(result.faults)};
  }
}

}  // namespace gnomon
