#include "check/model/access.hpp"

namespace gnomon {
namespace {

// An operator looks along its own arrows, and along those of each operator that it feeds.
bool looks_along(Kind kind, Kind arrow) {
  return (operator_of(arrow).fed_by & kind_set(kind)) != 0;
}

}  // namespace

ModelAccess::ModelAccess(const ModelTables& tables, Logic logic, Budget& budget)
    : tables_(tables),
      model_(tables.model()),
      logic_(logic),
      budget_(budget),
      ways_in_(model_.worlds.size()),
      sources_(logic.system.frame.is_symmetric ? model_.worlds.size() : 0) {
  ways_in_[0] = 1;
  for (WorldId world = 0; world < model_.worlds.size(); ++world) {
    order_varies_ = order_varies_ || !model_.worlds[world].ranks.empty();
    for (const Arrow& arrow : model_.worlds[world].arrows) {
      ++ways_in_[arrow.to];
      if (frame_of(arrow.kind, logic).is_symmetric) {
        sources_[arrow.to].push_back(world);
      }
    }
  }
}

bool ModelAccess::follows(const Viewpoint& view, const Arrow& arrow) const {
  if (!looks_along(view.kind, arrow.kind)) {
    return false;
  }
  const Operator& op = operator_of(view.kind);
  const std::vector<std::uint32_t>& ranks = model_.ranks_at(view.world);
  if (op.agents > 0 &&
      ranks[tables_.stand_in(model_.agent_group, view.agent)] != ranks[arrow.agent]) {
    return false;
  }
  if (op.persists) {
    return ranks[view.time] <= ranks[arrow.time];
  }
  return !op.timed || ranks[tables_.stand_in(model_.time_group, view.time)] == ranks[arrow.time];
}

std::vector<WorldId> ModelAccess::neighbours(const Viewpoint& view) const {
  std::vector<WorldId> found;
  const FrameConditions frame = frame_of(view.kind, logic_);
  if (frame.is_reflexive) {
    found.push_back(view.world);
  }
  const std::vector<Arrow>& arrows = model_.worlds[view.world].arrows;
  for (const Arrow& arrow : arrows) {
    if (follows(view, arrow)) {
      found.push_back(arrow.to);
    }
  }
  if (frame.is_symmetric) {
    found.insert(found.end(), sources_[view.world].begin(), sources_[view.world].end());
  }
  budget_.spend(2 + arrows.size() + found.size());
  return found;
}

std::vector<Viewpoint> ModelAccess::path_starts(const Viewpoint& view) const {
  return frame_of(view.kind, logic_).is_reflexive ? std::vector{view} : continuations(view);
}

std::vector<Viewpoint> ModelAccess::continuations(const Viewpoint& view) const {
  const auto seen_from = [&](WorldId at) {
    return Viewpoint{view.kind, at, view.agent, view.time};
  };
  std::vector<Viewpoint> found = mapped(neighbours(view), seen_from);
  // A time that is later here may be earlier at the next world, and so see more from there.
  if (order_varies_ && operator_of(view.kind).persists) {
    const std::vector<std::uint32_t>& ranks = model_.ranks_at(view.world);
    budget_.spend(ranks.size());
    for (ElementId time : tables_.domain()) {
      if (ranks[time] >= ranks[view.time]) {
        found.push_back({view.kind, view.world, view.agent, time});
      }
    }
  }
  return found;
}

}  // namespace gnomon
