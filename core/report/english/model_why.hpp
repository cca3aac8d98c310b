// One sentence on why the goal fails in a countermodel. It follows the goal down to the world and
// the element at which it goes wrong.
#pragma once

#include <string>
#include <vector>

#include "evidence/model.hpp"
#include "logic/problem.hpp"
#include "teaching/models/written_model.hpp"

namespace gnomon {

struct Why {
  std::string sentence;
  // The worlds that it passes through.
  std::vector<WorldId> path = {0};
};

// For a model that has been checked.
Why why_goal_fails(const Problem& problem, const Model& model);
// For one that has a culprit. Nothing if that takes too long.
std::optional<std::string> why_not_countermodel(const WrittenModel& written);

}  // namespace gnomon
