// A choice to be judged. Its laws are the problem's causation, and the agent's attitudes are the
// problem's other assumptions.
#pragma once

#include <vector>

#include "logic/causation.hpp"

namespace gnomon {
namespace ethics {

constexpr std::size_t kMaxOptions = 1000;

// What each moment of a fluent is worth, and whom it befalls.
struct Worth {
  // Sweeps over the fluent, with facts and comparisons as its conditions.
  Law when;
  Expr value;
  Expr bearer;
};

}  // namespace ethics

struct Dilemma {
  Expr agent{};
  int time = 0;
  // Events, of which the agent makes at most one happen at `time`.
  std::vector<Expr> options;
  std::vector<ethics::Worth> worths;
  // The numeral γ.
  Expr threshold{};
  // DDE* rather than DDE.
  bool allows_self_sacrifice = false;
};

}  // namespace gnomon
