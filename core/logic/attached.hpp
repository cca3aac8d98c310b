// What the caller's attachments say of the terms and atoms of a problem.
#pragma once

#include <optional>

#include "logic/clause.hpp"
#include "logic/problem.hpp"

namespace gnomon {

bool is_attached(const Problem& problem, Symbol symbol);

// Whether any formula of the problem has an attached symbol.
bool uses_attachments(const Problem& problem);

// Calls the attachment at the head of `call`. Gives `call = value` for a function, and `call` or
// its denial for a predicate. Gives nothing if an argument is not a value, or no result is known.
std::optional<Literal> attached_fact(const Problem& problem, Expr call);

}  // namespace gnomon
