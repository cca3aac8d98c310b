// One accented letter can be stored in several ways. This picks one: Unicode's composed form.
#pragma once

#include <optional>
#include <string>

namespace gnomon {

// Whether some letter joins with this code point.
bool is_accent(char32_t code);

// The letter with as many of the accents as it takes, followed by the others.
std::u32string with_accents(char32_t letter, std::u32string accents);

struct Accented {
  char32_t letter;
  char32_t accent;
};

std::optional<Accented> split_accent(char32_t code);

}  // namespace gnomon
