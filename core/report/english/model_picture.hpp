// A countermodel in the user's own words, ready to be drawn or printed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "check/model/terms.hpp"
#include "evidence/model.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// docs/models.md describes the fields.
struct Picture {
  struct Node {
    std::string name;
    std::vector<std::string> facts;
    std::vector<std::string> order;
  };
  struct Edge {
    WorldId from;
    WorldId to;
    std::vector<std::string> labels;
  };
  struct Range {
    std::string title;
    std::vector<std::string> elements;
  };
  struct Row {
    // Nothing for the goal.
    std::optional<std::string> label;
    std::string text;
    // At each world.
    std::vector<Truth> values;
  };

  std::vector<Node> worlds;
  std::vector<Edge> edges;
  std::vector<std::string> domain;
  // The same elements, by sort.
  std::vector<Range> sorts;
  std::vector<std::string> functions;
  std::vector<Row> formulas;
  std::vector<std::string> notes;
};

// As in "2 worlds, 3 elements".
std::string summary_of(const Model& model);

// For a model that has been checked. Nothing if it is too large to take in.
std::optional<Picture> picture_of(const Problem& problem, const Model& model);

}  // namespace gnomon
