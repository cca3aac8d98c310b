#include "check/model/access.hpp"

#include <set>

#include "logic/modalities.hpp"

namespace gnomon {
namespace {

// An operator looks along its own arrows, and along those of each operator that it feeds.
bool looks_along(Kind kind, Kind arrow) {
  return (operator_of(arrow).fed_by & kind_set(kind)) != 0;
}

}  // namespace

ModelAccess::ModelAccess(const Problem& problem, const ModelTables& tables, Budget& budget)
    : store_(*problem.store),
      logic_(problem.logic),
      tables_(tables),
      model_(tables.model()),
      budget_(budget),
      ways_in_(model_.worlds.size()) {
  ways_in_[0] = 1;
  for (const World& world : model_.worlds) {
    order_varies_ = order_varies_ || !world.ranks.empty();
    for (const Arrow& arrow : world.arrows) {
      ++ways_in_[arrow.to];
    }
  }
}

const BoxAccess& ModelAccess::access_of(Symbol box) const {
  const auto known = boxes_.find(box);
  if (known != boxes_.end()) {
    return known->second;
  }
  budget_.spend(model_.worlds.size());
  if (logic_.preference != nullptr) {
    return boxes_.try_emplace(box, model_).first->second;
  }
  return boxes_.try_emplace(box, model_, box, gnomon::frame_of(store_, box, logic_)).first->second;
}

FrameConditions ModelAccess::frame_of(const Viewpoint& view) const {
  const Symbol modality = view.kind == Kind::Necessarily ? view.box : Store::builtin(view.kind);
  return gnomon::frame_of(store_, modality, logic_);
}

std::optional<WorldId> ModelAccess::cluster_of(const Viewpoint& view) const {
  return view.kind == Kind::Necessarily ? access_of(view.box).cluster_of(view.world) : std::nullopt;
}

// The conditions that a problem sets for an attitude are tested, and not brought about.
bool ModelAccess::follows_paths(const Viewpoint& view) const {
  if (view.kind != Kind::Necessarily) {
    return operator_of(view.kind).frame.is_transitive;
  }
  const FrameConditions frame = frame_of(view);
  return frame.is_transitive && !frame.is_euclidean;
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
  const std::vector<Arrow>& arrows = model_.worlds[view.world].arrows;
  std::vector<WorldId> found;
  if (view.kind == Kind::Necessarily) {
    found = access_of(view.box).neighbours(view.world);
  } else {
    found.assign(frame_of(view).is_reflexive ? 1 : 0, view.world);
    for (const Arrow& arrow : arrows) {
      if (follows(view, arrow)) {
        found.push_back(arrow.to);
      }
    }
  }
  budget_.spend(2 + arrows.size() + found.size());
  return found;
}

std::vector<WorldId> ModelAccess::worlds_seen(const Viewpoint& view) const {
  if (!follows_paths(view)) {
    return neighbours(view);
  }
  std::vector<Viewpoint> views = path_starts(view);
  std::set<std::pair<ElementId, WorldId>> seen;
  std::vector<WorldId> worlds;
  for (std::size_t next = 0; next < views.size(); ++next) {
    const Viewpoint reached = views[next];
    if (seen.emplace(reached.time, reached.world).second) {
      worlds.push_back(reached.world);
      const std::vector<Viewpoint> further = continuations(reached);
      views.insert(views.end(), further.begin(), further.end());
    }
  }
  return worlds;
}

std::vector<Viewpoint> ModelAccess::path_starts(const Viewpoint& view) const {
  return frame_of(view).is_reflexive ? std::vector{view} : continuations(view);
}

std::vector<Viewpoint> ModelAccess::continuations(const Viewpoint& view) const {
  const auto seen_from = [&](WorldId at) {
    return Viewpoint{view.kind, at, view.agent, view.time, view.box};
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
