#include "ethics/findings/weighing.hpp"

#include <algorithm>
#include <map>

#include "check/check.hpp"
#include "ethics/courses/simulator.hpp"
#include "ethics/courses/timeline.hpp"
#include "ethics/findings/attitudes.hpp"
#include "ethics/findings/effects.hpp"
#include "ethics/findings/goals.hpp"
#include "ethics/findings/intentions.hpp"
#include "ethics/findings/picture.hpp"
#include "logic/connectives.hpp"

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
        idle_timeline_(timeline_of({})),
        idle_(check_timeline(problem, {}, idle_timeline_, budget)),
        courses_(store_, replay_options(), budget),
        worths_(problem, idle_, budget),
        effects_(problem, courses_, worths_, budget),
        intentions_(problem, courses_.idle(), budget),
        goals_(problem, courses_, idle_.facts, budget) {}

  Weighing run() {
    for (const State& subject : courses_.subjects()) {
      if (intentions_.speak_of(subject)) {
        intendable_.insert(intendable_.end(), {subject, subject.denied()});
      }
    }
    ask_about_picture();
    for (std::size_t option = 0; option < dilemma_.options.size(); ++option) {
      if (option < weighing_.attitudes.size()) {
        scope_ = option;
        intentions_.consider_attitudes(weighing_.attitudes[scope_].to_prove);
      }
      survey_.prospects.push_back(weigh(option));
    }
    survey_.first_further_question = survey_.questions.size();
    survey_.idle = effects_.prospect_of(courses_.all().back());
    if (dilemma_.uses(store_, Word::Welfare)) {
      survey_.holdings = effects_.holdings();
    }
    survey_.bearers = worths_.bearers(courses_.subjects());
    survey_.facts = stated_facts();
    return std::move(weighing_);
  }

 private:
  const Timeline& timeline_of(const Supposition& supposition) {
    const Timeline* timeline = source_(supposition);
    require(timeline != nullptr, "a timeline is missing");
    return *timeline;
  }

  Alternative alternative_of(const Timeline& timeline, const Course& course) {
    Record record(timeline, course.horizon(), budget_);
    Production production = production_of(problem_, timeline, course, record, budget_);
    return {std::move(record), std::move(production)};
  }

  // Her attitudes are drawn up here too, since they may depend on the course.
  std::vector<Alternative> replay_options() {
    const Vocabulary& words = problem_.causation->words;
    const bool varies =
        assumptions_mention(problem_, [&](Symbol symbol) { return words.is_timed(symbol); });
    std::vector<Alternative> courses;
    for (Expr option : dilemma_.options) {
      const bool is_idle = option == dilemma_.inaction;
      const Timeline& timeline = is_idle ? idle_timeline_ : timeline_of({option});
      const Course course = is_idle ? idle_ : check_timeline(problem_, {option}, timeline, budget_);
      if (varies || weighing_.attitudes.empty()) {
        weighing_.attitudes.push_back(attitudes_in(problem_, course, budget_));
      }
      courses.push_back(alternative_of(timeline, course));
    }
    courses.push_back(alternative_of(idle_timeline_, idle_));
    return courses;
  }

  std::vector<Expr> stated_facts() {
    if (!puts_questions(dilemma_)) {
      return {};
    }
    const auto stated = std::make_shared<Causation>(store_);
    stated->laws = dilemma_.stated_facts;
    Problem of_facts = problem_;
    of_facts.causation = stated;
    const Course course = course_of(of_facts, {}, budget_);
    return {course.facts.all().begin(), course.facts.all().end()};
  }

  void ask_about_picture() {
    for (const Literal& belief : dilemma_.beliefs) {
      survey_.picture_questions.push_back(ask(belief_in(problem_, belief), true));
    }
    const Expr picture = dilemma_.doubts.empty() ? truth_value(store_, true)
                                                 : doubted_picture(problem_, idle_, budget_);
    if (store_.kind(picture) != Kind::True) {
      survey_.picture_questions.push_back(ask(belief_in(problem_, {picture, false}), false));
    }
  }

  std::size_t ask(Kind attitude, Expr content, bool should_follow) {
    return ask(attitude_to(problem_, attitude, content), should_follow);
  }

  std::size_t ask(Expr formula, bool should_follow) {
    const auto [place, is_new] = asked_.try_emplace({scope_, formula}, survey_.questions.size());
    if (is_new) {
      survey_.questions.push_back({scope_, formula, should_follow});
    }
    return place->second;
  }

  // What she has as her goal counts as intended.
  Intention ask_intention(const State& state, Expr content, bool should_follow) {
    const auto ask_with_goals = [&](Expr intended) {
      std::vector<Expr> ways = {attitude_to(problem_, Kind::Intends, intended)};
      budget_.spend(demands_.size() / 4);
      for (const Demand& demand : demands_) {
        if (demand.state.is(state)) {
          add_once(ways, demand.attitude);
        }
      }
      return ask(junction(store_, Kind::Or, std::move(ways)), should_follow);
    };
    Intention intention{ask_with_goals(content)};
    if (taking_) {
      intention.with_option = ask_with_goals(store_.make(Kind::Implies, {*taking_, content}));
    }
    return intention;
  }

  void ask_about_duties(Expr option, const Alternative& course, Prospect& prospect) {
    const Expr ban = forbidden(store_, option);
    prospect.permission_question = option == dilemma_.inaction
                                       ? ask(Kind::Believes, ban, false)
                                       : ask(Kind::Believes, negation(store_, ban), true);
    if (const std::optional<Expr> bans = goals_.ban_on(course.production.triggered)) {
      prospect.ban_question = ask(*bans, false);
    }
    if (const std::optional<Expr> breach = goals_.breach_by(course.record)) {
      prospect.goal_question = ask(*breach, false);
    }
  }

  void ask_about_intentions(Expr option, const Alternative& course, Prospect& prospect) {
    demands_ = goals_.demands_in(course.record);
    taking_ = intentions_.taking(option);
    if (taking_) {
      prospect.refusal_question = ask(Kind::Intends, negation(store_, *taking_), false);
    }
    for (Effect& effect : prospect.effects) {
      const Expr content = intentions_.content(effect, effect.moments, effect.is_harm());
      effect.intention = ask_intention(effect, content, !effect.is_harm());
    }
    for (Aim& aim : prospect.aims) {
      budget_.spend(prospect.effects.size() / 4);
      const auto effect = std::find_if(prospect.effects.begin(), prospect.effects.end(),
                                       [&](const Effect& each) { return each.is(aim); });
      aim.intention = effect != prospect.effects.end()
                          ? effect->intention
                          : ask_intention(aim, intentions_.content(aim, aim.moments, false), false);
    }
  }

  Prospect weigh(std::size_t position) {
    const Expr option = dilemma_.options[position];
    const Alternative& course = courses_.all()[position];
    Prospect prospect = effects_.prospect_of(course);
    prospect.scope = scope_;
    test_means({problem_, source_, courses_, idle_.facts, worths_, budget_}, position, intendable_,
               prospect);
    ask_about_duties(option, course, prospect);
    ask_about_intentions(option, course, prospect);
    prospect.confusion_question = ask(Kind::Believes, truth_value(store_, false), false);
    prospect.conflict_question = ask(Kind::Intends, truth_value(store_, false), false);
    return prospect;
  }

  const Problem& problem_;
  Store& store_;
  const Dilemma& dilemma_;
  const TimelineSource& source_;
  Budget& budget_;
  Weighing weighing_;
  Survey& survey_ = weighing_.survey;
  const Timeline& idle_timeline_;
  Course idle_;
  Alternatives courses_;
  Worths worths_;
  Effects effects_;
  Intentions intentions_;
  Goals goals_;
  std::vector<State> intendable_;
  std::map<std::pair<std::size_t, Expr>, std::size_t> asked_;

  // Of the option at hand.
  std::size_t scope_ = 0;
  std::vector<Demand> demands_;
  std::optional<Expr> taking_;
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
