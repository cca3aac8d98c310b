// Our notation, cut into statements. One ends at its line's end, unless a bracket is open or a
// connective joins the next line.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "syntax/tokens.hpp"

namespace gnomon {

// Fills `tokens` with those of the first statement in `within`, and an End. There is only the End
// if no statement is left. Gives the offset at which to look for the next.
std::size_t scan_statement(const Text& text, Range within, std::vector<Token>& tokens);

// Whether the statement is "title: ...", "calculus: ...", "system: ..." or "by: ...". Its third
// token is then all the rest, as one Name.
bool is_setting(const Text& text, std::span<const Token> tokens);

}  // namespace gnomon
