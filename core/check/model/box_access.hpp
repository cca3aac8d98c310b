// The worlds that one box sees in a model: the listed arrows, closed under its frame conditions.
#pragma once

#include <optional>
#include <vector>

#include "evidence/model.hpp"
#include "logic/frames.hpp"

namespace gnomon {

class BoxAccess {
 public:
  // `model` must outlive it.
  BoxAccess(const Model& model, Symbol box, FrameConditions frame);
  // Each world sees each, with no arrow listed.
  explicit BoxAccess(const Model& model);

  // All that `world` sees, itself first; but where the frame is transitive and not Euclidean, the
  // caller must follow paths.
  std::vector<WorldId> neighbours(WorldId world) const;
  // In a Euclidean frame, a world that is seen lies in a cluster, and sees just its worlds. This is
  // the first of them.
  std::optional<WorldId> cluster_of(WorldId world) const;

 private:
  std::vector<WorldId> listed(WorldId world) const;
  void find_clusters();

  const Model& model_;
  Symbol box_;
  FrameConditions frame_;
  // In a symmetric frame: where the arrows into each world start.
  std::vector<std::vector<WorldId>> sources_;
  // In a Euclidean one: for each world its cluster_of(), and for each of those its worlds.
  std::vector<std::optional<WorldId>> firsts_;
  std::vector<std::vector<WorldId>> clusters_;
};

}  // namespace gnomon
