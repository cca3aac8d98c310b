#include "check/model/model.hpp"

#include <string>

#include "check/check.hpp"
#include "check/model/conditions.hpp"
#include "check/model/order.hpp"
#include "check/model/truth.hpp"
#include "evidence/answer.hpp"
#include "logic/attached.hpp"
#include "logic/axioms.hpp"
#include "logic/modalities.hpp"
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

bool can_test(const Principle& principle, FrameConditions frame) {
  const auto demand = demand_of(principle);
  return demand == ModelDemand::Instances ||
         (demand == ModelDemand::Reflexivity && frame.is_reflexive) ||
         (demand == ModelDemand::Seriality && frame.is_serial);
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

void check_assumptions(const std::vector<Assumption>& assumptions, const Model& model,
                       ModelTruth& truth) {
  for (const Assumption& assumption : assumptions) {
    const std::string what = "assumption " + assumption.label;
    const std::size_t worlds = assumption.global ? model.worlds.size() : 1;
    for (WorldId world = 0; world < worlds; ++world) {
      require_value(truth.value(assumption.formula, world), Truth::True, what, world);
    }
  }
}

}  // namespace

void require_testable(const Logic& logic, std::span<const Principle> rows) {
  for (const Principle& row : rows) {
    for (const FrameConditions frame : frames_of(row.subject, logic)) {
      const bool applies =
          is_in_force(row, logic) && (row.fits_frame == nullptr || row.fits_frame(frame));
      if (applies && !can_test(row, frame)) {
        throw Rejected("the checker cannot test a model against the principle " +
                       std::string(row.id));
      }
    }
  }
}

void check_model(const Problem& problem, const Model& model, Budget& budget) {
  require_testable(problem.logic, principles());
  require(problem.causation == nullptr, "a model does not follow causal laws");
  require(!uses_attachments(problem), "a model does not follow attachments");
  const ModelTables tables(*problem.store, model);
  check_order(problem, tables, budget);
  check_frame_conditions(problem, tables, budget);
  ModelTruth truth(problem, tables, budget);
  check_principles(problem, model, truth);
  check_assumptions(stated_assumptions(problem), model, truth);
  // The settings are taken from the logic, whichever of their axioms the problem lists.
  check_assumptions(domain_axioms(problem), model, truth);
  check_identity(problem, model, budget);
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
