#include "text/json_values.hpp"

namespace gnomon {

JsonValues outermost_values(std::string_view text) {
  constexpr std::size_t kDeepestJson = 200;
  // Members are looked up one by one, so parsing an object takes quadratic time.
  constexpr std::size_t kMostMembers = 2000;
  std::vector<std::string_view> values;
  std::vector<std::size_t> members;
  std::size_t start = 0;
  bool in_string = false;
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    const char next = text[offset];
    if (in_string) {
      offset += next == '\\' ? 1 : 0;
      in_string = next != '"';
    } else if (next == '"') {
      in_string = true;
    } else if (next == '{' || next == '[') {
      members.push_back(0);
      if (members.size() > kDeepestJson) {
        return {.fault = "the JSON is nested too deeply"};
      }
    } else if (next == ':' && !members.empty()) {
      if (++members.back() > kMostMembers) {
        return {.fault = "an object has too many fields"};
      }
    } else if ((next == '}' || next == ']') && !members.empty()) {
      members.pop_back();
      if (members.empty()) {
        values.push_back(text.substr(start, offset + 1 - start));
        start = offset + 1;
      }
    }
  }
  if (text.find_first_not_of(" \t\n", start) != std::string_view::npos) {
    return {.fault = "the text is not JSON, or is cut short"};
  }
  return {values};
}

}  // namespace gnomon
