#include "report/english/model_ranking.hpp"

#include "check/model/betterness.hpp"
#include "evidence/answer.hpp"
#include "logic/modalities.hpp"
#include "logic/substitution.hpp"
#include "report/english/shown.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostConditionals = 24;

class RankPainter {
 public:
  RankPainter(Picture& picture, const Problem& problem, const Model& model, const ModelNames& names,
              ModelTruth& truth)
      : picture_(picture),
        problem_(problem),
        store_(*problem.store),
        system_(*problem.logic.preference),
        model_(model),
        names_(names),
        truth_(truth),
        formulas_(formulas_of(existence_problem(problem))) {}

  void paint() {
    const std::size_t standpoints = has_other_standpoints() ? model_.worlds.size() : 1;
    for (WorldId standpoint = 0; standpoint < standpoints; ++standpoint) {
      picture_.rankings.push_back({ranks_from(standpoint)});
      for (Expr formula : formulas_) {
        add_conditionals(formula, formula, standpoint);
      }
    }
    system_.is_centred ? remark_on_closeness() : remark_on_betterness();
  }

 private:
  // Only a conditional that is asked about at another world looks at that world's order.
  bool has_other_standpoints() const {
    const auto nests_one = [&](Expr part) {
      const auto has_one = [&](Expr inner) { return store_.contains(inner, kind_set(Kind::Best)); };
      const Args inner = store_.args(part);
      return store_.kind(part) >= Kind::Best && std::any_of(inner.begin(), inner.end(), has_one);
    };
    return system_.is_centred && any_part(store_, formulas_, nests_one);
  }

  // The worlds of a circle come last.
  std::vector<Tuple> ranks_from(WorldId standpoint) const {
    std::vector<Tuple> ranks = ranks_of_worlds(model_, standpoint);
    Tuple others;
    for (WorldId world = 0; world < model_.worlds.size(); ++world) {
      const auto has_it = [&](const Tuple& rank) {
        return std::count(rank.begin(), rank.end(), world) > 0;
      };
      if (std::none_of(ranks.begin(), ranks.end(), has_it)) {
        others.push_back(world);
      }
    }
    if (!others.empty()) {
      ranks.push_back(std::move(others));
    }
    return ranks;
  }

  // `shown` has the name of each chosen thing for its variable.
  void add_conditionals(Expr formula, Expr shown, WorldId standpoint) {
    std::vector<Picture::Conditional>& listed = picture_.rankings.back().conditionals;
    if (!store_.contains(formula, kind_set(Kind::Best)) || listed.size() == kMostConditionals) {
      return;
    }
    if (is_quantifier(store_.kind(formula))) {
      for (const ElementId thing : truth_.range_of(formula)) {
        things_.push_back(thing);
        add_conditionals(store_.arg(formula, 0), instantiate(store_, shown, names_.term(thing)),
                         standpoint);
        things_.pop_back();
      }
      return;
    }
    // P(ψ | φ) is listed as it is written.
    const Expr conditional =
        is_permission(store_, *problem_.dialect, formula) ? store_.arg(formula, 0) : formula;
    if (store_.kind(conditional) == Kind::Best) {
      add_once(listed,
               {text_of(problem_, shown), truth_.value(formula, standpoint, things_) == Truth::True,
                truth_.worlds_seen(conditional, standpoint, things_)});
      shown = conditional == formula ? shown : store_.arg(shown, 0);
    }
    for (std::size_t place = 0; place < store_.args(conditional).size(); ++place) {
      add_conditionals(store_.arg(conditional, place), store_.arg(shown, place), standpoint);
    }
  }

  void remark_on_closeness() {
    for (WorldId world = 0; world < picture_.rankings.size(); ++world) {
      const auto spheres = mapped(picture_.rankings[world].ranks, [](const Tuple& rank) {
        return listed(mapped(rank, world_name), kWholeList);
      });
      picture_.worlds[world].remarks.push_back("closest first: " + joined(spheres, "; "));
    }
  }

  void remark_on_betterness() {
    for (WorldId world = 0; world < model_.worlds.size(); ++world) {
      std::vector<std::string> beaten;
      for (const auto& [better, worse] : model_.worlds.front().betterness) {
        if (better == world) {
          beaten.push_back(world_name(worse));
        }
      }
      if (!beaten.empty()) {
        picture_.worlds[world].remarks.push_back("better than " + listed(beaten, kWholeList));
      }
    }
  }

  Picture& picture_;
  const Problem& problem_;
  Store& store_;
  const Preference& system_;
  const Model& model_;
  const ModelNames& names_;
  ModelTruth& truth_;
  const std::vector<Expr> formulas_;
  Environment things_;
};

}  // namespace

void add_rankings(Picture& picture, const Problem& problem, const Model& model,
                  const ModelNames& names, ModelTruth& truth) {
  RankPainter(picture, problem, model, names, truth).paint();
}

}  // namespace gnomon
