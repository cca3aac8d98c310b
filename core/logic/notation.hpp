// How a problem was written, so that it can be read that way throughout and shown back alike.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

namespace gnomon {

// ∀x, (∀x) and (x).
enum class Binders : std::uint8_t { Bare, Bracketed, WithoutSign };

struct Notation {
  // `Fab` is F(a, b).
  bool is_textbook = false;
  // Words such as `Rain`, which stay one name all the same.
  std::set<std::string> whole_words;
  // `Fab` is one name, though the formulas alone would suggest that it is not.
  bool quotes_words = false;
  // Otherwise numerals, `+` and `<` are ordinary symbols.
  bool has_numbers = true;
  // `Ax` and `Ex` are quantifiers.
  bool has_lettered_quantifiers = false;
  // `K_a(p)` is Knows(a, p).
  bool has_subscripts = false;
  // `O(p)`, `P(p)` and `F(p)` are the box kDeonticBox, its diamond, and `O(¬p)`.
  bool is_deontic = false;

  // `Holds`, `Happens` and their kin are those of the event calculus, and are read aloud as such.
  bool is_causal = false;

  // These two only change what is shown. The signs are those such as ⊃ that were typed.
  std::vector<std::string> signs;
  Binders binders = Binders::Bare;
};

}  // namespace gnomon
