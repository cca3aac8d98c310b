// Why the goal fails in a countermodel, one reason to a line. The reasons follow the goal down to
// the worlds and the elements at which it goes wrong, by the shortest way that is found.
#pragma once

#include <string>
#include <vector>

#include "check/model/terms.hpp"
#include "evidence/model.hpp"
#include "logic/problem.hpp"
#include "teaching/models/written_model.hpp"

namespace gnomon {

// A formula has this value at a world, with these elements for its loose variables.
struct ValueAt {
  Expr formula;
  bool value;
  WorldId world = 0;
  Environment environment = {};
};

struct Why {
  struct Line {
    // It is a reason for the last line above it that is less deep.
    std::size_t depth;
    std::string sentence;
    std::optional<ValueAt> claim = {};
  };

  // All of it, as one paragraph.
  std::string text() const;
  // The worlds that its longest way passes through.
  std::vector<WorldId> path() const;

  std::vector<Line> lines;
};

// For a model that has been checked. `called` is what the goal is called.
Why why_goal_fails(const Problem& problem, const Model& model,
                   const std::string& called = "The conclusion");
// For one that has a culprit. Nothing if that takes too long.
std::optional<std::string> why_not_countermodel(const WrittenModel& written);

}  // namespace gnomon
