// One sentence on why the goal fails in a countermodel. It follows the goal down to the world and
// the element at which it goes wrong.
#pragma once

#include <string>
#include <vector>

#include "evidence/model.hpp"
#include "logic/problem.hpp"

namespace gnomon {

struct Why {
  std::string sentence;
  // The worlds that it passes through.
  std::vector<WorldId> path = {0};
};

// For a model that has been checked.
Why why_goal_fails(const Problem& problem, const Model& model);

}  // namespace gnomon
