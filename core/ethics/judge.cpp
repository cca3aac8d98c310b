// Judges a dilemma: runs the laws for each option, puts the questions about the agent to the
// provers, and proves how each option stands with each clause.
#include "ethics/judge.hpp"
#include "ethics/commentary/commentary.hpp"
#include "ethics/commentary/open_questions.hpp"
#include "ethics/courses/plans.hpp"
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
  // `start` has her beliefs, the plans to judge, and any timelines that are known.
  Judge(const Problem& stated, Judgement start, Budget& budget)
      : budget_(budget),
        problem_(as_judged(stated, start)),
        judgement_(std::make_shared<Judgement>(std::move(start))) {}

  bool is_cut_short() const { return is_cut_short_; }

  Result run() {
    const Work before = budget_.spent();
    // Laws that conflict only in a test of a means leave that undecided, and give a hint.
    const auto timeline_of = [&](const Supposition& supposition) {
      return timeline_among(judgement_->timelines, problem_, supposition, budget_, &result_.hints);
    };
    Weighing weighing = weigh_options(problem_, timeline_of, budget_);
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
    if (judgement_->has_all_plans) {
      if (budget_.limits().has_reader) {
        add_commentary();
      }
      add_hints(work_of_timelines);
    }
    result_.status = status_of(*judgement_);
    result_.judgement = judgement_;
    return result_;
  }

 private:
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
    comment(result_, Commentary::Chains, budget_, [&] {
      add_chains(problem_, *judgement_, budget_);
      add_step_reasons(problem_, *judgement_, budget_);
    });
    comment(result_, Commentary::Turns, budget_,
            [&] { add_turns(problem_, *judgement_, budget_); });
  }

  Budget& budget_;
  Problem problem_;
  std::shared_ptr<Judgement> judgement_;
  Result result_;
  bool is_cut_short_ = false;
};

// How many plans each stage judges. The earlier ones add a seventh to the work.
std::vector<std::size_t> stages_for(const Repertoire& repertoire) {
  constexpr std::size_t kGrowth = 8;
  std::vector<std::size_t> counts = {most_plans(repertoire)};
  while (counts.front() >= 2 * kGrowth) {
    counts.insert(counts.begin(), counts.front() / kGrowth);
  }
  return counts;
}

// How a plan stands depends on the others. So ever more of them are judged together, and a limit
// leaves the judgement of the last whole stage.
Result judge_in_stages(const Problem& stated, Judgement start, Budget& budget,
                       const InterimListener& on_interim) {
  const Problem problem = as_judged(stated, start);
  const Chances chances(problem, budget);
  PlanSearch search(problem, chances, budget);
  const auto timeline_of = [&](const Supposition& supposition) {
    return timeline_among(start.timelines, problem, supposition, budget);
  };
  Result so_far;
  try {
    for (const std::size_t count : stages_for(*problem.dilemma->repertoire)) {
      search.extend_to(count, timeline_of);
      start.plans = search.plans();
      start.has_all_plans = search.is_complete();
      Judge judge(stated, std::exchange(start, Judgement{start.beliefs}), budget);
      Result result = judge.run();
      if (judge.is_cut_short() && result.status == Status::Unknown && so_far.judgement) {
        throw LimitReached{result.reason};
      }
      if (search.is_complete() || judge.is_cut_short() || !result.judgement) {
        return result;
      }
      // More plans may call for other tests of a means.
      start.timelines = result.judgement->timelines;
      std::erase_if(start.timelines, [](const auto& entry) { return entry.first.test > 0; });
      so_far = std::move(result);
      so_far.reason = Reason::Stopped;
      if (on_interim) {
        on_interim(so_far);
      }
    }
  } catch (const LimitReached& limit) {
    so_far.reason = limit.reason;
  }
  return so_far;
}

}  // namespace
}  // namespace ethics

Result judge(const Problem& problem, Budget& budget, const InterimListener& on_interim) {
  Judgement start{ethics::find_beliefs(problem, budget)};
  return problem.dilemma->repertoire
             ? ethics::judge_in_stages(problem, std::move(start), budget, on_interim)
             : ethics::Judge(problem, std::move(start), budget).run();
}

}  // namespace gnomon
