#include "report/english/reliance.hpp"

#include <algorithm>

#include "logic/principles.hpp"

namespace gnomon {
namespace {

std::optional<std::string> trust_in(const Store& store, const Step& step) {
  if (step.rule == Rule::Attachment && !step.support.empty()) {
    return "The attachment " + store.name(step.support.front()) + " computes what it should.";
  }
  if (step.rule == Rule::Principle && principles()[step.source].assumes_about_agents) {
    const Principle& principle = principles()[step.source];
    return std::string(principle.title) + ": " + std::string(principle.explanation) + ".";
  }
  return std::nullopt;
}

}  // namespace

Reliance reliance_of(const Problem& problem, const Proof& proof) {
  Reliance reliance;
  std::vector<bool> is_used(problem.assumptions.size(), false);
  for (const Step& step : proof.steps) {
    reliance.uses_goal = reliance.uses_goal || step.rule == Rule::NegatedGoal;
    if (step.rule == Rule::Assumption) {
      is_used[step.source] = true;
    }
    const std::optional<std::string> trust = trust_in(*problem.store, step);
    if (trust && std::count(reliance.trusted.begin(), reliance.trusted.end(), *trust) == 0) {
      reliance.trusted.push_back(*trust);
    }
  }
  for (std::size_t source = 0; source < is_used.size(); ++source) {
    (is_used[source] ? reliance.used : reliance.unused)
        .push_back(problem.assumptions[source].label);
  }
  return reliance;
}

}  // namespace gnomon
