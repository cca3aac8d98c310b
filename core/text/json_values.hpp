// The first look at JSON that anyone may have written.
#pragma once

#include <string_view>
#include <vector>

namespace gnomon {

struct JsonValues {
  std::vector<std::string_view> values;
  // Why there are none. Some shapes would exhaust the parser.
  const char* fault = nullptr;
};

// Cuts the text into its outermost values.
JsonValues outermost_values(std::string_view text);

}  // namespace gnomon
