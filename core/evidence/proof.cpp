#include "evidence/proof.hpp"

#include <algorithm>
#include <unordered_set>

#include "logic/problem.hpp"

namespace gnomon {
namespace {

class WitnessesInUse {
 public:
  explicit WitnessesInUse(const Store& store) : store_(store) {}

  void look_in(Expr root) {
    meet(root);
    while (!waiting_.empty()) {
      const Expr part = waiting_.back();
      waiting_.pop_back();
      symbols_.insert(store_.head(part));
      for (Expr arg : store_.args(part)) {
        meet(arg);
      }
    }
  }

  bool has(const Witness& witness) const { return symbols_.contains(store_.head(witness.term)); }

 private:
  void meet(Expr part) {
    if (store_.contains(part, kind_set(Kind::Witness)) && seen_.insert(part).second) {
      waiting_.push_back(part);
    }
  }

  const Store& store_;
  std::vector<Expr> waiting_;
  std::unordered_set<Expr> seen_;
  std::unordered_set<Symbol> symbols_;
};

std::vector<Witness> needed_witnesses(const Store& store, const std::vector<Witness>& declared,
                                      const std::vector<Step>& steps) {
  WitnessesInUse in_use(store);
  for (const Step& step : steps) {
    for_each_expression(step, [&](Expr expr) { in_use.look_in(expr); });
  }
  std::vector<Witness> needed;
  for (auto witness = declared.rbegin(); witness != declared.rend(); ++witness) {
    if (in_use.has(*witness)) {
      in_use.look_in(witness->world);
      in_use.look_in(witness->formula);
      needed.push_back(*witness);
    }
  }
  return {needed.rbegin(), needed.rend()};
}

}  // namespace

bool shows_contradiction(const Problem& problem, const Proof& proof) {
  const auto uses = [&](Rule rule) {
    return std::any_of(proof.steps.begin(), proof.steps.end(),
                       [&](const Step& step) { return step.rule == rule; });
  };
  return problem.has_goal && !uses(Rule::NegatedGoal) && uses(Rule::Assumption);
}

Proof with_expressions(Proof proof, const std::function<Expr(Expr)>& change) {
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
