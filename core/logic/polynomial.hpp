// The meaning of arithmetic terms: each is a polynomial, with exact coefficients, in the terms
// that arithmetic cannot look into. Two terms with one polynomial are equal at every world.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "logic/arithmetic.hpp"
#include "logic/budget.hpp"
#include "logic/number.hpp"
#include "logic/store.hpp"

namespace gnomon {

// A sorted product of unknowns. The empty one is the number 1.
using Monomial = std::vector<Expr>;
// No coefficient is zero.
using Polynomial = std::map<Monomial, Number>;

void add_multiple(Polynomial& sum, const Number& factor, const Polynomial& addend);

// The polynomial's value, if it has no unknown.
std::optional<Number> constant_value(const Polynomial& polynomial);

// About the machine words that it takes.
std::size_t weight_of(const Number& number);
std::size_t weight_of(const Polynomial& polynomial);

// Works out polynomials, and remembers them. A term whose polynomial would be too large counts as
// an unknown, and so does a division by anything but a number other than zero.
class Algebra {
 public:
  Algebra(Store& store, Budget& budget) : store_(store), budget_(budget) {}

  // Stays valid for as long as the algebra lives.
  const Polynomial& polynomial(Expr term);
  // The left side of an equation or a comparison, minus its right side.
  Polynomial difference(Expr atom);

  Expr term_of(const Polynomial& polynomial);
  // One term for all that have the same polynomial.
  Expr normal_form(Expr term) { return term_of(polynomial(term)); }

  // Charges for arithmetic on numbers of these two weights.
  void charge(std::size_t left, std::size_t right);
  std::size_t bytes() const { return bytes_; }

 private:
  std::vector<Expr> operands(Expr term) const;
  std::optional<Polynomial> combine(Expr term, const std::vector<Expr>& operands);
  std::optional<Polynomial> product(const Polynomial& left, const Polynomial& right);
  Polynomial list_total(Expr term, const std::vector<Expr>& operands);
  Polynomial unknown(Expr term);

  Store& store_;
  Budget& budget_;
  std::unordered_map<Expr, Polynomial> known_;
  std::size_t bytes_ = 0;
};

}  // namespace gnomon
