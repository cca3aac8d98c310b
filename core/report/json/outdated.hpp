// Results of the first release, which had no sorts. Some of their evidence is good only for the
// meaning that it gave a problem, and their verdicts are then held against new evidence.
#pragma once

#include <optional>
#include <string>

#include "report/json/evidence.hpp"

namespace gnomon {

inline bool is_of_first_release(const Json& result) {
  return !result.contains("sorts");
}

// Whether it is a dilemma that was judged before theories were text.
inline bool has_first_ethics(const Json& result) {
  return result.contains("dilemma") && !result["dilemma"].contains("theories");
}

// Both take a stored result and the evidence that its problem gets today.
// Whether a causal problem now has other laws, closed-world assumptions or questions.
bool is_posed_differently(const Json& stored, const Json& fresh);
// What today's evidence says instead of the stored verdict, answers or clauses, if anything.
std::optional<std::string> correction_of(const Json& stored, const Json& fresh);

}  // namespace gnomon
