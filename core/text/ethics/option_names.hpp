// The options of a dilemma in words.
#pragma once

#include <string>

#include "logic/problem.hpp"

namespace gnomon::ethics {

// "pull", "warn then pull", or "nothing".
std::string option_text(const Problem& problem, Expr option);
// The same in the words of the key.
std::string option_words(const Problem& problem, Expr option);
// The same, but for "doing nothing".
std::string option_name(const Problem& problem, Expr option);
// As in "the plans of up to 2 different steps out of warn, pull and brake".
std::string repertoire_text(const Problem& problem);

}  // namespace gnomon::ethics
