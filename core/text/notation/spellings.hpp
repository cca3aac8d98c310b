// Every spelling of each operator of our notation.
#pragma once

#include <cstddef>
#include <string_view>

#include "text/notation/tokens.hpp"

namespace gnomon {

struct Spelling {
  std::string_view text;
  TokenKind kind = TokenKind::Unknown;
};

// The longest sign that `rest` starts with. Its text is empty if there is none.
Spelling sign_starting(std::string_view rest);

// Name for a word that is not reserved.
TokenKind kind_of_word(std::string_view word);

// These take a LaTeX command without its backslash. One that sets the font of a name gives Name.
TokenKind kind_of_command(std::string_view command);
bool is_spacing_command(std::string_view command);
// "φ" for "phi". Empty for any other command.
std::string_view greek_letter_of(std::string_view command);

}  // namespace gnomon
