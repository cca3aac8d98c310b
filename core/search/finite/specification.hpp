// What a countermodel must make true, in a small language: the assumptions, the denied goal and the
// principles, with their groups. It does not depend on the size of the model.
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

constexpr Group kNoGroup = std::numeric_limits<Group>::max();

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
  Group group;
  // It stands directly under something built in.
  bool is_inspected = false;
  // It is the time of an operator that persists.
  bool is_lasting_time = false;
  // It stands in the content of a closed operator.
  bool crosses_worlds = false;
};

struct Part {
  Form form;
  std::uint32_t detail = 0;
  // Earlier parts.
  std::vector<Signed> args;
  // Of a Variable, or of the one that a Forall binds.
  Category category = Category::Thing;
  // Of a Box.
  Symbol modality{};

  // In rising order of index.
  std::vector<FreeVariable> free;
  // Of a term, or of the variable that a Forall binds: kNoGroup if that is not used.
  Group group = kNoGroup;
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
  std::vector<Group> places;
  Group result = 0;
  // For a constant that has an element to itself: which of the free ones of its group.
  std::optional<std::uint32_t> own_element;
};

struct RelationSymbol {
  Expr pattern;
  std::vector<Group> places;
  // Equality reaches this many places, from the left.
  std::uint32_t reached;
};

// A closed operator that has arrows.
struct Modality {
  Kind kind;
  Symbol head;
  FrameConditions frame;
};

struct Requirement {
  Signed formula;
  bool everywhere;
};

// What is asked of a model beyond what the logic asks, mostly for a reader's sake.
struct Taste {
  // Each sort has just one group.
  bool plain_groups = false;
  // Different constants are different elements. Cleared if there are not two.
  bool distinct_names = false;
  // No belief or intention is made true by there being no world that fits it.
  bool consistent_agents = false;
  // Terms have the values that guess_numbers() gives. Cleared if it gives none.
  bool guessed_numbers = false;
  // Each world sees the next, and itself where it must. That suits deeply nested boxes.
  bool worlds_in_line = false;

  bool operator==(const Taste&) const = default;
};

struct Specification {
  Logic logic;
  Taste taste;
  KindSet kinds = 0;
  std::vector<Modality> modalities;
  std::vector<Part> parts;
  std::vector<Requirement> requirements;
  std::vector<FunctionSymbol> functions;
  std::vector<RelationSymbol> relations;
  std::vector<Expr> numerals;
  // The position of 0 among them, if lengths are given by a table.
  std::optional<std::uint32_t> zero;
  // The moments that the calculus orders, from first to last, as positions in `functions`.
  std::vector<std::uint32_t> moments;
  // Whether there are other moments before each of them, and after the last.
  std::vector<bool> moment_gaps;

  std::size_t group_count = 0;
  // Of each group. Empty if some table joins two sorts, and then there is just one group.
  std::vector<Category> categories;
  // kNoGroup where the problem has no such thing. All times are of one group, as are all numbers.
  Group agent_group = kNoGroup;
  Group time_group = kNoGroup;
  Group number_group = kNoGroup;
  // For each group: whether it is of times, or its elements are compared by `<`.
  std::vector<bool> is_ordered;
  // For each group: whether two of its elements may be equal at one world and not at another.
  std::vector<bool> has_ties;
  // For each group: how many of its elements belong to a constant.
  std::vector<std::uint32_t> owned;
  // The group of things, if a universal variable over them is inspected. Copying one of them then
  // does not keep a model a model.
  Group counted_group = kNoGroup;
  // Such a variable ranges over the rationals, or over the moments.
  bool needs_number_stretches = false;
  bool needs_time_stretches = false;
  // Each number must be a numeral, and so be the same at every world.
  bool needs_numerals = false;

  bool uses(KindSet wanted) const { return (kinds & wanted) != 0; }
  // In S5, with no other closed operator, every world can be taken to see every other.
  bool is_one_cluster() const {
    return modalities.size() == 1 && modalities[0].kind == Kind::Necessarily &&
           modalities[0].frame.is_equivalence();
  }
  bool calculates() const { return uses(kArithmeticKinds | kListKinds); }
  bool has_numbers() const { return number_group != kNoGroup; }
};

Specification specify(const Problem& problem, Taste taste, Budget& budget);

}  // namespace gnomon::finite
