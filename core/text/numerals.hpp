// Numbers, which all three formats write alike.
#pragma once

#include <cstddef>
#include <string_view>

#include "text/builder.hpp"

namespace gnomon {

// Just past the "12", "0.25" or "6.02e23" at `offset`. It is `offset` if there is none.
std::size_t end_of_number(std::string_view text, std::size_t offset);

// Reads such a number with or without a sign, or a fraction. Throws ReadError for too many digits.
Expr numeral_in(ProblemBuilder& builder, std::string_view digits, Range range);

}  // namespace gnomon
