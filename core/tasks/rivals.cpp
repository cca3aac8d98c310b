#include "tasks/rivals.hpp"

#include "tasks/prove.hpp"
#include "text/preference.hpp"
#include "text/read.hpp"

namespace gnomon {
namespace {

// About twenty milliseconds. A longer text is no classroom problem, and would take that to read.
constexpr Work kRivalAllowance = 2'000'000;
constexpr std::size_t kLongestRival = 20'000;

Expr with_lewis_arrows(Store& store, Expr formula) {
  if (!store.contains(formula, kind_set(Kind::Counterfactual))) {
    return formula;
  }
  const auto parts =
      mapped(store.args(formula), [&](Expr part) { return with_lewis_arrows(store, part); });
  return store.kind(formula) == Kind::Counterfactual ? store.make(Kind::Best, parts)
                                                     : store.rebuild(formula, parts);
}

Problem with_lewis_arrows(Problem problem) {
  for (Assumption& assumption : problem.assumptions) {
    assumption.formula = with_lewis_arrows(*problem.store, assumption.formula);
  }
  problem.goal = with_lewis_arrows(*problem.store, problem.goal);
  problem.logic.preference = &kLewis;
  problem.errors = misfits_with_preference(problem);
  return problem;
}

Problem problem_of(const Problem& problem, const Rival& rival) {
  if (rival.has_lewis_arrows) {
    return with_lewis_arrows(problem);
  }
  if (!rival.setting.empty()) {
    const ReadOptions options{.attachments = problem.attachments};
    return std::move(read_problems(problem.source + "\n" + rival.setting, options).front());
  }
  Problem strengthened = problem;
  for (Expr axiom : rival.axioms) {
    strengthened.assumptions.push_back({.formula = axiom, .global = true});
  }
  return strengthened;
}

}  // namespace

std::vector<Diagnostic> hints_for_verdict(const Problem& problem, Status verdict, Budget& job) {
  std::vector<Diagnostic> hints;
  for (const Rival& rival : problem.rivals) {
    if (problem.source.size() > kLongestRival ||
        (rival.only_proves && verdict != Status::Refuted)) {
      continue;
    }
    job.require_time();
    const Problem meant = problem_of(problem, rival);
    const Status other =
        meant.errors.empty() ? verdict_within(meant, job.part(kRivalAllowance)) : Status::Unknown;
    if (other != Status::Unknown && other != verdict) {
      hints.push_back(rival.hint);
    }
  }
  return hints;
}

}  // namespace gnomon
