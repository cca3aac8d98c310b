#include "evidence/proof.hpp"

#include <algorithm>
#include <unordered_set>

#include "logic/problem.hpp"

namespace gnomon {
namespace {

std::vector<Witness> needed_witnesses(const Store& store, const std::vector<Witness>& declared,
                                      const std::vector<Step>& steps) {
  std::unordered_set<Expr> seen;
  std::unordered_set<Symbol> in_use;
  std::vector<Expr> waiting;
  const auto look_in = [&](Expr root) {
    for (waiting.push_back(root); !waiting.empty();) {
      const Expr part = waiting.back();
      waiting.pop_back();
      if (store.contains(part, kind_set(Kind::Witness)) && seen.insert(part).second) {
        in_use.insert(store.head(part));
        waiting.insert(waiting.end(), store.args(part).begin(), store.args(part).end());
      }
    }
  };
  for (const Step& step : steps) {
    for_each_expression(step, look_in);
  }
  std::vector<Witness> needed;
  for (auto witness = declared.rbegin(); witness != declared.rend(); ++witness) {
    if (in_use.contains(store.head(witness->term))) {
      look_in(witness->world);
      look_in(witness->formula);
      needed.push_back(*witness);
    }
  }
  return {needed.rbegin(), needed.rend()};
}

}  // namespace

Step statement_of(const Problem& problem, std::uint32_t source, Expr world) {
  if (source == problem.assumptions.size()) {
    return {Rule::NegatedGoal, {world, {{problem.goal, false}}}};
  }
  const Expr formula = problem.assumptions[source].formula;
  return {.rule = Rule::Assumption, .clause = {world, {{formula}}}, .source = source};
}

bool shows_contradiction(const Problem& problem, const Proof& proof) {
  const auto uses = [&](Rule rule) {
    return std::any_of(proof.steps.begin(), proof.steps.end(),
                       [&](const Step& step) { return step.rule == rule; });
  };
  return problem.has_goal && !uses(Rule::NegatedGoal) && uses(Rule::Assumption);
}

Proof with_expressions(Proof proof, const Callback<Expr(Expr)>& change) {
  for (Witness& witness : proof.witnesses) {
    witness.formula = change(witness.formula);
  }
  for (Step& step : proof.steps) {
    for_each_expression(step, [&](Expr& expr) { expr = change(expr); });
  }
  return proof;
}

Proof trimmed(const Store& store, const Proof& proof, StepId last) {
  std::vector<bool> is_needed(last + 1, false);
  is_needed[last] = true;
  for (StepId id = last + 1; id-- > 0;) {
    if (is_needed[id]) {
      for (StepId premise : proof.steps[id].premises) {
        is_needed[premise] = true;
      }
    }
  }
  Proof kept;
  std::vector<StepId> new_id(last + 1);
  for (StepId id = 0; id <= last; ++id) {
    if (is_needed[id]) {
      new_id[id] = kept.add(proof.steps[id]);
      for (StepId& premise : kept.steps.back().premises) {
        premise = new_id[premise];
      }
    }
  }
  kept.witnesses = needed_witnesses(store, proof.witnesses, kept.steps);
  return kept;
}

}  // namespace gnomon
