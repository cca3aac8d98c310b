#include "search/ground/countermodel.hpp"

#include <algorithm>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

#include "logic/modalities.hpp"
#include "logic/sort_by.hpp"
#include "search/ground/term_model.hpp"

namespace gnomon::ground {
namespace {

auto fields(const Arrow& arrow) {
  return std::tie(arrow.to, arrow.kind, arrow.agent, arrow.time, arrow.box);
}

// Several diamonds may have one successor.
void drop_repeats(std::vector<Arrow>& arrows) {
  sort_by(arrows,
          [](const Arrow& left, const Arrow& right) { return fields(left) < fields(right); });
  const auto same = [](const Arrow& left, const Arrow& right) {
    return fields(left) == fields(right);
  };
  arrows.erase(std::unique(arrows.begin(), arrows.end(), same), arrows.end());
}

class Builder {
 public:
  Builder(const Problem& problem, const Encoding& encoding, const Orders& orders,
          const Worlds& worlds, Budget& budget)
      : problem_(problem),
        encoding_(encoding),
        orders_(orders),
        worlds_(worlds),
        budget_(budget),
        terms_(problem),
        facts_(encoding.variable_count()),
        new_ids_(worlds.size()),
        serial_boxes_(boxes_in(*problem.store, formulas_of(problem))) {
    std::erase_if(serial_boxes_, [&](Symbol box) {
      return !frame_of(*problem.store, box, problem.logic).needs_successor();
    });
  }

  std::optional<Model> build() {
    name_elements_and_facts();
    new_id(0);
    std::vector<World> kept;
    while (kept.size() < reached_.size()) {
      const WorldId old_id = reached_[kept.size()];
      if (!is_trusted(worlds_.order(old_id))) {
        return std::nullopt;
      }
      kept.push_back(world(old_id));
    }
    Model model = terms_.finish(std::move(kept));
    if (!elements_.empty()) {
      model.ranks = ranks(worlds_.order(0));
    }
    return model;
  }

 private:
  void name_elements_and_facts() {
    constexpr Work kWorkPerName = 50;
    for (Expr term : orders_.terms()) {
      budget_.spend(kWorkPerName);
      elements_.push_back(terms_.element(term));
    }
    for (sat::Var var = 0; var < facts_.size(); ++var) {
      if (encoding_.role(sat::Lit(var)) == Role::Fact) {
        budget_.spend(kWorkPerName);
        facts_[var] = terms_.fact(encoding_.formula(sat::Lit(var)).atom);
      }
    }
  }

  // The search does not swap equals in facts and terms. Nor does it follow common knowledge that
  // persists to a time which the next world puts earlier, or keep a number what it is.
  bool is_trusted(OrderId order) {
    const auto [entry, is_new] = trusted_.try_emplace(order);
    if (is_new) {
      const bool varies = orders_.ranks(order) != orders_.ranks(worlds_.order(0));
      const bool must_not_vary =
          (kinds_of(problem_) & kind_set(Kind::Common)) != 0 ||
          (problem_.logic.has_necessary_identity && problem_.sorts->has(Category::Number));
      entry->second = !orders_.has_ties(order) && !(varies && must_not_vary);
    }
    return entry->second;
  }

  World world(WorldId old_id) {
    World made;
    made.facts.reserve(worlds_.facts(old_id).size());
    for (sat::Lit fact : worlds_.facts(old_id)) {
      made.facts.push_back(facts_[fact.var()]);
    }
    made.arrows.reserve(worlds_.successors(old_id).size());
    for (const Successor& successor : worlds_.successors(old_id)) {
      const Box& box = encoding_.box(successor.diamond);
      made.arrows.push_back({.kind = box.op->kind,
                             .to = new_id(successor.world),
                             .agent = box.op->agents > 0 ? elements_[box.agent] : 0,
                             .time = box.op->timed ? elements_[box.time] : 0});
      if (box.op->kind == Kind::Necessarily) {
        made.arrows.back().box = box.modality;
      }
    }
    for (Symbol box : serial_boxes_) {
      const auto is_its = [&](const Arrow& arrow) { return arrow.modality() == box; };
      if (std::none_of(made.arrows.begin(), made.arrows.end(), is_its)) {
        made.arrows.push_back({.kind = Kind::Necessarily, .to = new_id(old_id), .box = box});
      }
    }
    drop_repeats(made.arrows);
    if (worlds_.order(old_id) != worlds_.order(0)) {
      made.ranks = ranks(worlds_.order(old_id));
    }
    budget_.spend(20 + made.facts.size() + made.arrows.size() + made.ranks.size());
    return made;
  }

  WorldId new_id(WorldId old_id) {
    if (!new_ids_[old_id]) {
      new_ids_[old_id] = static_cast<WorldId>(reached_.size());
      reached_.push_back(old_id);
    }
    return *new_ids_[old_id];
  }

  Ranks ranks(OrderId order) const {
    Ranks by_element(elements_.size());
    for (TermId term = 0; term < elements_.size(); ++term) {
      by_element[elements_[term]] = orders_.ranks(order)[term];
    }
    return by_element;
  }

  const Problem& problem_;
  const Encoding& encoding_;
  const Orders& orders_;
  const Worlds& worlds_;
  Budget& budget_;

  TermModel terms_;
  std::vector<ElementId> elements_;
  std::vector<FactId> facts_;
  std::vector<WorldId> reached_;
  std::vector<std::optional<WorldId>> new_ids_;
  std::vector<Symbol> serial_boxes_;
  std::unordered_map<OrderId, bool> trusted_;
};

}  // namespace

std::optional<Model> build_countermodel(const Problem& problem, const Encoding& encoding,
                                        const Orders& orders, const Worlds& worlds,
                                        Budget& budget) {
  return Builder(problem, encoding, orders, worlds, budget).build();
}

}  // namespace gnomon::ground
