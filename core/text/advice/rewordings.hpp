// Second readings: what other books and programs mean by text that reads here as something else.
#pragma once

#include <string>
#include <vector>

#include "logic/dialect.hpp"
#include "text/notation/statement.hpp"

namespace gnomon {

enum class Custom {
  TripleBar,
  RaisedDot,
  ModalLetters,
  DeonticLetters,
  AttitudeLetters,
  UntimedAttitude,
  DoubleSlash,
  TruthValues,
  MisspeltOperator,
  DeonticBar,
  ConditionalOught,
  Grouping,
  SwappedArrow,
};

enum class Likelihood {
  // It goes with others of its custom, and shows nothing alone.
  Possible,
  Likely,
  // The statement cannot be read as it stands.
  Certain,
};

struct Rewording {
  Custom custom;
  Likelihood likelihood;
  Range range;
  std::string text;
};

// In the order of the text.
std::vector<Rewording> rewordings_of(const Statement& statement, const Dialect& dialect);

}  // namespace gnomon
