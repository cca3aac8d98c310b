// What a countermodel must make true, in a small language: the assumptions, the denied goal and the
// principles, with their sorts. It does not depend on the size of the model.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "evidence/model.hpp"
#include "logic/arithmetic.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"

namespace gnomon::finite {

using PartId = std::uint32_t;

constexpr Sort kNoSort = std::numeric_limits<Sort>::max();

// A part or its negation. A term is always positive.
struct Signed {
  PartId part;
  bool positive = true;

  Signed operator~() const { return {part, !positive}; }
  Signed times(bool sign) const { return {part, positive == sign}; }
};

// Each says what the part's `detail` is, if it has one.
enum class Form : std::uint8_t {
  Variable,     // Its de Bruijn index.
  Application,  // A position in `functions`.
  Number,       // A position in `numerals`.
  Calculation,  // An arithmetic Kind, which is folded over the arguments.
  List,         // One that is compared or calculated with. It is no element.
  OpenTerm,     // One whose value the model does not settle.
  Atom,         // A position in `relations`.
  Equal,        // 1 if both sides are written alike.
  Less,         // The same.
  And,
  Iff,
  Forall,  // 1 if its variable stands in a list, or in a question about one.
  Box,     // The Kind of a closed operator. Its arguments are its places, then its content.
};

struct FreeVariable {
  std::uint32_t index;
  Sort sort;
  // Whether it stands directly under something built in; and under the order, in particular.
  bool is_inspected = false;
  bool is_ordered = false;
};

struct Part {
  Form form;
  std::uint32_t detail = 0;
  // Earlier parts.
  std::vector<Signed> args;

  // In rising order of index.
  std::vector<FreeVariable> free;
  // Of a term, or of the variable that a Forall binds: kNoSort if that is not used.
  Sort sort = kNoSort;
  // A Forall that must hold of what the model leaves out, too.
  bool looks_outside = false;
  // One instance of it may be wanted several times, so it is worth a variable.
  bool is_shared = false;
  bool is_wanted_true = false;
  bool is_wanted_false = false;
  bool is_wanted_everywhere = false;
};

struct FunctionSymbol {
  Symbol symbol;
  std::vector<Sort> places;
  Sort result = 0;
  // For a constant that has an element to itself: which of the free ones of its sort.
  std::optional<std::uint32_t> own_element;
};

struct RelationSymbol {
  Expr pattern;
  std::vector<Sort> places;
  // Equality reaches this many places, from the left.
  std::uint32_t reached;
};

struct Requirement {
  Signed formula;
  bool everywhere;
};

// What is asked of a model beyond what the logic asks, mostly for a reader's sake.
struct Taste {
  // All that is not a time is of one sort.
  bool plain_sorts = false;
  // Different constants are different elements. Cleared if there are not two.
  bool distinct_names = false;
  // No belief or intention is made true by there being no world that fits it.
  bool consistent_agents = false;
  // Terms have the values that guess_numbers() gives. Cleared if it gives none.
  bool guessed_numbers = false;

  bool operator==(const Taste&) const = default;
};

struct Specification {
  Logic logic;
  Taste taste;
  KindSet kinds = 0;
  std::vector<Part> parts;
  std::vector<Requirement> requirements;
  std::vector<FunctionSymbol> functions;
  std::vector<RelationSymbol> relations;
  std::vector<Expr> numerals;
  // The moments that the calculus orders, from first to last, as positions in `functions`.
  std::vector<std::uint32_t> moments;

  std::size_t sort_count = 0;
  // kNoSort where the problem has no such thing. Times, numbers and all that is ordered are one
  // sort.
  Sort agent_sort = kNoSort;
  Sort time_sort = kNoSort;
  // For each sort: whether two of its elements may be equal at one world and not at another.
  std::vector<bool> has_ties;
  // For each sort: how many of its elements belong to a constant.
  std::vector<std::uint32_t> owned;
  // A universal variable is inspected, so copying an element does not keep a model a model.
  bool counts_elements = false;
  // Such a variable ranges over the rationals; and is compared with them by size.
  bool needs_stretches = false;
  bool needs_density = false;

  bool uses(KindSet wanted) const { return (kinds & wanted) != 0; }
  bool uses(Kind kind) const { return uses(kind_set(kind)); }
  bool calculates() const { return uses(kArithmeticKinds | kListKinds); }
  bool has_numbers() const { return uses(kNumericKinds | kind_set(Kind::Numeral)); }
};

Specification specify(const Problem& problem, Taste taste, Budget& budget);

}  // namespace gnomon::finite
