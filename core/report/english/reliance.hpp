// What a trimmed proof rests on.
#pragma once

#include <string>
#include <vector>

#include "evidence/proof.hpp"
#include "logic/problem.hpp"

namespace gnomon {

struct Reliance {
  // Labels of assumptions.
  std::vector<std::string> used;
  std::vector<std::string> unused;
  // Sentences that name the assumptions about agents and the attachments.
  std::vector<std::string> trusted;
  bool uses_goal = false;
};

Reliance reliance_of(const Problem& problem, const Proof& proof);

// Whether the proof shows that its assumptions contradict each other, though it had a goal.
inline bool shows_contradiction(const Problem& problem, const Reliance& reliance) {
  return problem.has_goal && !reliance.uses_goal && !reliance.used.empty();
}

}  // namespace gnomon
