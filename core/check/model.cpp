#include "check/model.hpp"

#include <algorithm>
#include <limits>
#include <string>

#include "check/check.hpp"
#include "check/model_order.hpp"
#include "check/model_truth.hpp"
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

void check_seriality(const Problem& problem, const Model& model) {
  if (problem.logic.system != System::D ||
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
  for (const PrincipleUse& use :
       principles_as_written(store, formulas_of(problem), problem.logic)) {
    const Expr statement = universal_closure(store, use.statement);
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

void check_model(const Problem& problem, const Model& model, Budget& budget) {
  require(problem.causation == nullptr, "a model does not follow causal laws");
  require(!uses_attachments(problem), "a model does not follow attachments");
  const ModelTables tables(*problem.store, model);
  check_order(problem, tables, budget);
  check_seriality(problem, model);
  ModelTruth truth(problem, tables, budget);
  check_principles(problem, model, truth);
  check_assumptions(problem, model, truth);
  require_value(truth.value(closed_goal(problem), 0), Truth::False, "the goal", 0);
}

void check_model(const Problem& problem, const Model& model) {
  Limits limits;
  limits.seconds = std::numeric_limits<double>::infinity();
  limits.work = kMostModelWork;
  Budget budget(limits);
  try {
    check_model(problem, model, budget);
  } catch (const LimitReached&) {
    throw Rejected("the model is too large to check");
  }
}

}  // namespace gnomon
