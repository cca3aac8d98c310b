// The small edits that might mend a statement. Many would make it read, and the one after which it
// looks most like the rest of its text is most often the one that was meant.
#pragma once

#include "text/text.hpp"

namespace gnomon {

struct Guess {
  Range range;
  std::string text;
  // Below 0 if the statement then looks more usual, by more than the slip is unlikely.
  int cost = 0;
};

// For the statement that has the byte at `offset`. The likeliest come first.
std::vector<Guess> guesses_near(std::string_view text, std::size_t offset);

// The range, with as much on either side as is of such letters.
Range widened(std::string_view text, Range range, bool (*is_taken)(char));

}  // namespace gnomon
