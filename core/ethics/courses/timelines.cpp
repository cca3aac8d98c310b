#include "ethics/courses/timelines.hpp"

#include "ethics/courses/simulator.hpp"
#include "logic/ethics/dilemma.hpp"
#include "tasks/keeping.hpp"

namespace gnomon::ethics {

const Timeline* timeline_among(Timelines& timelines, const Problem& problem,
                               const Supposition& supposition, Budget& budget,
                               std::vector<Diagnostic>* conflict) {
  if (const auto known = timelines.find(supposition); known != timelines.end()) {
    return &known->second;
  }
  const bool goes_on = supposition.test == 0 && supposition.steps(*problem.store).size() > 1;
  const auto beginning =
      goes_on ? timelines.find(without_last_step(problem, supposition)) : timelines.end();
  Timeline timeline;
  try {
    timeline = simulate(problem, supposition, budget,
                        beginning == timelines.end() ? nullptr : &beginning->second);
  } catch (const LawError& error) {
    if (supposition.test == 0) {
      throw;
    }
    if (conflict != nullptr) {
      *conflict = {error.diagnostic()};
    }
    return nullptr;
  }
  timeline.shrink_to_fit();
  // With its node in the map.
  budget.keep(2 * sizeof(Timelines::value_type), 0);
  keep_timeline(budget, timeline, supposition.scenario == 0);
  budget.keep(supposition.pins.size() * problem.causation->horizon * sizeof(std::optional<bool>),
              0);
  return &(timelines[supposition] = std::move(timeline));
}

Supposition without_last_step(const Problem& problem, Supposition supposition) {
  std::vector<Expr> steps = supposition.steps(*problem.store);
  steps.pop_back();
  supposition.option = plan_of(*problem.store, steps);
  return supposition;
}

}  // namespace gnomon::ethics
