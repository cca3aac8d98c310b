// The short form of a proof: a few claims, each following from assumptions and earlier claims, that
// lead forward to the goal.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "report/english/display.hpp"

namespace gnomon {

struct ArgumentItem {
  // Closed, and without witnesses.
  Expr formula;
  // Positions among the problem's assumptions, and among the earlier claims.
  std::vector<std::size_t> assumptions;
  std::vector<std::size_t> uses;
  // The steps that it unfolds to.
  std::vector<StepId> steps;
};

// The last claim is the goal, or False if the proof does not use the goal.
std::vector<ArgumentItem> argument_of(const Display& display);

std::string claim_sentence(Display& display, const ArgumentItem& claim);

}  // namespace gnomon
