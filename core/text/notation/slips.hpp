// Habits from other notations that ours does not share, and what to write instead.
#pragma once

#include <optional>
#include <span>

#include "text/notation/tokens.hpp"
#include "text/text.hpp"

namespace gnomon {

// What would read, but as something else: "p <- q", "x^2", "P(1,000)".
std::optional<ReadError> find_ambiguity(const Text& text, std::span<const Token> tokens);

// The likely cause of a statement's error, if a habit shows where the parser gave up or before it.
ReadError explain(const Text& text, std::span<const Token> tokens, ReadError error);

}  // namespace gnomon
