#include "ethics/courses/plans.hpp"

#include <algorithm>

#include "ethics/courses/law_instances.hpp"
#include "ethics/courses/simulator.hpp"
#include "ethics/courses/timeline.hpp"
#include "logic/ethics/patterns.hpp"
#include "text/print/print.hpp"
#include "text/print/spoken.hpp"

namespace gnomon::ethics {

std::optional<Bar> bar_in(const Problem& problem, const Supposition& supposition,
                          const Course& course, Budget& budget) {
  Store& store = *problem.store;
  LawInstances instances(store, course, budget);
  int moment = problem.dilemma->time;
  for (Expr step : supposition.steps(store)) {
    for (const Requirement& requirement : problem.dilemma->requirements) {
      bool applies = false;
      instances.each(requirement.when, moment, {.head = step},
                     [&](const Instance& instance) { applies = applies || instance.applies; });
      if (applies && course.happens[moment].contains(store, step)) {
        return Bar{step, moment, &requirement};
      }
    }
    ++moment;
  }
  return std::nullopt;
}

std::string bar_text(const Problem& problem, const Bar& bar) {
  Substitution values;
  could_match(*problem.store, bar.requirement->when.head, bar.step, values);
  const Expr needed = substitute(*problem.store, bar.requirement->needed, values);
  const std::vector<std::string>& variables = bar.requirement->variables;
  return as_noun(problem, bar.step) + " requires " +
         (has_words(problem, needed) ? "that " + spoken(problem, needed, variables)
                                     : print(problem, needed, {Style::Math, variables, 200}));
}

PlanSearch::PlanSearch(const Problem& problem, const Chances& chances, Budget& budget)
    : problem_(problem),
      store_(*problem.store),
      chances_(chances),
      budget_(budget),
      shortened_(problem) {}

// It stays one plan ahead, so that it knows when it has them all.
void PlanSearch::extend_to(std::size_t count, const TimelineSource& source) {
  if (tried_ == 0) {
    find_next(source);
  }
  if (!next_ && plans_.empty() && problem_.dilemma->options.empty()) {
    throw LawError(last_bar_->requirement->when.span,
                   "No plan can be carried out, since no step can come first. By this line, " +
                       bar_text(problem_, *last_bar_) + ".");
  }
  while (next_ && plans_.size() < count) {
    if (plans_.size() == kMaxOptions) {
      throw LawError(problem_.goal_span,
                     "More than " + std::to_string(kMaxOptions) +
                         " plans can be carried out, which is the limit. Lower the number after "
                         "“up to”, leave out a step, or say what the steps require.");
    }
    plans_.push_back(*next_);
    find_next(source);
  }
}

void PlanSearch::find_next(const TimelineSource& source) {
  const Repertoire& repertoire = *problem_.dilemma->repertoire;
  const std::size_t choices = repertoire.steps.size();
  for (next_.reset(); !next_ && tried_ / choices <= plans_.size(); ++tried_) {
    budget_.spend(10);
    const std::size_t beginning = tried_ / choices;
    const Expr step = repertoire.steps[tried_ % choices];
    std::vector<Expr> steps =
        beginning == 0 ? std::vector<Expr>() : steps_of(store_, plans_[beginning - 1]);
    if (steps.size() == repertoire.longest || std::count(steps.begin(), steps.end(), step) > 0) {
      continue;
    }
    steps.push_back(step);
    if (can_end_so(steps, source)) {
      next_ = plan_of(store_, steps);
    }
  }
}

bool PlanSearch::can_end_so(const std::vector<Expr>& steps, const TimelineSource& source) {
  const std::vector<Requirement>& requirements = problem_.dilemma->requirements;
  const auto is_of_last = [&](const Requirement& requirement) {
    return could_match(store_, requirement.when.head, steps.back());
  };
  if (std::none_of(requirements.begin(), requirements.end(), is_of_last)) {
    return true;
  }
  if (const int now = problem_.dilemma->time + static_cast<int>(steps.size()) - 1;
      shortened_.causation->horizon != now) {
    const auto causation = std::make_shared<Causation>(*problem_.causation);
    causation->horizon = now;
    shortened_.causation = causation;
  }
  for (std::size_t scenario = 0, count = chances_.scenarios().count(); scenario < count;
       ++scenario) {
    const Supposition supposition = chances_.supposing(scenario, plan_of(store_, steps));
    const std::optional<Expr> shorter =
        steps.size() > 1 ? without_last_step(problem_, supposition).option : std::nullopt;
    // The course of doing nothing has no pause in it to go on from.
    const Timeline* beginning = shorter && shorter != problem_.dilemma->pause
                                    ? source(chances_.supposing(scenario, shorter))
                                    : nullptr;
    const Timeline timeline = simulate(shortened_, supposition, budget_, beginning);
    last_bar_ = bar_in(problem_, supposition,
                       check_timeline(shortened_, supposition, timeline, budget_), budget_);
    if (last_bar_) {
      return false;
    }
  }
  return true;
}

std::size_t most_plans(const Repertoire& repertoire) {
  std::size_t total = 0;
  std::size_t of_length = 1;
  for (std::size_t length = 0; length < repertoire.longest && total <= kMaxOptions; ++length) {
    of_length *= repertoire.steps.size() - length;
    total += of_length;
  }
  return std::min(total, kMaxOptions + 1);
}

Problem with_plans(const Problem& problem, const std::vector<Expr>& plans) {
  if (plans.empty()) {
    return problem;
  }
  const auto dilemma = std::make_shared<Dilemma>(*problem.dilemma);
  dilemma->plan_count = plans.size();
  for (Expr listed : std::exchange(dilemma->options, plans)) {
    add_once(dilemma->options, listed);
  }
  if (std::count(plans.begin(), plans.end(), dilemma->pause) > 0) {
    dilemma->inaction = dilemma->pause;
  }
  Problem planned = problem;
  planned.dilemma = dilemma;
  return planned;
}

}  // namespace gnomon::ethics
