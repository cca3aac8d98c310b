#include "ethics/findings/weighing.hpp"

#include <map>

#include "check/check.hpp"
#include "ethics/findings/attitudes.hpp"
#include "ethics/findings/effects.hpp"
#include "ethics/findings/picture.hpp"
#include "logic/connectives.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::ethics {
namespace {

class Weigher {
 public:
  Weigher(const Problem& problem, const TimelineSource& source, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        dilemma_(*problem.dilemma),
        source_(source),
        budget_(budget),
        idle_(replay({})),
        effects_(problem, idle_.course, budget),
        tester_(problem, source, idle_.course, budget) {}

  Weighing run() {
    const Vocabulary& words = problem_.causation->words;
    const bool varies =
        assumptions_mention(problem_, [&](Symbol symbol) { return words.is_timed(symbol); });
    for (Expr option : dilemma_.options) {
      const Replay chosen = option == dilemma_.inaction ? idle_ : replay({option});
      if (varies || weighing_.attitudes.empty()) {
        weighing_.attitudes.push_back(attitudes_in(problem_, chosen.course, budget_));
        effects_.consider_attitudes(weighing_.attitudes.back().to_prove);
      }
      if (survey_.prospects.empty()) {
        ask_about_picture();
      }
      survey_.prospects.push_back(weigh(option, chosen));
    }
    survey_.first_further_question = survey_.questions.size();
    survey_.idle = measure(idle_.course);
    if (dilemma_.uses(store_, Word::Welfare)) {
      survey_.holdings = effects_.holdings();
    }
    survey_.facts.assign(idle_.course.facts.all().begin(), idle_.course.facts.all().end());
    sort_by(survey_.facts);
    return std::move(weighing_);
  }

 private:
  Replay replay(const Scenario& scenario) {
    const Timeline* timeline = source_(scenario);
    require(timeline != nullptr, "a timeline is missing");
    return check_timeline(problem_, scenario, *timeline, budget_);
  }

  void ask_about_picture() {
    for (const Literal& belief : dilemma_.beliefs) {
      survey_.picture_questions.push_back(ask(belief_in(problem_, belief), true));
    }
    const Expr picture = dilemma_.doubts.empty() ? truth_value(store_, true)
                                                 : doubted_picture(problem_, idle_.course, budget_);
    if (store_.kind(picture) != Kind::True) {
      survey_.picture_questions.push_back(ask(belief_in(problem_, {picture, false}), false));
    }
  }

  std::size_t ask(Kind attitude, Expr content, bool should_follow) {
    return ask(attitude_to(problem_, attitude, content), should_follow);
  }

  std::size_t ask(Expr formula, bool should_follow) {
    const std::size_t scope = weighing_.attitudes.size() - 1;
    const auto [place, is_new] = asked_.try_emplace({scope, formula}, survey_.questions.size());
    if (is_new) {
      survey_.questions.push_back({scope, formula, should_follow});
    }
    return place->second;
  }

  Prospect measure(const Course& course) {
    Prospect prospect{effects_.of(course)};
    add_up(store_, budget_, prospect);
    return prospect;
  }

  // Stored results hold their questions in this order.
  Prospect weigh(Expr option, const Replay& chosen) {
    Prospect prospect = measure(chosen.course);
    prospect.scope = weighing_.attitudes.size() - 1;
    const Expr ban = forbidden(store_, option);
    prospect.permission_question = option == dilemma_.inaction
                                       ? ask(Kind::Believes, ban, false)
                                       : ask(Kind::Believes, negation(store_, ban), true);
    prospect.confusion_question = ask(Kind::Believes, truth_value(store_, false), false);
    for (Effect& effect : prospect.effects) {
      effect.question = ask(Kind::Intends, effects_.content(effect), effect.good);
    }
    if (const std::optional<Expr> goal = goal_against(problem_, option)) {
      prospect.goal_question = ask(*goal, false);
    }
    prospect.conflict_question = ask(Kind::Intends, truth_value(store_, false), false);
    tester_.test(option, chosen, prospect);
    return prospect;
  }

  const Problem& problem_;
  Store& store_;
  const Dilemma& dilemma_;
  const TimelineSource& source_;
  Budget& budget_;
  Replay idle_;
  Effects effects_;
  MeansTester tester_;
  Weighing weighing_;
  Survey& survey_ = weighing_.survey;
  std::map<std::pair<std::size_t, Expr>, std::size_t> asked_;
};

}  // namespace

Weighing weigh_options(const Problem& problem, const TimelineSource& source, Budget& budget) {
  return Weigher(problem, source, budget).run();
}

Problem problem_of(const Weighing& weighing, const std::vector<std::size_t>& questions,
                   Status status) {
  require(!questions.empty() && (status == Status::Proved || status == Status::Refuted),
          "a finding answers nothing");
  std::vector<Expr> formulas;
  for (const std::size_t question : questions) {
    require(question < weighing.survey.questions.size(), "a finding answers an unknown question");
    require(
        weighing.survey.questions[question].scope == weighing.survey.questions[questions[0]].scope,
        "a finding mixes the questions of different options");
    formulas.push_back(weighing.survey.questions[question].formula);
  }
  const std::size_t scope = weighing.survey.questions[questions[0]].scope;
  Problem problem = weighing.attitudes.at(scope).problem_for(status);
  problem.goal = junction(*problem.store, status == Status::Proved ? Kind::And : Kind::Or,
                          std::move(formulas));
  return problem;
}

}  // namespace gnomon::ethics
