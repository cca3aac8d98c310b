// The first look at JSON that anyone may have written.
#pragma once

#include <string_view>
#include <vector>

namespace gnomon {

// Cuts the text into its outermost values. Throws Rejected for shapes that would exhaust the
// parser.
std::vector<std::string_view> outermost_values(std::string_view text);

}  // namespace gnomon
