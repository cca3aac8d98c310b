// Judges a dilemma: runs the laws for each option, puts the questions about the agent to the
// provers, and proves how each option stands with each clause.
#include "ethics/judge.hpp"
#include "ethics/commentary/commentary.hpp"
#include "ethics/commentary/open_questions.hpp"
#include "ethics/courses/simulator.hpp"
#include "ethics/findings/beliefs.hpp"
#include "ethics/findings/inquiry.hpp"
#include "ethics/findings/picture.hpp"
#include "ethics/theories/rulings.hpp"
#include "ethics/theories/verdict.hpp"
#include "tasks/commentary.hpp"
#include "tasks/keeping.hpp"

namespace gnomon {
namespace ethics {
namespace {

// A hard question may use up the time, and the clauses that do not need it still get their rulings.
constexpr Work kGraceForRulings = 20'000'000;
constexpr double kGraceInTime = 0.1;

class Judge {
 public:
  Judge(const Problem& stated, Budget& budget) : budget_(budget) {
    judgement_->beliefs = find_beliefs(stated, budget);
    problem_ = with_beliefs(stated, judgement_->beliefs);
  }

  Result run() {
    const Work before = budget_.spent();
    Weighing weighing = weigh_options(
        problem_, [&](const Supposition& supposition) { return timeline_of(supposition); }, budget_);
    const Work work_of_timelines = budget_.spent() - before;
    within_limits([&] { Inquiry(problem_, weighing, judgement_->findings, budget_).run(); });
    judgement_->survey = std::move(weighing.survey);
    if (!is_picture_confirmed(*judgement_)) {
      blame_belief(problem_, *judgement_);
      return result_;
    }
    Budget grace({.seconds = budget_.limits().seconds * kGraceInTime,
                  .bytes = budget_.bytes_left(),
                  .work = kGraceForRulings});
    within_limits([&] { rule_on_clauses(problem_, *judgement_, is_cut_short_ ? grace : budget_); });
    if (budget_.limits().has_reader) {
      add_commentary();
    }
    add_hints(work_of_timelines);
    result_.status = status_of(*judgement_);
    result_.judgement = judgement_;
    return result_;
  }

 private:
  // Laws that conflict only in a test of a means leave that undecided.
  const Timeline* timeline_of(const Supposition& supposition) {
    try {
      Timeline timeline = simulate(problem_, supposition, budget_);
      keep_timeline(budget_, timeline);
      budget_.keep(supposition.pins.size() * problem_.causation->horizon * sizeof(std::optional<bool>),
                   0);
      return &(judgement_->timelines[supposition] = std::move(timeline));
    } catch (const LawError& error) {
      if (supposition.test == 0) {
        throw;
      }
      result_.hints = {error.diagnostic()};
      return nullptr;
    }
  }

  template <typename Task>
  void within_limits(const Task& task) {
    try {
      task();
    } catch (const LimitReached& limit) {
      result_.reason = is_cut_short_ ? result_.reason : limit.reason;
      is_cut_short_ = true;
    }
  }

  void add_hints(Work work_of_timelines) {
    // These say why a verdict is withheld, so they come whatever time is left.
    Budget grace = Budget::of_work(kGraceForRulings);
    comment(result_, Commentary::Hints, grace, [&] {
      judgement_->use_questions = use_questions(problem_, *judgement_, grace);
      add_hints_on_findings(problem_, *judgement_, result_.hints, grace);
    });
    comment(result_, Commentary::Hints, budget_, [&] {
      if (const auto hint = hint_on_horizon(problem_, *judgement_, work_of_timelines, budget_)) {
        result_.hints.push_back(*hint);
      }
    });
  }

  void add_commentary() {
    comment(result_, Commentary::Chains, budget_,
            [&] { add_chains(problem_, *judgement_, budget_); });
    comment(result_, Commentary::Turns, budget_,
            [&] { add_turns(problem_, *judgement_, budget_); });
  }

  Budget& budget_;
  Problem problem_;
  std::shared_ptr<Judgement> judgement_ = std::make_shared<Judgement>();
  Result result_;
  bool is_cut_short_ = false;
};

}  // namespace
}  // namespace ethics

Result judge(const Problem& problem, Budget& budget) {
  return ethics::Judge(problem, budget).run();
}

}  // namespace gnomon
