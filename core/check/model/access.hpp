// Which worlds an operator looks at. A model lists arrows, and the calculus's conditions on
// accessibility (persistence, knowledge within belief, truth, transitivity) add the rest here.
#pragma once

#include <vector>

#include "check/model/tables.hpp"
#include "logic/budget.hpp"
#include "logic/calculus.hpp"

namespace gnomon {

// An operator with its agent and time, at a world.
struct Viewpoint {
  Kind kind;
  WorldId world;
  ElementId agent = 0;
  ElementId time = 0;
};

class ModelAccess {
 public:
  ModelAccess(const ModelTables& tables, Logic logic, Budget& budget);

  // The worlds one step away, and the world itself if the operator is reflexive.
  std::vector<WorldId> neighbours(const Viewpoint& view) const;
  // A transitive operator looks at the worlds of its path_starts(), and at those of the
  // continuations() of whatever it looks at.
  std::vector<Viewpoint> path_starts(const Viewpoint& view) const;
  std::vector<Viewpoint> continuations(const Viewpoint& view) const;

  // Whether evaluation can come to `world` in more than one way.
  bool is_shared(WorldId world) const { return ways_in_[world] > 1; }

 private:
  bool follows(const Viewpoint& view, const Arrow& arrow) const;

  const ModelTables& tables_;
  const Model& model_;
  Logic logic_;
  Budget& budget_;
  std::vector<std::uint32_t> ways_in_;
  // In a symmetric system only: where the arrows of Necessarily into each world start.
  std::vector<std::vector<WorldId>> sources_;
  bool order_varies_ = false;
};

}  // namespace gnomon
