#include "check/model/box_access.hpp"

#include <algorithm>
#include <numeric>

namespace gnomon {

BoxAccess::BoxAccess(const Model& model, Symbol box, FrameConditions frame)
    : model_(model), box_(box), frame_(frame) {
  if (frame.is_euclidean) {
    find_clusters();
  } else if (frame.is_symmetric) {
    sources_.resize(model.worlds.size());
    for (WorldId world = 0; world < model.worlds.size(); ++world) {
      for (WorldId seen : listed(world)) {
        sources_[seen].push_back(world);
      }
    }
  }
}

BoxAccess::BoxAccess(const Model& model)
    : model_(model),
      box_(Store::builtin(Kind::Necessarily)),
      frame_(kSystems.back().frame),
      firsts_(model.worlds.size(), 0),
      clusters_(1, std::vector<WorldId>(model.worlds.size())) {
  std::iota(clusters_[0].begin(), clusters_[0].end(), 0);
}

std::vector<WorldId> BoxAccess::listed(WorldId world) const {
  std::vector<WorldId> seen;
  for (const Arrow& arrow : model_.worlds[world].arrows) {
    if (arrow.modality() == box_) {
      seen.push_back(arrow.to);
    }
  }
  return seen;
}

void BoxAccess::find_clusters() {
  const std::size_t count = model_.worlds.size();
  std::vector<bool> is_seen(count, frame_.is_reflexive);
  for (WorldId world = 0; world < count; ++world) {
    for (WorldId seen : listed(world)) {
      is_seen[seen] = true;
      is_seen[world] = is_seen[world] || frame_.is_symmetric;
    }
  }
  // The worlds that one world sees are in one cluster, and so is that world if it is seen.
  std::vector<std::vector<WorldId>> links(count);
  for (WorldId world = 0; world < count; ++world) {
    const std::vector<WorldId> targets = listed(world);
    for (WorldId target : targets) {
      const WorldId fellow = is_seen[world] ? world : targets.front();
      links[fellow].push_back(target);
      links[target].push_back(fellow);
    }
  }
  firsts_.resize(count);
  clusters_.resize(count);
  for (WorldId first = 0; first < count; ++first) {
    if (!is_seen[first] || firsts_[first]) {
      continue;
    }
    std::vector<WorldId>& cluster = clusters_[first];
    cluster = {first};
    firsts_[first] = first;
    for (std::size_t next = 0; next < cluster.size(); ++next) {
      for (WorldId linked : links[cluster[next]]) {
        if (!firsts_[linked]) {
          firsts_[linked] = first;
          cluster.push_back(linked);
        }
      }
    }
  }
}

std::optional<WorldId> BoxAccess::cluster_of(WorldId world) const {
  return frame_.is_euclidean ? firsts_[world] : std::nullopt;
}

std::vector<WorldId> BoxAccess::neighbours(WorldId world) const {
  if (const std::optional<WorldId> first = cluster_of(world)) {
    std::vector<WorldId> cluster = clusters_[*first];
    std::iter_swap(cluster.begin(), std::find(cluster.begin(), cluster.end(), world));
    return cluster;
  }
  std::vector<WorldId> seen = listed(world);
  if (frame_.is_euclidean) {
    return frame_.is_transitive && !seen.empty() ? neighbours(seen.front()) : seen;
  }
  if (frame_.is_reflexive) {
    seen.insert(seen.begin(), world);
  }
  if (frame_.is_symmetric) {
    seen.insert(seen.end(), sources_[world].begin(), sources_[world].end());
  }
  return seen;
}

}  // namespace gnomon
