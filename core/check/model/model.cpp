#include "check/model/model.hpp"

#include <algorithm>
#include <string>

#include "check/check.hpp"
#include "check/model/order.hpp"
#include "check/model/truth.hpp"
#include "evidence/answer.hpp"
#include "logic/attached.hpp"
#include "logic/principles.hpp"

namespace gnomon {
namespace {

constexpr Work kMostModelWork = 3'000'000'000;

void require_value(Truth found, Truth wanted, const std::string& what, WorldId world) {
  if (found == wanted) {
    return;
  }
  const char* value = found == Truth::Open   ? " is not settled"
                      : found == Truth::True ? " is true"
                                             : " is false";
  throw Rejected(what + value + " at world " + std::to_string(world) + " of the model");
}

// Arrows are closed under reflexivity, symmetry and transitivity as they are followed, and only
// those of □ are followed backward or counted. Other conditions must come of these.
bool can_test(const Operator& op, FrameConditions frame) {
  if (op.timed) {
    const bool looks_back = frame.is_symmetric || frame.is_euclidean;
    return (frame.is_reflexive && !looks_back) || frame == FrameConditions{};
  }
  return !frame.is_euclidean || (frame.is_symmetric && frame.is_transitive);
}

bool can_test(const Principle& principle, FrameConditions frame) {
  const auto demand = demand_of(principle);
  return demand == ModelDemand::Instances ||
         (demand == ModelDemand::Reflexivity && frame.is_reflexive) ||
         (demand == ModelDemand::Seriality && frame.is_serial);
}

void check_seriality(const Problem& problem, const Model& model) {
  if (!problem.logic.system.frame.needs_successor() ||
      (kinds_of(problem) & kind_set(Kind::Necessarily, Kind::Possibly)) == 0) {
    return;
  }
  for (const World& world : model.worlds) {
    require(std::any_of(world.arrows.begin(), world.arrows.end(),
                        [](const Arrow& arrow) { return arrow.kind == Kind::Necessarily; }),
            "a world has no possible world, against axiom D");
  }
}

void check_principles(const Problem& problem, const Model& model, ModelTruth& truth) {
  Store& store = *problem.store;
  for (const PrincipleUse& use : principles_as_written(problem)) {
    const Expr statement = closed_statement(store, use);
    const std::string what = "the principle " + std::string(principles()[use.principle].id);
    for (WorldId world = 0; world < model.worlds.size(); ++world) {
      require_value(truth.value(statement, world), Truth::True, what, world);
    }
  }
}

void check_assumptions(const Problem& problem, const Model& model, ModelTruth& truth) {
  for (const Assumption& assumption : problem.assumptions) {
    const std::string what = "assumption " + assumption.label;
    const std::size_t worlds = assumption.global ? model.worlds.size() : 1;
    for (WorldId world = 0; world < worlds; ++world) {
      require_value(truth.value(assumption.formula, world), Truth::True, what, world);
    }
  }
}

}  // namespace

void require_testable(Logic logic, std::span<const Principle> rows) {
  for (const Operator& op : operators()) {
    require(can_test(op, frame_of(op.kind, logic)),
            "the checker cannot test a model against this logic's frame conditions");
  }
  for (const Principle& row : rows) {
    if (is_in_force(row, logic) && !can_test(row, frame_of(row.subject, logic))) {
      throw Rejected("the checker cannot test a model against the principle " +
                     std::string(row.id));
    }
  }
}

void check_model(const Problem& problem, const Model& model, Budget& budget) {
  require_testable(problem.logic, principles());
  require(problem.causation == nullptr, "a model does not follow causal laws");
  require(!uses_attachments(problem), "a model does not follow attachments");
  const ModelTables tables(*problem.store, model);
  check_order(problem, tables, budget);
  check_seriality(problem, model);
  ModelTruth truth(problem, tables, budget);
  check_principles(problem, model, truth);
  check_assumptions(problem, model, truth);
  require_value(truth.value(existence_problem(problem).goal, 0), Truth::False, "the goal", 0);
}

void check_model(const Problem& problem, const Model& model) {
  Budget budget = Budget::of_work(kMostModelWork);
  try {
    check_model(problem, model, budget);
  } catch (const LimitReached&) {
    throw Rejected("the model is too large to check");
  }
}

}  // namespace gnomon
