// Operators that are written as the start of a word: the quantifier of `AxFx`, and the `K_a` of
// `K_ap`.
#pragma once

#include <cstddef>

#include "text/notation/statement.hpp"

namespace gnomon {

struct Prefix {
  // In bytes. 0 if there is none.
  std::size_t length = 0;
  // Whether the text could not be read with the word for a name.
  bool is_certain = false;
};

// Both look at the word at `place`, from its byte `start` on.
Prefix lettered_quantifier_at(const Statement& statement, std::size_t place, std::size_t start);
Prefix attitude_at(const Statement& statement, std::size_t place, std::size_t start);

// Whether an operand stands here that cannot be the arguments of the word before it.
bool has_formula_at(const Statement& statement, std::size_t place);
// p, q, r, s, φ or ψ.
bool is_sentence_letter(std::string_view name);

}  // namespace gnomon
