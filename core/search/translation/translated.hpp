// A clause of the translation, with the steps of a modal proof that it stands for.
#pragma once

#include <vector>

#include "evidence/proof.hpp"
#include "logic/budget.hpp"

namespace gnomon::translation {

// A step of the modal proof, with a term for each of its variables.
struct Use {
  StepId step;
  std::vector<Binding> bindings;
};

constexpr Work kWorkPerUse = 50;

struct Translated {
  std::vector<Literal> literals;
  // Their terms have the same variables.
  std::vector<Use> uses;
  // Numbers the laws of the frame, then the assumptions, and last the goal.
  std::uint32_t source = 0;
  std::uint32_t variable_count = 0;
  // Literals on what exists, once they have been set aside.
  std::vector<Literal> guards;
};

// A clause by its position, with a value for each of its variables.
struct Instance {
  std::uint32_t clause;
  std::vector<Expr> values;
};

// Puts values[i] for variable i. A refutation leaves some values open, and Variable 0 then stands
// for any thing or any world.
Expr grounded(Store& store, Expr expr, Args values);
Instance instance_with(Store& store, std::uint32_t clause, const Substitution& values);

}  // namespace gnomon::translation
