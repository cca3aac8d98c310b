#include "ethics/findings/weighing.hpp"

#include <algorithm>
#include <map>

#include "check/check.hpp"
#include "ethics/courses/plans.hpp"
#include "ethics/courses/simulator.hpp"
#include "ethics/courses/timeline.hpp"
#include "ethics/findings/attitudes.hpp"
#include "ethics/findings/effects.hpp"
#include "ethics/findings/expectation.hpp"
#include "ethics/findings/goals.hpp"
#include "ethics/findings/intentions.hpp"
#include "ethics/findings/picture.hpp"
#include "ethics/findings/questions.hpp"
#include "logic/connectives.hpp"
#include "logic/sort_by.hpp"
#include "text/ethics/option_names.hpp"
#include "text/text.hpp"

namespace gnomon::ethics {
namespace {

// What the scenarios share.
struct Desk {
  const Problem& problem;
  const TimelineSource& source;
  Budget& budget;
  Chances chances;
  Questions questions;
  Intentions intentions;
  // Whether her attitudes depend on what is done.
  bool turn_on_course;
  bool asks_for_welfare;
  // For each option in the last scenario, and the one that `intentions` is ready for.
  std::vector<std::size_t> scopes;
  std::optional<std::size_t> considered;
};

void add_upshot(Upshot upshot, Prospect& prospect, Budget& budget) {
  std::vector<Upshot>& upshots = prospect.upshots;
  budget.spend(upshots.size() * (1 + upshot.effects.size() / 4));
  prospect.upshot_of.push_back(std::find(upshots.begin(), upshots.end(), upshot) - upshots.begin());
  if (prospect.upshot_of.back() == upshots.size()) {
    budget.keep(2 * upshot.effects.size() * sizeof(Effect), 0);
    upshots.push_back(std::move(upshot));
  }
}

// Weighs the options in one scenario.
class Weigher {
 public:
  Weigher(Desk& desk, std::size_t scenario)
      : desk_(desk),
        problem_(desk.problem),
        store_(*problem_.store),
        dilemma_(*problem_.dilemma),
        budget_(desk.budget),
        scenario_(scenario),
        idle_timeline_(timeline_of(desk.chances.supposing(scenario))),
        idle_(check_timeline(problem_, desk.chances.supposing(scenario), idle_timeline_, budget_)),
        courses_(store_, replay_options(), budget_),
        worths_(problem_, idle_, budget_),
        effects_(problem_, courses_, worths_, budget_),
        goals_(problem_, courses_, idle_.facts, budget_) {}

  void add_to(Survey& survey) {
    for (const State& subject : courses_.subjects()) {
      if (desk_.intentions.speak_of(subject)) {
        intendable_.insert(intendable_.end(), {subject, subject.denied()});
      }
    }
    if (scenario_ == 0) {
      ask_about_picture(survey);
    }
    for (std::size_t option = 0; option < dilemma_.options.size(); ++option) {
      add_upshot(weigh(option), survey.prospects[option], budget_);
    }
    add_upshot(upshot_with(effects_.effects_of(courses_.all().back())), survey.idle, budget_);
    if (desk_.asks_for_welfare) {
      add_upshot(upshot_with(effects_.holdings()), survey.holdings, budget_);
    }
    worths_.add_bearers(courses_.subjects(), survey.bearers);
  }

 private:
  const Timeline& timeline_of(const Supposition& supposition) {
    const Timeline* timeline = desk_.source(supposition);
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
    const bool has_new_attitudes = scenario_ == 0 || desk_.chances.bear_on_agent();
    std::vector<Alternative> courses;
    for (Expr option : dilemma_.options) {
      const Supposition supposition = desk_.chances.supposing(scenario_, option);
      const Timeline& timeline = timeline_of(supposition);
      const Course course =
          supposition.option ? check_timeline(problem_, supposition, timeline, budget_) : idle_;
      refuse_bar(supposition, course);
      if (has_new_attitudes) {
        desk_.scopes[courses.size()] = desk_.turn_on_course || courses.empty()
                                           ? desk_.questions.scope_for(course, budget_)
                                           : desk_.scopes.front();
      }
      courses.push_back(alternative_of(timeline, course));
    }
    courses.push_back(alternative_of(idle_timeline_, idle_));
    return courses;
  }

  void refuse_bar(const Supposition& supposition, const Course& course) {
    if (const std::optional<Bar> bar = bar_in(problem_, supposition, course, budget_)) {
      const std::string where = scenario_text(problem_, idle_timeline_);
      throw LawError(problem_.goal_span,
                     "The option " + in_quotes(option_text(problem_, *supposition.option)) +
                         " cannot be carried out. By line " +
                         std::to_string(bar->requirement->when.span.line) + ", " +
                         bar_text(problem_, *bar) + ", and that is not so at moment " +
                         std::to_string(bar->moment) +
                         (desk_.chances.scenarios().are_several() ? " " + where : "") + ".");
    }
  }

  void ask_about_picture(Survey& survey) {
    for (const Literal& belief : dilemma_.beliefs) {
      survey.picture_questions.push_back(ask(belief_in(problem_, belief), true));
    }
    const Expr picture = dilemma_.doubts.empty() ? truth_value(store_, true)
                                                 : doubted_picture(problem_, idle_, budget_);
    if (store_.kind(picture) != Kind::True) {
      survey.picture_questions.push_back(ask(belief_in(problem_, {picture, false}), false));
    }
  }

  std::size_t ask(Kind attitude, Expr content, bool should_follow) {
    return ask(desk_.questions.attitude(attitude, content), should_follow);
  }

  std::size_t ask(Expr formula, bool should_follow) {
    return desk_.questions.ask(scope_, formula, should_follow);
  }

  // What she has as her goal counts as intended.
  Intention ask_intention(const State& state, const Moments& moments, bool is_harm,
                          bool should_follow) {
    const auto ask_with_goals = [&](Expr intended) {
      std::vector<Expr> ways = {desk_.questions.attitude(Kind::Intends, intended)};
      budget_.spend(demands_.size() / 4);
      for (const Demand& demand : demands_) {
        if (demand.state.is(state)) {
          add_once(ways, demand.attitude);
        }
      }
      return ask(junction(store_, Kind::Or, std::move(ways)), should_follow);
    };
    const Expr content = desk_.intentions.content(state, moments, is_harm, courses_.idle());
    Intention intention{ask_with_goals(content)};
    if (taking_) {
      intention.with_option = ask_with_goals(store_.make(Kind::Implies, {*taking_, content}));
    }
    return intention;
  }

  void ask_about_duties(Expr option, const Alternative& course, Upshot& upshot) {
    for (Expr step : steps_of(store_, option)) {
      const Expr ban = forbidden(store_, step);
      if (option == dilemma_.inaction) {
        upshot.permission_questions.push_back(ask(Kind::Believes, ban, false));
      } else if (step != dilemma_.pause) {
        upshot.permission_questions.push_back(ask(Kind::Believes, negation(store_, ban), true));
      }
    }
    if (const std::optional<Expr> bans = goals_.ban_on(course.production.triggered)) {
      upshot.ban_question = ask(*bans, false);
    }
    if (const std::optional<Expr> breach = goals_.breach_by(course.record)) {
      upshot.goal_question = ask(*breach, false);
    }
  }

  void ask_about_intentions(Expr option, const Alternative& course, Upshot& upshot) {
    demands_ = goals_.demands_in(course.record);
    taking_ = desk_.intentions.taking(option);
    if (taking_) {
      upshot.refusal_question = ask(Kind::Intends, negation(store_, *taking_), false);
    }
    for (Effect& effect : upshot.effects) {
      effect.intention = ask_intention(effect, effect.moments, effect.is_harm(), !effect.is_harm());
    }
    for (Aim& aim : upshot.aims) {
      budget_.spend(upshot.effects.size() / 4);
      const auto effect = std::find_if(upshot.effects.begin(), upshot.effects.end(),
                                       [&](const Effect& each) { return each.is(aim); });
      aim.intention = effect != upshot.effects.end()
                          ? effect->intention
                          : ask_intention(aim, aim.moments, false, false);
    }
  }

  Upshot upshot_with(std::vector<Effect> effects) const {
    for (Effect& effect : effects) {
      effect.group = desk_.chances.group_of(effect);
    }
    return {std::move(effects)};
  }

  Upshot weigh(std::size_t position) {
    const Expr option = dilemma_.options[position];
    const Alternative& course = courses_.all()[position];
    Upshot upshot = upshot_with(effects_.effects_of(course));
    upshot.scope = scope_ = desk_.scopes[position];
    if (std::exchange(desk_.considered, scope_) != scope_) {
      desk_.intentions.consider_attitudes(desk_.questions.attitudes_of(scope_));
    }
    test_means({problem_, desk_.source, desk_.chances, scenario_, desk_.intentions, courses_,
                idle_.facts, worths_, budget_},
               position, intendable_, upshot);
    ask_about_duties(option, course, upshot);
    ask_about_intentions(option, course, upshot);
    upshot.confusion_question = ask(Kind::Believes, truth_value(store_, false), false);
    upshot.conflict_question = ask(Kind::Intends, truth_value(store_, false), false);
    return upshot;
  }

  Desk& desk_;
  const Problem& problem_;
  Store& store_;
  const Dilemma& dilemma_;
  Budget& budget_;
  std::size_t scenario_;
  const Timeline& idle_timeline_;
  Course idle_;
  Alternatives courses_;
  Worths worths_;
  Effects effects_;
  Goals goals_;
  std::vector<State> intendable_;

  // Of the option at hand.
  std::size_t scope_ = 0;
  std::vector<Demand> demands_;
  std::optional<Expr> taking_;
};

// A clause goes by what is stated, whatever she believes.
void add_stated_facts(const Desk& desk, Survey& survey) {
  const auto stated = std::make_shared<Causation>(*desk.problem.store);
  stated->laws = desk.problem.dilemma->stated_facts;
  Problem of_facts = desk.problem;
  of_facts.causation = stated;
  const std::size_t count = desk.chances.scenarios().count();
  std::map<Expr, std::size_t> counts;
  for (std::size_t scenario = 0; scenario < count; ++scenario) {
    const Course course = course_of(of_facts, desk.chances.supposing(scenario), desk.budget);
    for (Expr fact : course.facts.all()) {
      ++counts[fact];
    }
  }
  for (const auto& [fact, times] : counts) {
    (times == count ? survey.facts : survey.chancy_facts).push_back(fact);
  }
}

}  // namespace

Weighing weigh_options(const Problem& problem, const TimelineSource& source, Budget& budget) {
  Store& store = *problem.store;
  const Dilemma& dilemma = *problem.dilemma;
  const auto is_timed = [&](Expr atom) {
    return problem.causation->words.is_timed(store.head(atom));
  };
  Weighing weighing;
  Desk desk{problem,
            source,
            budget,
            {problem, budget},
            {problem, weighing},
            {problem, budget},
            assumptions_mention(problem, is_timed),
            dilemma.uses(store, Word::Welfare),
            std::vector<std::size_t>(dilemma.options.size())};
  Survey& survey = weighing.survey;
  survey.scenarios = desk.chances.scenarios();
  survey.prospects.resize(dilemma.options.size());
  for (std::size_t scenario = 0, count = survey.scenarios.count(); scenario < count; ++scenario) {
    Weigher(desk, scenario).add_to(survey);
  }
  survey.first_further_question = survey.questions.size();
  sort_by(survey.bearers, [&](Expr left, Expr right) { return reads_before(store, left, right); });
  if (puts_questions(dilemma)) {
    add_stated_facts(desk, survey);
  }
  take_expectations(store, budget, survey);
  return weighing;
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
