#include "tasks/decide.hpp"

#include "check/check.hpp"
#include "check/model/model.hpp"
#include "search/race.hpp"
#include "tasks/conditionals.hpp"
#include "text/print/print.hpp"

namespace gnomon {
namespace {

template <typename Check>
std::optional<std::string> complaint_of(const Check& check) {
  try {
    check();
    return std::nullopt;
  } catch (const Rejected& fault) {
    return fault.what();
  }
}

}  // namespace

std::optional<std::string> CheckingReferee::fault_in(const Proof& proof) const {
  return complaint_of([&] { check_proof(problem_, proof); });
}

std::optional<std::string> CheckingReferee::fault_in(const Model& model) const {
  return complaint_of([&] { check_model(problem_, model, budget_); });
}

Result decide(const Problem& problem, Budget& budget, Work allowance,
              std::optional<Sought> sought) {
  if (problem.logic.preference != nullptr) {
    return decide_over_worlds(problem, budget, allowance, sought.value_or(budget.limits().sought));
  }
  if (const auto& trace = budget.limits().trace) {
    constexpr std::size_t kLongestTracedGoal = 120;
    trace("Goal: " + print(problem, problem.goal, {.longest = kLongestTracedGoal}));
  }
  return race(problem, CheckingReferee(problem, budget), budget, allowance,
              sought.value_or(budget.limits().sought));
}

Result decide_briefly(const Problem& problem, Budget& job, Work allowance, Sought sought) {
  try {
    Budget budget = job.part(2 * allowance);
    return decide(problem, budget, allowance, sought);
  } catch (const LimitReached&) {
    return {};
  }
}

Result decide_briefly(const Problem& problem, Work allowance, Sought sought) {
  Budget job = Budget::without_clock();
  return decide_briefly(problem, job, allowance, sought);
}

}  // namespace gnomon
