// A countermodel in the user's own words, ready to be drawn or printed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "check/model/terms.hpp"
#include "evidence/model.hpp"
#include "logic/problem.hpp"
#include "report/english/model_why.hpp"

namespace gnomon {

// docs/models.md describes the fields.
struct Picture {
  struct Node {
    std::string name;
    std::vector<std::string> facts;
    std::vector<std::string> order;
    // Those of its facts that play a part, apart from what exists.
    std::vector<std::string> key_facts = {};
    std::size_t idle_facts = 0;
    // What exists there, if domains vary, and which boxes see no world from there.
    std::vector<std::string> remarks = {};
  };
  struct Edge {
    WorldId from;
    WorldId to;
    std::vector<std::string> labels;
  };
  struct Cluster {
    std::vector<WorldId> worlds;
    std::string label;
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
  struct Conditional {
    bool operator==(const Conditional&) const = default;

    std::string text;
    bool is_true;
    std::vector<WorldId> best;
  };
  struct Ranking {
    // The best first.
    std::vector<std::vector<WorldId>> ranks;
    std::vector<Conditional> conditionals = {};
  };

  std::vector<Node> worlds;
  std::vector<Edge> edges;
  // Those that the logic adds, apart from the ones inside a cluster.
  std::vector<Edge> implied;
  std::vector<Cluster> clusters;
  // As seen from the actual world, and from each other one if its order matters.
  std::vector<Ranking> rankings;
  std::vector<std::string> domain;
  // The same elements, by sort.
  std::vector<Range> sorts;
  // The one time is `now`, and was not typed. It is then not among those.
  bool leaves_now_out = false;
  std::vector<std::string> functions;
  std::vector<Row> formulas;
  std::vector<std::string> notes;
};

// As in "2 worlds, 3 elements".
std::string summary_of(const Model& model, const std::optional<Picture>& picture);

// For a model that has been checked. Nothing if it is too large to take in.
std::optional<Picture> picture_of(const Problem& problem, const Model& model, const Why& why);

}  // namespace gnomon
