#include "report/english/model_arrows.hpp"

#include <algorithm>
#include <map>

#include "check/model/access.hpp"
#include "logic/modalities.hpp"
#include "logic/sort_by.hpp"
#include "text/print/grammar.hpp"
#include "text/print/print.hpp"

namespace gnomon {
namespace {

using Labels = std::map<std::pair<WorldId, WorldId>, std::vector<std::string>>;

std::vector<Picture::Edge> edges_of(Labels labels) {
  std::vector<Picture::Edge> edges;
  for (auto& [ends, texts] : labels) {
    edges.push_back({ends.first, ends.second, std::move(texts)});
  }
  return edges;
}

class ArrowPainter {
 public:
  ArrowPainter(Picture& picture, const Problem& problem, const ModelTables& tables,
               const ModelNames& names, Budget& budget)
      : picture_(picture),
        store_(*problem.store),
        dialect_(*problem.dialect),
        tables_(tables),
        model_(tables.model()),
        names_(names),
        access_(problem, tables, budget),
        modalities_(modalities_in_play(problem)) {}

  void paint() {
    for (WorldId world = 0; world < model_.worlds.size(); ++world) {
      for (const Arrow& arrow : model_.worlds[world].arrows) {
        listed_[{world, arrow.to}].push_back(label_of(arrow));
      }
      for (const Symbol modality : modalities_) {
        if (store_.kind(modality) == Kind::Necessarily) {
          add_for_box(world, modality);
        } else {
          add_for_attitude(world, operator_of(store_.kind(modality)));
        }
      }
    }
    picture_.edges = edges_of(std::move(listed_));
    picture_.implied = edges_of(std::move(implied_));
  }

 private:
  std::string label_of(const Arrow& arrow) const {
    const Operator& op = operator_of(arrow.kind);
    if (!op.timed) {
      return box_sign(store_, dialect_, arrow.box);
    }
    std::string attitude =
        op.agents > 0 ? with_verb(names_.of(arrow.agent), op.verb) : std::string(op.noun);
    if (is_timeless(tables_, names_)) {
      return attitude;
    }
    const std::string& time = names_.of(arrow.time);
    if (time == "now" && !dialect_.shows_now) {
      return attitude;
    }
    return attitude + (op.persists ? ", until " : time == "now" ? ", " : ", at ") + time;
  }

  void imply(WorldId from, WorldId to, const std::string& label) {
    const auto has_it = [&](const Labels& labels) {
      const auto found = labels.find({from, to});
      return found != labels.end() &&
             std::count(found->second.begin(), found->second.end(), label) > 0;
    };
    if (!has_it(listed_) && !has_it(implied_)) {
      implied_[{from, to}].push_back(label);
    }
  }

  void add_for_box(WorldId world, Symbol box) {
    const Viewpoint view{.kind = Kind::Necessarily, .world = world, .box = box};
    std::vector<WorldId> seen = access_.worlds_seen(view);
    const std::string sign = box_sign(store_, dialect_, box);
    if (seen.empty()) {
      picture_.worlds[world].remarks.push_back(sign + " sees no world");
    }
    // The clusters of several operators would overlap.
    const std::optional<WorldId> first = access_.cluster_of(view);
    if (!first || seen.size() == 1 || modalities_.size() > 1) {
      for (WorldId to : seen) {
        imply(world, to, sign);
      }
    } else if (*first == world) {
      std::sort(seen.begin(), seen.end());
      picture_.clusters.push_back({std::move(seen), sign + ": each sees each, and itself"});
    }
  }

  void add_for_attitude(WorldId world, const Operator& op) {
    const bool is_reflexive = access_.frame_of({op.kind, world}).is_reflexive;
    if (is_reflexive) {
      imply(world, world, std::string(op.noun));
    }
    // No other operator's arrows count for these.
    if (op.kind == Kind::Believes || op.kind == Kind::Intends) {
      return;
    }
    // An arrow holds at every earlier time too, so the latest says it all.
    Tuple times = tables_.members(model_.time_group);
    const std::vector<std::uint32_t>& ranks = model_.ranks_at(world);
    sort_by(times, [&](ElementId one, ElementId other) { return ranks[one] > ranks[other]; });
    for (ElementId agent : op.agents > 0 ? tables_.members(model_.agent_group) : Tuple{0}) {
      std::vector<bool> is_drawn(model_.worlds.size());
      is_drawn[world] = is_reflexive;
      for (ElementId time : times) {
        for (WorldId to : access_.worlds_seen({op.kind, world, agent, time})) {
          if (!is_drawn[to]) {
            imply(world, to, label_of({op.kind, to, agent, time}));
          }
          is_drawn[to] = true;
        }
      }
    }
  }

  Picture& picture_;
  const Store& store_;
  const Dialect& dialect_;
  const ModelTables& tables_;
  const Model& model_;
  const ModelNames& names_;
  ModelAccess access_;
  std::vector<Symbol> modalities_;
  Labels listed_;
  Labels implied_;
};

}  // namespace

bool is_timeless(const ModelTables& tables, const ModelNames& names) {
  const std::vector<ElementId>& times = tables.members(tables.model().time_group);
  return times.size() == 1 && names.of(times[0]) == "now";
}

void add_arrows(Picture& picture, const Problem& problem, const ModelTables& tables,
                const ModelNames& names, Budget& budget) {
  ArrowPainter(picture, problem, tables, names, budget).paint();
}

}  // namespace gnomon
