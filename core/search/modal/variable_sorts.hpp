// The categories that a step's variables may have, for a prover that keeps sorts apart.
#pragma once

#include <vector>

#include "evidence/step_sorts.hpp"

namespace gnomon::modal {

class VariableSorts {
 public:
  // By the number of the variable.
  using Choice = std::vector<Category>;

  // Both must outlive it.
  VariableSorts(const Problem& problem, const Proof& proof);

  // Null if nothing in the problem could join two sorts.
  const Sorts* sorts() const { return is_needed_ ? &sorts_ : nullptr; }
  // One for most steps, several for a law that holds of any sort, and none for an ill-sorted step.
  // `clause` is the step's, perhaps with shadows.
  std::vector<Choice> choices_for(StepId step, const Clause& clause);

 private:
  const Store& store_;
  const Sorts& sorts_;
  const bool is_needed_;
  StepSorts steps_;
};

}  // namespace gnomon::modal
