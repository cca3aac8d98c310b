// Reads the question of a dilemma: the line that starts with `judge`.
#pragma once

#include "text/ethics/statements.hpp"
#include "text/notation/parser.hpp"

namespace gnomon::ethics {

Choice read_choice(Parser& parser);

}  // namespace gnomon::ethics
