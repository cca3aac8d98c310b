// The way in which a document writes its formulas. It is decided once, before any is parsed, and
// they are shown back in it.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <set>
#include <string>
#include <vector>

namespace gnomon {

struct Book;
struct Key;

using Names = std::set<std::string, std::less<>>;

// ∀x, (∀x) and (x).
enum class Binders : std::uint8_t { Bare, Bracketed, WithoutSign };

// What Kind::Best is written as, if the system has it: O(ψ | φ), or φ □→ ψ.
enum class Conditionals : std::uint8_t { None, Ought, Would };

struct Dialect {
  // What the tokens show. A result records these, so that checking it guesses nothing.

  // `Fab` is F(a, b).
  bool is_textbook = false;
  // `Ax`, `Ex` and `3x` are quantifiers.
  bool has_lettered_quantifiers = false;
  // `K_a(p)` is Knows(a, p).
  bool has_subscripts = false;
  // `AvB` is A ∨ B.
  bool has_vees = false;
  // `>` is "if", and `<>` between formulas is "if and only if".
  bool has_angles = false;
  // `-c = d` denies an equation.
  bool has_denying_hyphens = false;
  // It has Carnap's turnstile, so "and" binds no more tightly than "or".
  bool is_carnaps = false;
  // Words such as `Rain`, which are never taken apart.
  Names whole_words;
  // The terms that `>` still compares, and that a hyphen still negates.
  Names numbers;
  // Those of B, K, G and O that are predicates, even with as many arguments as the operator has.
  Names predicates;
  // Letters with an index, each of which stands for its other spelling too, as `M1` does for `M_1`.
  Names indexed;

  // What the settings say.

  // A line `notation:` has settled `is_textbook`.
  bool is_stated = false;
  // Otherwise numerals, `+` and `<` are ordinary symbols.
  bool has_numbers = true;
  // `O(p)`, `P(p)` and `F(p)` are operators. Unless they are conditionals, they are the box
  // kDeonticBox, its diamond, and `O(¬p)`.
  bool is_deontic = false;
  Conditionals conditionals = Conditionals::None;
  // `Holds`, `Happens` and their kin are those of the event calculus, and are read aloud as such.
  bool is_causal = false;
  // Its syntax then holds, as well as its rules.
  std::shared_ptr<const Book> book;

  // What only changes the printing.

  // Names such as `Fab` would be taken apart if the formulas were read back, and so get quotes.
  bool quotes_words = false;
  // Those such as ⊃ that were typed.
  std::vector<std::string> signs;
  Binders binders = Binders::Bare;
  // `now` was typed. Otherwise an attitude at that time is written without one.
  bool shows_now = false;
  // The time of an attitude that English leaves unsaid. In a dilemma, it is that of the choice.
  std::string tacit_time = "now";
  // The problem has times and no numbers, so that `<` is "before".
  bool orders_times = false;
  // The writer's own words for the symbols.
  std::shared_ptr<const Key> key;
};

}  // namespace gnomon
