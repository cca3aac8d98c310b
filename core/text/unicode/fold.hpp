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

// Empty when there is nothing to change.
Folded fold(std::string_view written);

// Just past the letters of any script, digits and underscores at `offset`.
std::size_t end_of_word(std::string_view text, std::size_t offset);

}  // namespace gnomon
