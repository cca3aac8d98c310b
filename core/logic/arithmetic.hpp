// What other parts need of arithmetic, without the cost of compiling exact numbers.
#pragma once

#include "logic/budget.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// The operators whose result is a number.
constexpr KindSet kNumericKinds = kArithmeticKinds | kind_set(Kind::Length, Kind::Sum);

inline bool uses_arithmetic(const Problem& problem) {
  return (kinds_of(problem) & kNumericKinds) != 0;
}

// A term equal to `term` at every world, with its arithmetic worked out: f(5) for f(2 + 3).
Expr evaluated(Store& store, Budget& budget, Expr term);

}  // namespace gnomon
