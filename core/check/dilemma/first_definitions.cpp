#include "check/dilemma/first_definitions.hpp"

#include <algorithm>

#include "check/dilemma/attitudes.hpp"
#include "check/dilemma/effects.hpp"
#include "check/dilemma/verdict.hpp"
#include "logic/connectives.hpp"

namespace gnomon::ethics {
namespace {

bool uses_harm(const Prospect& prospect) {
  return !prospect.tests.empty() && !prospect.tests.back().lost.empty();
}

bool brings_every_good(const Prospect& rival, const Prospect& own) {
  return std::all_of(own.effects.begin(), own.effects.end(), [&](const Effect& effect) {
    const auto is_match = [&](const Effect& other) { return includes(other, effect); };
    return !effect.good || std::any_of(rival.effects.begin(), rival.effects.end(), is_match);
  });
}

class FirstAssessor {
 public:
  FirstAssessor(const Problem& problem, const Judgement& judgement)
      : problem_(problem),
        store_(*problem.store),
        survey_(judgement.survey),
        answers_(answers_of(judgement)) {}

  Assessment assess(const Prospect& prospect) {
    return {{by_answer(*prospect.permission_question),
             {standing_of(exceeds_threshold({prospect.net}))},
             intends_enough_good(prospect),
             intends_no_harm(prospect),
             harm_is_no_means(prospect),
             harm_is_unavoidable(prospect)}};
  }

 private:
  Ruling by_answer(std::size_t question) const {
    return {.standing = answers_[question], .questions = {question}};
  }

  bool exceeds_threshold(const std::vector<Expr>& utilities) {
    return exceeds(store_, sum_of(store_, budget_, utilities), problem_.dilemma->threshold);
  }

  Ruling intends_enough_good(const Prospect& prospect) {
    Ruling ruling;
    std::vector<Expr> surely = {prospect.harm};
    std::vector<Expr> possibly = {prospect.harm};
    for (const Effect& effect : prospect.effects) {
      if (!effect.good) {
        continue;
      }
      ruling.questions.push_back(effect.question);
      if (answers_[effect.question] == Standing::Met) {
        surely.push_back(effect.utility);
      }
      if (answers_[effect.question] != Standing::Failed) {
        possibly.push_back(effect.utility);
      }
    }
    if (possibly.size() == 1 || !exceeds_threshold(possibly)) {
      ruling.standing = Standing::Failed;
    } else if (surely.size() > 1 && exceeds_threshold(surely)) {
      ruling.standing = Standing::Met;
    }
    return ruling;
  }

  Ruling intends_no_harm(const Prospect& prospect) const {
    Ruling ruling{Standing::Met};
    for (const Effect& effect : prospect.effects) {
      if (!effect.good) {
        ruling.questions.push_back(effect.question);
        ruling.standing = both(ruling.standing, opposite(answers_[effect.question]));
      }
    }
    return ruling;
  }

  Ruling harm_is_no_means(const Prospect& prospect) const {
    const std::optional<Expr> knowledge = first_sacrifice_question(problem_, prospect);
    for (std::size_t question = 0; knowledge && question < survey_.questions.size(); ++question) {
      if (survey_.questions[question] == Question{prospect.scope, *knowledge, true}) {
        return by_answer(question);
      }
    }
    return {standing_of(!uses_harm(prospect))};
  }

  Ruling harm_is_unavoidable(const Prospect& prospect) const {
    Ruling ruling{Standing::Met};
    for (std::size_t other = 0;
         other < survey_.prospects.size() && ruling.standing != Standing::Failed; ++other) {
      const Prospect& rival = survey_.prospects[other];
      const Ruling allowed = by_answer(*rival.permission_question);
      if (allowed.standing != Standing::Failed && exceeds(store_, rival.harm, prospect.harm) &&
          brings_every_good(rival, prospect)) {
        ruling = {.standing = opposite(allowed.standing),
                  .witnesses = {problem_.dilemma->options[other]},
                  .questions = allowed.questions};
      }
    }
    return ruling;
  }

  const Problem& problem_;
  Store& store_;
  const Survey& survey_;
  std::vector<Standing> answers_;
  Budget budget_ = replay_budget();
};

}  // namespace

void test_as_first_defined(const Store& store, const Replay& chosen,
                           const std::function<Course(Expr)>& without, Prospect& prospect) {
  const std::vector<Effect>& effects = prospect.effects;
  for (Expr victim : victims_of(prospect)) {
    if (!effects.front().good || uses_harm(prospect)) {
      return;
    }
    MeansTest test{.removed = {victim}, .has_timeline = chosen.influential.contains(victim)};
    const std::optional<Course> course =
        test.has_timeline ? std::optional(without(victim)) : std::nullopt;
    for (std::size_t good = 0; good < effects.size() && effects[good].good; ++good) {
      const Effect& effect = effects[good];
      if (course ? !comes_about(store, effect, *course)
                 : effect.brought_about && mentions(store, effect.subject, victim)) {
        test.lost.push_back(good);
      }
    }
    prospect.tests.push_back(std::move(test));
  }
}

std::optional<Expr> first_sacrifice_question(const Problem& problem, const Prospect& prospect) {
  if (!uses_harm(prospect) || problem.dilemma->theories.front().name != "DDE*") {
    return std::nullopt;
  }
  Store& store = *problem.store;
  const Expr herself = store.make(Kind::Self, {problem.dilemma->agent});
  std::vector<Expr> identities = mapped(victims_of(prospect), [&](Expr victim) {
    return store.make(Kind::Equal, {victim, herself});
  });
  return attitude_to(problem, Kind::Knows, junction(store, Kind::And, std::move(identities)));
}

Appraisal appraisal_as_first_defined(const Problem& problem, const Judgement& judgement) {
  FirstAssessor assessor(problem, judgement);
  return mapped(judgement.survey.prospects,
                [&](const Prospect& prospect) { return assessor.assess(prospect); });
}

}  // namespace gnomon::ethics
