// Which statements of a text in our notation make up each of its problems.
#pragma once

#include <optional>
#include <vector>

#include "text/builder.hpp"
#include "text/notation/parser.hpp"

namespace gnomon {

struct Outline {
  // Runs of whole statements, in the text's order.
  std::vector<Range> passages;
  bool is_whole_text = false;
  // Where the "/" before its conclusion stands, if it has one.
  std::optional<std::uint32_t> slash;
};

// A goal takes the assumptions above it, and the last goals those below them too. A sequent takes
// only the settings, but where there is no goal, "p / q" and "p ∴ q" take the lines just above. A
// line of dashes starts afresh. Throws ReadError past a limit.
std::vector<Outline> outline_problems(Reading& reading);

// How many tokens the label ahead has, with its colon. 0 if there is none.
std::size_t label_length(const Parser& parser);
bool at_goal(const Parser& parser);

}  // namespace gnomon
