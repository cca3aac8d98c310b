// Undoes what word processors and PDFs do to text: odd spaces, curly quotes, dashes, subscripts,
// ligatures, bold and italic letters, and accents that are stored apart from their letters.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace gnomon {

struct Folded {
  // From this offset in the folded text on, it runs in step with the written text from that one.
  struct Shift {
    std::uint32_t folded;
    std::uint32_t written;
  };

  std::string text;
  // One after each change.
  std::vector<Shift> shifts;
};

Folded fold(std::string_view written);

// Whether this may stand in a name: a letter of any script, a digit or an underscore.
bool is_name_character(char32_t code);

}  // namespace gnomon
