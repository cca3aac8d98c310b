// The shape of a modal formula: what is left when its agents, its time, and the largest terms of
// its content that have no inner bound variable are cut out. Instances share a shape.
#pragma once

#include <vector>

#include "logic/store.hpp"

namespace gnomon {

struct Shape {
  // The formula with Variable i in hole i.
  Expr pattern;
  // What was cut out, from left to right, so the agents and the time come first.
  std::vector<Expr> holes;
};

// Variables bound outside `formula` may occur in it. They end up in the holes, numbered as they
// are seen from `formula` itself.
Shape shape_of(Store& store, Expr formula);

}  // namespace gnomon
