// Arithmetic steps carry Farkas certificates: multiples of the denied literals whose sum is a
// false comparison of two numbers.
#include <algorithm>

#include "check/check.hpp"
#include "check/proof/theory.hpp"
#include "logic/polynomial.hpp"

namespace gnomon {
namespace {

// Far more than the search spends on a step, and about a second.
constexpr Work kMostWorkForStep = 100'000'000;

// With d for an atom's left side minus its right, each denied literal says that d, or -d, is below
// zero, at most zero, or zero. `side` is the sign to give d where the denial says that d is not
// zero.
void check_sum(const Store& store, Algebra& algebra, const Clause& clause, Args factors, int side) {
  Polynomial sum;
  bool strict = false;
  std::size_t heaviest = 0;
  for (std::size_t place = 0; place < factors.size(); ++place) {
    require(store.kind(factors[place]) == Kind::Numeral, "a certificate is made of numerals");
    const std::optional<Number> factor = constant_value(algebra.polynomial(factors[place]));
    require(factor.has_value(), "a number of the certificate is too large");
    const auto [atom, positive] = clause.literals[place];
    const bool is_less = store.kind(atom) == Kind::Less;
    int sign = 1;
    if (is_less || positive) {
      require(*factor >= 0, "a certificate may not turn an inequality round");
      sign = is_less ? (positive ? -1 : 1) : side;
      strict = strict || (*factor > 0 && !(is_less && positive));
    }
    const Polynomial difference = algebra.difference(atom);
    algebra.charge(weight_of(difference), weight_of(*factor) + heaviest);
    add_multiple(sum, sign * *factor, difference);
    for (const auto& term : difference) {
      const auto entry = sum.find(term.first);
      heaviest = std::max(heaviest, entry == sum.end() ? 0 : weight_of(entry->second));
    }
  }
  const std::optional<Number> total = constant_value(sum);
  require(total.has_value(), "the certificate does not cancel every unknown");
  require(*total > 0 || (*total == 0 && strict), "the certificate adds up to no contradiction");
}

}  // namespace

void check_arithmetic_step(const Problem& problem, const Step& step) {
  Store& store = *problem.store;
  std::size_t equations = 0;
  for (const Literal& literal : step.clause.literals) {
    const Kind kind = store.kind(literal.atom);
    require(kind == Kind::Less || kind == Kind::Equal, "an arithmetic step compares terms");
    equations += kind == Kind::Equal && literal.positive ? 1 : 0;
  }
  const std::size_t length = step.clause.literals.size();
  require(equations <= 1, "an arithmetic step states at most one equation");
  require(step.support.size() == length * (1 + equations), "the certificate has the wrong length");

  Budget budget = Budget::of_work(kMostWorkForStep);
  Algebra algebra(store, budget);
  try {
    check_sum(store, algebra, step.clause, Args(step.support).first(length), 1);
    if (equations == 1) {
      check_sum(store, algebra, step.clause, Args(step.support).last(length), -1);
    }
  } catch (const LimitReached&) {
    throw Rejected("the numbers of an arithmetic step are too large to check");
  }
}

}  // namespace gnomon
