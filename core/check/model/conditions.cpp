#include "check/model/conditions.hpp"

#include <algorithm>
#include <map>

#include "check/check.hpp"
#include "check/model/access.hpp"
#include "check/model/betterness.hpp"
#include "logic/modalities.hpp"

namespace gnomon {
namespace {

// For each world, those that it sees, in rising order.
using Sights = std::vector<std::vector<WorldId>>;

Sights sights_of(const ModelAccess& access, Viewpoint view, std::size_t worlds) {
  Sights sights;
  for (view.world = 0; view.world < worlds; ++view.world) {
    std::vector<WorldId>& seen = sights.emplace_back(access.worlds_seen(view));
    std::sort(seen.begin(), seen.end());
    seen.erase(std::unique(seen.begin(), seen.end()), seen.end());
  }
  return sights;
}

void check_sights(const Sights& sights, FrameConditions frame, Budget& budget) {
  const auto sees_all_that = [&](WorldId one, WorldId other) {
    budget.spend(1 + sights[one].size());
    return std::includes(sights[one].begin(), sights[one].end(), sights[other].begin(),
                         sights[other].end());
  };
  for (WorldId world = 0; world < sights.size(); ++world) {
    require(!frame.is_serial || !sights[world].empty(),
            "an attitude fits no world, against axiom D");
    for (WorldId seen : sights[world]) {
      require(!frame.is_symmetric ||
                  std::binary_search(sights[seen].begin(), sights[seen].end(), world),
              "an attitude's arrow has none back, against axiom B");
      require(!frame.is_transitive || sees_all_that(world, seen),
              "an attitude's arrows are not transitive, against axiom 4");
      require(!frame.is_euclidean || sees_all_that(seen, world),
              "an attitude's arrows are not Euclidean, against axiom 5");
    }
  }
}

void check_attitude(const Problem& problem, const ModelTables& tables, const ModelAccess& access,
                    Kind kind, Budget& budget) {
  const Model& model = tables.model();
  const Tuple agents = operator_of(kind).agents > 0 ? tables.members(model.agent_group) : Tuple{0};
  for (ElementId time : tables.domain()) {
    if (!model.is_of(time, problem.sorts->time.category())) {
      continue;
    }
    for (ElementId agent : agents) {
      const Viewpoint view{kind, 0, agent, time};
      check_sights(sights_of(access, view, model.worlds.size()), access.frame_of(view), budget);
    }
  }
}

// For each element, the first that equals it. A number is some rational at each world, and keeps
// its value only if it keeps its place among the others. So how many are below it is added.
Tuple identities_at(const Problem& problem, const Model& model, WorldId world) {
  const auto is_number = [&](ElementId element) {
    return problem.sorts->has(Category::Number) && model.is_of(element, Category::Number);
  };
  const std::vector<std::uint32_t>& ranks = model.ranks_at(world);
  std::vector<std::uint32_t> of_numbers;
  for (ElementId element = 0; element < ranks.size(); ++element) {
    if (is_number(element)) {
      of_numbers.push_back(ranks[element]);
    }
  }
  std::sort(of_numbers.begin(), of_numbers.end());
  std::map<std::uint32_t, ElementId> firsts;
  Tuple identities;
  for (ElementId element = 0; element < ranks.size(); ++element) {
    identities.push_back(firsts.try_emplace(ranks[element], element).first->second);
    if (is_number(element)) {
      const auto place = std::lower_bound(of_numbers.begin(), of_numbers.end(), ranks[element]);
      identities.push_back(static_cast<ElementId>(place - of_numbers.begin()));
    }
  }
  return identities;
}

}  // namespace

void check_identity(const Problem& problem, const Model& model, Budget& budget) {
  const auto require_same = [&](WorldId one, WorldId other) {
    if (&model.ranks_at(one) != &model.ranks_at(other)) {
      budget.spend(20 * model.elements.size());
      require(identities_at(problem, model, one) == identities_at(problem, model, other),
              "what is equal changes along a box, though identity is necessary");
    }
  };
  for (WorldId world = 0; problem.logic.has_necessary_identity && world < model.worlds.size();
       ++world) {
    if (problem.logic.preference != nullptr) {
      require_same(0, world);
    }
    for (const Arrow& arrow : model.worlds[world].arrows) {
      if (arrow.kind == Kind::Necessarily) {
        require_same(world, arrow.to);
      }
    }
  }
}

void check_frame_conditions(const Problem& problem, const ModelTables& tables, Budget& budget) {
  if (const Preference* system = problem.logic.preference) {
    const auto name = [](WorldId world) { return "world " + std::to_string(world); };
    if (const auto fault = fault_in_betterness(*system, tables.model(), name, budget)) {
      throw Rejected("the order is not one of system " + std::string(system->name) + ": " + *fault);
    }
  }
  const Store& store = *problem.store;
  const ModelAccess access(problem, tables, budget);
  for (Symbol modality : modalities_in_play(problem)) {
    const Kind kind = store.kind(modality);
    if (problem.logic.attitude_systems.contains(kind)) {
      check_attitude(problem, tables, access, kind, budget);
    }
    if (kind != Kind::Necessarily || !frame_of(store, modality, problem.logic).needs_successor()) {
      continue;
    }
    for (WorldId world = 0; world < tables.model().worlds.size(); ++world) {
      const Viewpoint view{.kind = kind, .world = world, .box = modality};
      require(access.cluster_of(view) || !access.neighbours(view).empty(),
              "a world has no possible world, against axiom D");
    }
  }
}

}  // namespace gnomon
