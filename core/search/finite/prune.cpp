#include "search/finite/prune.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "logic/calculus.hpp"

namespace gnomon::finite {
namespace {

constexpr Work kPruningAllowance = 300'000;

// Whether it is the value of a term, or alone in its group.
bool is_busy(const Model& model, ElementId element) {
  const auto gives_it = [&](const FunctionTable& table) {
    return (table.places.empty() && table.otherwise == element) ||
           std::any_of(table.entries.begin(), table.entries.end(),
                       [&](const FunctionTable::Entry& entry) { return entry.value == element; });
  };
  const auto is_alike = [&](const Element& other) {
    return other.group == model.elements[element].group;
  };
  return std::any_of(model.functions.begin(), model.functions.end(), gives_it) ||
         std::count_if(model.elements.begin(), model.elements.end(), is_alike) == 1;
}

void drop_rank(std::vector<std::uint32_t>& ranks, ElementId element) {
  if (ranks.empty()) {
    return;
  }
  const std::uint32_t dropped = ranks[element];
  ranks.erase(ranks.begin() + element);
  if (std::find(ranks.begin(), ranks.end(), dropped) == ranks.end()) {
    for (std::uint32_t& rank : ranks) {
      rank -= rank > dropped ? 1 : 0;
    }
  }
}

Model without(Model model, ElementId element) {
  const auto renumber = [&](ElementId& id) { id -= id >= element && id > 0 ? 1 : 0; };
  const auto mentions = [&](const auto& row) {
    return std::find(row.args.begin(), row.args.end(), element) != row.args.end();
  };
  model.elements.erase(model.elements.begin() + element);
  drop_rank(model.ranks, element);
  for (FunctionTable& table : model.functions) {
    std::erase_if(table.entries, mentions);
    renumber(table.otherwise);
    for (FunctionTable::Entry& entry : table.entries) {
      std::for_each(entry.args.begin(), entry.args.end(), renumber);
      renumber(entry.value);
    }
  }
  std::vector<FactId> new_ids;
  FactId kept = 0;
  for (const Fact& fact : model.facts) {
    new_ids.push_back(mentions(fact) ? 0 : kept++);
  }
  for (World& world : model.worlds) {
    drop_rank(world.ranks, element);
    std::erase_if(world.facts, [&](FactId fact) { return mentions(model.facts[fact]); });
    for (FactId& fact : world.facts) {
      fact = new_ids[fact];
    }
    std::erase_if(world.arrows, [&](const Arrow& arrow) {
      const Operator& op = operator_of(arrow.kind);
      return (op.agents > 0 && arrow.agent == element) || (op.timed && arrow.time == element);
    });
    for (Arrow& arrow : world.arrows) {
      renumber(arrow.agent);
      renumber(arrow.time);
    }
  }
  std::erase_if(model.facts, mentions);
  for (Fact& fact : model.facts) {
    std::for_each(fact.args.begin(), fact.args.end(), renumber);
  }
  return model;
}

}  // namespace

void keep_reachable_worlds(Model& model) {
  constexpr WorldId kUnreached = std::numeric_limits<WorldId>::max();
  std::vector<WorldId> numbers(model.worlds.size(), kUnreached);
  numbers[0] = 0;
  std::vector<World> kept;
  kept.reserve(model.worlds.size());
  kept.push_back(std::move(model.worlds[0]));
  for (std::size_t next = 0; next < kept.size(); ++next) {
    for (Arrow& arrow : kept[next].arrows) {
      if (numbers[arrow.to] == kUnreached) {
        numbers[arrow.to] = static_cast<WorldId>(kept.size());
        kept.push_back(std::move(model.worlds[arrow.to]));
      }
      arrow.to = numbers[arrow.to];
    }
  }
  model.worlds = std::move(kept);
}

void drop_idle_elements(Model& model, const Referee& referee, Budget& budget) {
  const Work deadline = budget.spent() + kPruningAllowance;
  for (auto count = static_cast<ElementId>(model.elements.size());
       count > 0 && budget.spent() < deadline; --count) {
    budget.spend(1000 + 20 * (model.elements.size() + model.facts.size()));
    if (is_busy(model, count - 1)) {
      continue;
    }
    if (Model smaller = without(model, count - 1); !referee.fault_in(smaller)) {
      model = std::move(smaller);
    }
  }
}

}  // namespace gnomon::finite
