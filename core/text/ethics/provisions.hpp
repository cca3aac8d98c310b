// The lines that only a dilemma reads, and that are no formulas.
#pragma once

#include <optional>

#include "text/ethics/conditions.hpp"

namespace gnomon::ethics {

enum class ProvisionKind {
  // The draft's head is a fluent or an event, which is worth `value` to `bearer`.
  Worth,
  // It is an event, which works by way of `bearer`, or does not.
  Use,
  NonUse,
  // It is an event, which can be chosen only when the formula `value` holds.
  Requirement,
  // It is a conjunction of facts and initial fluents, whose chance is `value`. A line has one of
  // these for each of its alternatives.
  Chance,
};

struct Provision {
  ProvisionKind kind;
  Draft draft;
  // Where there is none of these two, it is 0.
  Expr value;
  Expr bearer;
  std::optional<Span> once;
  bool is_of_event = false;
};

inline bool is_same_place(Span left, Span right) {
  return left.line == right.line && left.column == right.column;
}

}  // namespace gnomon::ethics
