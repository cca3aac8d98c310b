// The part of double effect that the laws and utilities settle: effects, sums, and means.
#include <algorithm>
#include <map>

#include "check/check.hpp"
#include "check/dilemma/double_effect.hpp"
#include "check/dilemma/effects.hpp"
#include "check/dilemma/picture.hpp"
#include "check/timeline/timeline.hpp"
#include "logic/connectives.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {
namespace {

Expr forbidden(Store& store, Expr action) {
  return store.named(Kind::Predicate, "Forbidden", Args(&action, 1));
}

// The agent takes each rank above the lowest to exclude it. Ranks that go unmentioned are left out.
std::optional<Assumption> hierarchy(const Problem& problem) {
  Store& store = *problem.store;
  const Expr action = store.bound(0);
  std::vector<Expr> ranks;
  for (Expr part : all_parts(store, formulas_of(problem))) {
    for (const char* rank : {"Neutral", "Obligatory", "Supererogatory"}) {
      if (store.kind(part) == Kind::Predicate && store.name(part) == rank &&
          store.args(part).size() == 1) {
        const Expr atom = store.apply(store.head(part), {action});
        if (std::find(ranks.begin(), ranks.end(), atom) == ranks.end()) {
          ranks.push_back(atom);
        }
      }
    }
  }
  if (ranks.empty()) {
    return std::nullopt;
  }
  const Expr allowed = store.make(Kind::Not, {forbidden(store, action)});
  const Expr rule = store.quantify(
      Kind::Forall, "x", store.make(Kind::Implies, {junction(store, Kind::Or, ranks), allowed}));
  return Assumption{"hierarchy", belief_in(problem, {rule})};
}

class Weigher {
 public:
  Weigher(const Problem& problem, const TimelineSource& source, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        dilemma_(*problem.dilemma),
        source_(source),
        budget_(budget),
        time_(store_.named(Kind::Numeral, std::to_string(dilemma_.time))),
        idle_(replay({}).course),
        effects_(problem, idle_, budget) {}

  Weighing run() {
    const Vocabulary& words = problem_.causation->words;
    const bool varies =
        assumptions_mention(problem_, [&](Symbol symbol) { return words.is_timed(symbol); });
    for (Expr option : dilemma_.options) {
      const Replay chosen = replay({option});
      if (varies || weighing_.attitudes.empty()) {
        weighing_.attitudes.push_back(attitudes_in(problem_, chosen.course, budget_));
      }
      if (weighing_.prospects.empty()) {
        ask_about_picture();
      }
      weighing_.prospects.push_back(weigh(option, chosen));
    }
    return std::move(weighing_);
  }

 private:
  Replay replay(const Scenario& scenario) {
    return check_timeline(problem_, scenario, source_(scenario), budget_);
  }

  void ask_about_picture() {
    for (const Literal& belief : dilemma_.beliefs) {
      weighing_.picture_questions.push_back(ask(belief_in(problem_, belief), true));
    }
    const Expr picture = dilemma_.doubts.empty() ? truth_value(store_, true)
                                                 : doubted_picture(problem_, idle_, budget_);
    if (store_.kind(picture) != Kind::True) {
      weighing_.picture_questions.push_back(ask(belief_in(problem_, {picture, false}), false));
    }
  }

  std::size_t ask(Kind attitude, Expr content, bool should_follow) {
    const Expr formula = store_.make(attitude, {dilemma_.agent, time_, content});
    return ask(with_sorts(store_, *problem_.sorts, formula), should_follow);
  }

  std::size_t ask(Expr formula, bool should_follow) {
    const std::size_t scope = weighing_.attitudes.size() - 1;
    const auto [place, is_new] = asked_.try_emplace({scope, formula}, weighing_.questions.size());
    if (is_new) {
      weighing_.questions.push_back({scope, formula, should_follow});
    }
    return place->second;
  }

  Prospect weigh(Expr option, const Replay& chosen) {
    Prospect prospect{effects_.of(chosen.course)};
    prospect.permission_question =
        ask(Kind::Believes, store_.make(Kind::Not, {forbidden(store_, option)}), true);
    prospect.confusion_question = ask(Kind::Believes, truth_value(store_, false), false);
    std::vector<Expr> gains;
    std::vector<Expr> losses;
    std::vector<Expr> victims;
    for (Effect& effect : prospect.effects) {
      effect.question = ask(Kind::Intends, effects_.content(effect), effect.good);
      (effect.good ? gains : losses).push_back(effect.utility);
      if (!effect.good && (victims.empty() || victims.back() != effect.bearer)) {
        victims.push_back(effect.bearer);
      }
    }
    prospect.benefit = sum_of(store_, budget_, gains);
    prospect.harm = sum_of(store_, budget_, losses);
    prospect.net = sum_of(store_, budget_, std::vector{prospect.benefit, prospect.harm});

    for (std::size_t next = 0; !gains.empty() && next < victims.size() && !prospect.uses_harm();) {
      prospect.removals.push_back(take_out(victims[next++], option, chosen, prospect.effects));
    }
    if (prospect.uses_harm() && dilemma_.allows_self_sacrifice) {
      prospect.sacrifice_question = ask(Kind::Knows, are_herself(victims), true);
    }
    return prospect;
  }

  Removal take_out(Expr victim, Expr option, const Replay& chosen,
                   const std::vector<Effect>& effects) {
    Removal removal{victim, !chosen.influential.contains(victim)};
    const std::optional<Replay> without =
        removal.is_bystander ? std::nullopt : std::optional(replay({option, victim}));
    for (std::size_t position = 0; position < effects.size(); ++position) {
      const Effect& effect = effects[position];
      budget_.spend(without ? 4 * problem_.causation->horizon : 1);
      const bool is_lost = effect.good && (without ? !comes_about(store_, effect, without->course)
                                                   : effect.brought_about &&
                                                         mentions(store_, effect.fluent, victim));
      if (is_lost) {
        removal.lost.push_back(position);
      }
    }
    return removal;
  }

  Expr are_herself(const std::vector<Expr>& victims) {
    const Expr herself = store_.make(Kind::Self, {dilemma_.agent});
    std::vector<Expr> identities = mapped(victims, [&](Expr victim) {
      return store_.make(Kind::Equal, {victim, herself});
    });
    return junction(store_, Kind::And, std::move(identities));
  }

  const Problem& problem_;
  Store& store_;
  const Dilemma& dilemma_;
  const TimelineSource& source_;
  Budget& budget_;
  Expr time_;
  Course idle_;
  Effects effects_;
  Weighing weighing_;
  std::map<std::pair<std::size_t, Expr>, std::size_t> asked_;
};

}  // namespace

Reduction attitudes_in(const Problem& problem, const Course& course, Budget& budget) {
  const auto is_closed = [&](Symbol symbol) { return problem.causation->is_closed(symbol); };
  const Problem attitudes = without_laws(problem);
  const KindSet comparisons = kind_set(Kind::Member) | kind_set(Kind::Equal);
  const bool compares_names = (kinds_of(attitudes) & comparisons) != 0;
  Reduction reduction = compares_names || assumptions_mention(problem, is_closed)
                            ? reduce(problem, course, budget)
                            : Reduction{attitudes, attitudes};
  if (const std::optional<Assumption> ranks = hierarchy(problem)) {
    reduction.to_prove.assumptions.push_back(*ranks);
    if (reduction.to_refute) {
      reduction.to_refute->assumptions.push_back(*ranks);
    }
  }
  return reduction;
}

Weighing weigh_options(const Problem& problem, const TimelineSource& source, Budget& budget) {
  return Weigher(problem, source, budget).run();
}

Problem problem_of(const Weighing& weighing, const std::vector<std::size_t>& questions,
                   Status status) {
  require(!questions.empty() && (status == Status::Proved || status == Status::Refuted),
          "a finding answers nothing");
  std::vector<Expr> formulas;
  for (const std::size_t question : questions) {
    require(question < weighing.questions.size(), "a finding answers an unknown question");
    require(weighing.questions[question].scope == weighing.questions[questions[0]].scope,
            "a finding mixes the questions of different options");
    formulas.push_back(weighing.questions[question].formula);
  }
  Problem problem = weighing.attitudes[weighing.questions[questions[0]].scope].problem_for(status);
  problem.goal = junction(*problem.store, status == Status::Proved ? Kind::And : Kind::Or,
                          std::move(formulas));
  return problem;
}

}  // namespace gnomon::ethics
