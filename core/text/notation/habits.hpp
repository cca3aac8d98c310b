// What a statement's tokens show of the way that its problem is written, and what follows for them.
#pragma once

#include <vector>

#include "logic/notation.hpp"
#include "text/notation/statement.hpp"

namespace gnomon {

// Cuts the words that run an operator into its operand, as `∀xFx` and `Kₐp` do, and makes "and" of
// the dots that mean it. Turns on in `found` what the statement could not be read without.
std::vector<Token> respelled(const Statement& statement, const Notation& assumed, Notation& found);

// The signs in which a problem was typed. They are shown back if one is plainly a book's own, and
// no stand-in from the keyboard.
class TypedSigns {
 public:
  void note(const Statement& statement);
  void add_to(Notation& notation) const;

 private:
  void note_sign(std::string_view sign);

  std::vector<std::string> signs_;
  Binders binders_ = Binders::Bare;
  bool is_from_book_ = false;
};

// Whether it is a raised dot, which multiplies numbers and joins formulas.
bool is_raised_dot(std::string_view written);

}  // namespace gnomon
