// Why a timeline says what it does, in English.
#pragma once

#include <string>
#include <vector>

#include "evidence/timeline.hpp"

namespace gnomon::ethics {

// What a proof or a model takes from the timeline.
struct Citation {
  const Assumption* assumption;
  std::string reason;
};

std::vector<Citation> citations(const Problem& problem, const CausalEvidence& evidence);

// Whether the timeline alone says if the goal is true, so that a countermodel adds nothing.
bool settles_goal(const Problem& problem, const CausalEvidence& evidence);

// As in "shoot initiates dead (law shot)".
std::string describe_entry(const Problem& problem, const Entry& entry);

}  // namespace gnomon::ethics
