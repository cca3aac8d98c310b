// An ethical theory: named clauses, which are formulas over the findings about an option.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "logic/problem.hpp"

namespace gnomon::ethics {

// What a term of a clause stands for. Effects are those of the option that is being judged.
enum class Domain : std::uint8_t { Option, Effect, Individual, Number, Theory };

// The names that the engine gives a meaning. docs/ethical-theories.md says what each means.
enum class Word : std::uint8_t {
  Act,
  Agent,
  Bearer,
  Subject,

  Threshold,
  Net,
  Worst,
  Best,
  Benefit,
  Harm,
  IntendedBenefit,
  AllowedHarm,
  Utility,
  Gain,
  Welfare,
  Min,
  Max,

  Good,
  Bad,
  IsHarm,
  IsDone,
  Befalls,
  Prevention,
  Intended,
  Means,
  Used,
  Harms,
  Allows,
  Brings,
  SameGood,
  BelievesAllowed,
  HasGoalAgainst,
  Permits,
};

// Whether the word only says which effects a clause is about.
constexpr bool sorts_effects(Word word) {
  return word == Word::Good || word == Word::Bad || word == Word::IsHarm || word == Word::Befalls;
}

struct WordRow {
  Word word;
  std::string_view name;
  std::size_t arity;
  Domain places[2];
  // A predicate has none.
  std::optional<Domain> result;
};

std::span<const WordRow> word_rows();
// Null unless the head of `expr` is a word.
const WordRow* word_of(const Store& store, Expr expr);

// As in `sum p. Gain(p, act)`. Each is a function of this name, whose argument is a quantifier.
constexpr std::string_view kAggregates[] = {"sum", "count", "min", "max"};

inline bool is_aggregate(const Store& store, Expr term) {
  return store.kind(term) == Kind::Function && store.args(term).size() == 1 &&
         is_quantifier(store.kind(store.arg(term, 0)));
}

// What a variable of a clause ranges over.
struct Extent {
  Domain domain = Domain::Individual;
  // Beside the effects, the harms that are none.
  bool has_all_harms = false;
  // What the problem puts in the variable's places. An individual may also be any bearer.
  std::vector<Expr> others;
};

struct TheoryClause {
  bool uses(const Store& store, Word word) const;

  std::string name;
  // A few words for a table's heading, and the clause in English. Either may be empty.
  std::string title;
  std::string statement;
  Expr formula;
  // Absent for a clause that Gnomon ships.
  std::optional<Span> span;
};

struct Theory {
  // The position of the clause that an atom such as `C1(o)` asks about.
  std::optional<std::size_t> clause_asked_by(const Store& store, Expr atom) const;
  bool uses(const Store& store, Word word) const;

  std::string name;
  std::string title;
  std::string source;
  // The name of the theory that it extends, through any number of others, or else its own.
  std::string origin;
  // One asks only about those before it.
  std::vector<TheoryClause> clauses;
  // Of each quantifier outside the attitudes.
  std::unordered_map<Expr, Extent> extents;
  // Whether a clause has an attitude, an atom of the problem's own, or Permits.
  bool puts_questions = false;
};

}  // namespace gnomon::ethics
