// Reads laws in words, and provisions.
#pragma once

#include <string>

#include "text/ethics/statements.hpp"

namespace gnomon::ethics {

// Only looks at the tokens.
bool is_sentence(const Parser& parser);
void read_sentence(Parser& parser, const std::string& label, Statements& statements);

// A moment or a delay. `what` starts the sentence of the error.
int whole_number(Parser& parser, const std::string& what, int least);

}  // namespace gnomon::ethics
