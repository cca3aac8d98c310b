// The order in which a proof is read, and the boxes that its contexts make.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "evidence/proof.hpp"

namespace gnomon {

// The same steps: first what is given, and the steps of a context just before its conclusion.
Proof arranged(const Store& store, const Proof& proof);

struct Box {
  // A position among the boxes.
  std::optional<std::size_t> parent;
  std::size_t depth;
  // The closed formula that the context sets out to show, with the variables of `first_step`.
  Expr formula;
  StepId first_step;
};

// A box for each unbroken run of steps in one context.
struct Boxes {
  std::vector<Box> boxes;
  // For each step, its innermost box.
  std::vector<std::optional<std::size_t>> of_step;
};

// For a checked proof.
Boxes boxes_of(Store& store, const Proof& proof);

}  // namespace gnomon
