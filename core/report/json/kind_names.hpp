// The name of each kind of expression in stored evidence. These never change.
#pragma once

#include <array>
#include <string_view>

#include "logic/calculus.hpp"

namespace gnomon {

// In the order of Kind, up to the modal operators.
constexpr std::array<std::string_view, static_cast<std::size_t>(Kind::Believes)> kKindNames = {
    "variable",   "bound",   "function",      "numeral",   "moment", "witness", "actual",
    "self",       "add",     "subtract",      "multiply",  "divide", "negate",  "nil",
    "cons",       "length",  "sum",           "predicate", "shadow", "equal",   "less",
    "less_equal", "greater", "greater_equal", "member",    "true",   "false",   "not",
    "and",        "or",      "implies",       "iff",       "forall", "exists",  "counterfactual",
    "best"};
static_assert(!kKindNames.back().empty());

inline std::string_view kind_name(Kind kind) {
  return is_modal(kind) ? operator_of(kind).name : kKindNames[static_cast<std::size_t>(kind)];
}

}  // namespace gnomon
