// Which boxes bind the world that a diamond asks for.
#pragma once

#include <vector>

#include "ground/encoding.hpp"
#include "ground/order.hpp"
#include "logic/clause.hpp"

namespace gnomon::ground {

inline bool binds(const Box& box, const Box& diamond, const Ranks& ranks) {
  if ((diamond.op->fed_by & kind_set(box.op->kind)) == 0 ||
      (box.op->agents > 0 && ranks[box.agent] != ranks[diamond.agent])) {
    return false;
  }
  if (box.op->persists) {
    return ranks[box.time] <= ranks[diamond.time];
  }
  return !box.op->timed || ranks[box.time] == ranks[diamond.time];
}

// The comparisons that would free the diamond from a box that binds it in the present order.
std::vector<Literal> exceptions(Store& store, Calculus calculus, Expr box, Expr diamond);

}  // namespace gnomon::ground
