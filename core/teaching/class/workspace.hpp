// The mark of a workspace that was handed in. web/src/workspace/ writes these, and shows each step.
#pragma once

#include <map>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>

#include "teaching/marks.hpp"

namespace gnomon {

struct Workspace {
  struct Node {
    bool is_assumption = false;
    // On one row.
    std::string formula;
    std::vector<int> premises;
    std::string justification;
  };

  std::string title;
  std::string student;
  std::string calculus;
  std::string system;
  // By their ids.
  std::map<int, Node> nodes;
  int goal = 0;
  // The justifications that an exercise allows.
  std::optional<std::vector<std::string>> allowed;
};

// Gives nothing for one that is damaged or has no goal.
std::optional<Workspace> workspace_of(const nlohmann::ordered_json& json);

// The same for any work on one exercise: its logic, assumptions, goal and justifications.
std::string task_of(const Workspace& workspace);

// The work of `copy`, as an answer to the teacher's exercise.
Workspace with_work_of(const Workspace& teachers, Workspace copy);

// Correct if the goal is verified. Throws std::invalid_argument if its logic is none of ours.
MarkStatus mark_workspace(const Workspace& workspace);

}  // namespace gnomon
