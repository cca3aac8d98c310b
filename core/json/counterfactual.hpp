// The evidence for counterfactual goals to and from JSON, and as text. See docs/theories.md.
#pragma once

#include <string>

#include "json/evidence.hpp"

namespace gnomon {

// These two take a checked result that has `counterfactual`. The first gives the fields
// `counterfactual` and `proof` or `model`, and the second whole lines for the terminal.
Json write_counterfactual(const Problem& problem, const Result& result);
std::string counterfactual_text(const Problem& problem, const Result& result);

// Takes a whole result's JSON. Throws Rejected, also if anything shown but the English differs
// from what the evidence gives. What it gives is still to be checked.
Result read_counterfactual(const Problem& problem, Status status, const Json& json);

}  // namespace gnomon
