// What terms denote in a model, and how they compare at a world.
#pragma once

#include <limits>
#include <optional>

#include "check/model/tables.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// Open is for what the finite tables do not settle, such as a sum with a stretch in it. A formula
// that is True or False is so however the open parts are settled.
enum class Truth : std::uint8_t { False, Open, True };

constexpr Truth truth_of(bool value) {
  return value ? Truth::True : Truth::False;
}
constexpr Truth operator!(Truth value) {
  return value == Truth::Open ? value : truth_of(value == Truth::False);
}

// The elements that the enclosing quantifiers have chosen, the innermost last.
using Environment = Tuple;
// In an environment: any list, time or number that the model leaves out.
constexpr ElementId kLeftOut = std::numeric_limits<ElementId>::max();

class ModelTerms {
 public:
  ModelTerms(const Problem& problem, const ModelTables& tables, Budget& budget);

  // Nothing if the term's value is open or is not of its sort, or is a number that the model does
  // not list. For a list, the element that it behaves as in tables.
  std::optional<ElementId> element(Expr term, const Environment& environment);
  std::optional<Tuple> elements(Args terms, const Environment& environment);

  // For an equation, an order atom or Member.
  Truth compare(Expr atom, WorldId world, const Environment& environment);

 private:
  // The Numeral that the term is, if that is known.
  std::optional<Expr> number(Expr term, const Environment& environment);
  std::optional<Expr> calculate(Expr term, const Environment& environment);
  bool is_calculated(Expr term) const;
  bool may_be_value(Expr term, ElementId value) const;
  bool is_left_out(Expr term, const Environment& environment) const;
  Truth equal(Expr left, Expr right, WorldId world, const Environment& environment);
  std::optional<int> order(Expr left, Expr right, WorldId world, const Environment& environment);

  Store& store_;
  const Sorts& sorts_;
  const ModelTables& tables_;
  Budget& budget_;
};

}  // namespace gnomon
