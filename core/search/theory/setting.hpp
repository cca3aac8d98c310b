// What the parts of the theory partner share: the problem, and what is known of its terms.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "logic/arithmetic.hpp"
#include "logic/budget.hpp"
#include "logic/clause.hpp"
#include "logic/problem.hpp"

namespace gnomon {

class Algebra;

// A clause without its world and tags, or a set of facts.
using Literals = std::vector<Literal>;

struct TheorySetting {
  TheorySetting(const Problem& problem, Budget& budget);
  ~TheorySetting();

  bool has(KindSet wanted) const { return (kinds & wanted) != 0; }
  bool is_numeric(Expr expr) const { return store.contains(expr, kNumericKinds); }
  Category category_of(Expr term) const;
  // The numerals and moments that occur in the problem.
  const std::vector<Expr>& constants();
  std::size_t bytes() const;

  const Problem& problem;
  Store& store;
  Budget& budget;
  const KindSet kinds;
  const bool has_attachments;
  const std::unique_ptr<Algebra> algebra;

 private:
  std::optional<std::vector<Expr>> constants_;
};

constexpr KindSet kConstantKinds = kind_set(Kind::Numeral, Kind::Moment);

// Among the theories a variable's number tells its category, so that variables which count as one
// constant in several clauses are of one sort.
inline Expr variable_of(Store& store, Category category, std::uint32_t position) {
  return store.variable(position * kCategories.size() + static_cast<std::uint32_t>(category));
}

inline Category category_of_variable(const Store& store, Expr variable) {
  return kCategories[store.number(variable) % kCategories.size()];
}

constexpr bool is_comparison(Kind kind) {
  return kind == Kind::Less || kind == Kind::Equal;
}

inline bool is_constant(const Store& store, Expr term) {
  return (kind_set(store.kind(term)) & kConstantKinds) != 0;
}

// An equation with its sides in a fixed order, so that it has one id either way round.
inline Expr equation(Store& store, Expr left, Expr right) {
  return left < right ? store.make(Kind::Equal, {right, left})
                      : store.make(Kind::Equal, {left, right});
}

}  // namespace gnomon
