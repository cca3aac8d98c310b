// Linear constraints over the rationals, by Gaussian elimination and then the simplex method.
// A product of unknowns counts as one more unknown.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

#include "logic/polynomial.hpp"

namespace gnomon {

// How a polynomial stands to zero.
enum class Sign { Negative, AtMostZero, Zero };

struct Constraint {
  Polynomial polynomial;
  Sign sign;
};

// A factor, never zero, for some positions in a list of constraints.
using Combination = std::map<std::size_t, Number>;

// Equations in echelon form.
class Echelon {
 public:
  // `polynomial` is the sum of the constraints' polynomials, each times its factor.
  struct Row {
    Polynomial polynomial;
    Combination factors;
  };

  explicit Echelon(Algebra& algebra) : algebra_(algebra) {}

  // Keeps the row, unless it reduces to a constant: then gives the reduced row.
  std::optional<Row> add(Row row);
  // The same for two polynomials exactly if the equations make them equal.
  Polynomial reduced(Polynomial polynomial);

 private:
  Algebra& algebra_;
  // By their greatest monomial.
  std::map<Monomial, Row> rows_;
};

// Nothing if the constraints can hold together. Otherwise factors, positive for inequalities,
// under which they add up to a false comparison of numbers.
std::optional<Combination> find_contradiction(const std::vector<Constraint>& constraints,
                                              Algebra& algebra);

}  // namespace gnomon
