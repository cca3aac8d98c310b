// Why each step of a plan is there: what would go otherwise if that moment were let pass.
#include <algorithm>

#include "ethics/commentary/commentary.hpp"
#include "ethics/courses/plans.hpp"
#include "ethics/courses/timeline.hpp"
#include "ethics/findings/effects.hpp"
#include "ethics/findings/weighing.hpp"
#include "ethics/theories/verdict.hpp"
#include "text/print/spoken.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

constexpr Work kAllowanceForSteps = 5'000'000;

class StepExplainer {
 public:
  StepExplainer(const Problem& problem, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        budget_(budget),
        chances_(problem, budget),
        pause_(problem.dilemma->pause.value_or(store_.named(Kind::Function, kInaction))) {}

  std::string reason(const std::vector<Expr>& steps, std::size_t place, const Prospect& own) {
    std::vector<Expr> others = steps;
    // Without a pause, the later steps come sooner.
    if (std::exchange(others[place], pause_) == pause_) {
      others.erase(others.begin() + static_cast<std::ptrdiff_t>(place));
    }
    const auto dilemma = std::make_shared<Dilemma>(*problem_.dilemma);
    dilemma->options = {plan_of(store_, others)};
    dilemma->pause = dilemma->inaction = pause_;
    Problem without = problem_;
    without.dilemma = dilemma;
    if (const std::optional<Bar> bar = bar_to(without)) {
      return "It makes way for a later step: " + bar_text(problem_, *bar) + ".";
    }
    const auto own_courses = [&](const Supposition& supposition) {
      return supposition.test == 0 ? timeline_among(timelines_, without, supposition, budget_)
                                   : nullptr;
    };
    return difference(own, weigh_options(without, own_courses, budget_).survey.prospects.front());
  }

 private:
  std::optional<Bar> bar_to(const Problem& problem) {
    std::optional<Bar> bar;
    const std::size_t count =
        problem.dilemma->requirements.empty() ? 0 : chances_.scenarios().count();
    for (std::size_t scenario = 0; !bar && scenario < count; ++scenario) {
      const Supposition supposition = chances_.supposing(scenario, problem.dilemma->options[0]);
      const Timeline& timeline = *timeline_among(timelines_, problem, supposition, budget_);
      bar = bar_in(problem, supposition, check_timeline(problem, supposition, timeline, budget_),
                   budget_);
    }
    return bar;
  }

  // What the first has more of than the second, by whether the step makes it so.
  void add_excess(const Prospect& more, const Prospect& less, Role role, bool is_own,
                  std::vector<Expr> (&subjects)[2]) const {
    for (const Effect& effect : more.effects) {
      budget_.spend(1 + less.effects.size() / 4);
      const Effect* other = counterpart_of(effect, less.effects);
      const bool is_greater = other == nullptr || (other->utility != effect.utility &&
                                                   exceeds(store_, effect.utility,
                                                           other->utility) == (role == Role::Good));
      if (effect.role == role && is_greater) {
        add_once(subjects[effect.is_so == is_own], effect.subject);
      }
    }
  }

  // What the step makes better, or else worse.
  std::string deeds(const Prospect& with, const Prospect& without, bool for_better) const {
    std::vector<Expr> subjects[2];
    add_excess(with, without, for_better ? Role::Good : Role::Bad, true, subjects);
    add_excess(without, with, for_better ? Role::Bad : Role::Good, false, subjects);
    std::vector<std::string> parts;
    for (const bool is_so : {true, false}) {
      if (!subjects[is_so].empty()) {
        parts.push_back((is_so ? "bring about " : "prevent ") +
                        as_nouns(problem_, subjects[is_so]));
      }
    }
    return joined(parts, ", and to ");
  }

  std::string difference(const Prospect& with, const Prospect& without) const {
    const std::string gains = deeds(with, without, true);
    const std::string costs = deeds(with, without, false);
    if (gains.empty()) {
      return costs.empty() ? "It changes nothing that has a worth."
                           : "It does no good here, and helps to " + costs + ".";
    }
    return "It serves to " + gains + "." + (costs.empty() ? "" : " Its cost is to " + costs + ".");
  }

  const Problem& problem_;
  Store& store_;
  Budget& budget_;
  Chances chances_;
  Expr pause_;
  Timelines timelines_;
};

}  // namespace

void add_step_reasons(const Problem& problem, Judgement& judgement, Budget& job) {
  Budget budget = job.part(kAllowanceForSteps);
  std::optional<StepExplainer> explainer;
  try {
    for (const std::size_t option : options_in_focus(problem, judgement)) {
      const std::vector<Expr> steps = steps_of(*problem.store, problem.dilemma->options[option]);
      if (steps.size() == 1) {
        continue;
      }
      if (!explainer) {
        explainer.emplace(problem, budget);
      }
      std::vector<std::string> reasons;
      for (std::size_t place = 0; place < steps.size(); ++place) {
        reasons.push_back(explainer->reason(steps, place, judgement.survey.prospects[option]));
      }
      judgement.step_reasons[option] = std::move(reasons);
    }
  } catch (const LimitReached&) {
    // The later options go without.
  } catch (const LawError&) {
    // The laws need not make sense for a plan that nobody asked about.
  }
}

}  // namespace gnomon::ethics
