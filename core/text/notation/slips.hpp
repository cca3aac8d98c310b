// Habits from other notations that ours does not share, and what to write instead.
#pragma once

#include <optional>

#include "text/notation/statement.hpp"
#include "text/text.hpp"

namespace gnomon {

// What would read, but as something else: "p <- q", "x^2", "P(1,000)".
std::optional<ReadError> find_ambiguity(const Statement& statement);

// The likely cause of a statement's error, if a habit shows where the parser gave up or before it.
ReadError explain(const Statement& statement, ReadError error);

}  // namespace gnomon
