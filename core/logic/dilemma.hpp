// A choice to be judged. Its laws are the problem's causation, and the agent's attitudes are the
// problem's other assumptions.
#pragma once

#include <vector>

#include "logic/causation.hpp"
#include "logic/clause.hpp"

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

// A fact, initial fluent or event that the agent may believe or disbelieve in a way that the laws
// do not show. Its free variables stand for anything.
struct Doubt {
  Expr atom;
  // Of the assumption that mentions it.
  std::string label;
  Span span;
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
  std::vector<ethics::Doubt> doubts;
  // What she was found to believe of those. The laws have been changed to agree.
  std::vector<Literal> beliefs;
};

}  // namespace gnomon
