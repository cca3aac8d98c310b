// Which worlds an operator looks at. A model lists arrows, and the calculus's conditions on
// accessibility (persistence, knowledge within belief, truth, transitivity) add the rest here.
#pragma once

#include <vector>

#include "check/model_tables.hpp"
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
  // For a transitive operator, which is reflexive too: it looks at its own world, and at all that
  // these look at.
  std::vector<Viewpoint> continuations(const Viewpoint& view) const;

  // Whether evaluation can come to `world` in more than one way.
  bool is_shared(WorldId world) const { return ways_in_[world] > 1; }
  bool is_reflexive(Kind kind) const;

 private:
  bool follows(const Viewpoint& view, const Arrow& arrow) const;

  const ModelTables& tables_;
  const Model& model_;
  Logic logic_;
  Budget& budget_;
  std::vector<std::uint32_t> ways_in_;
  // In S5 only: where the arrows of Necessarily into each world start.
  std::vector<std::vector<WorldId>> sources_;
  bool order_varies_ = false;
};

}  // namespace gnomon
