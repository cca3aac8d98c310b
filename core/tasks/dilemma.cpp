// Judges a dilemma: runs the laws for each option, then puts the questions about the agent's
// attitudes to the provers. One proof or countermodel answers all the questions of a clause, unless
// they turn out to have different answers.
#include <algorithm>
#include <utility>

#include "check/dilemma/double_effect.hpp"
#include "check/dilemma/picture.hpp"
#include "tasks/beliefs.hpp"
#include "tasks/decide.hpp"
#include "tasks/ethics.hpp"
#include "tasks/simulator.hpp"

namespace gnomon {
namespace ethics {
namespace {

constexpr Work kFirstAllowancePerQuestion = 2'000'000;
constexpr Work kAllowanceGrowth = 8;

struct Batch {
  std::vector<std::size_t> questions;
  // The answer that permission needs, which is tried first.
  Status expected;
};

enum class Progress { Answered, OutOfWork, Stuck };

class Inquiry {
 public:
  Inquiry(const Weighing& weighing, std::vector<Finding>& findings, Budget& budget)
      : weighing_(weighing),
        findings_(findings),
        budget_(budget),
        is_asked_(weighing.questions.size()) {}

  void run() {
    for (const std::size_t question : weighing_.picture_questions) {
      plan({question},
           weighing_.questions[question].should_follow ? Status::Proved : Status::Refuted);
    }
    for (const Prospect& prospect : weighing_.prospects) {
      plan(prospect);
    }
    in_growing_rounds(kFirstAllowancePerQuestion, kAllowanceGrowth, [&](Work allowance) {
      allowance_ = allowance;
      for (const Batch& batch : std::exchange(waiting_, {})) {
        settle(batch);
      }
      return !waiting_.empty();
    });
  }

 private:
  void plan(const Prospect& prospect) {
    std::vector<std::size_t> good;
    std::vector<std::size_t> bad;
    for (const Effect& effect : prospect.effects) {
      (effect.good ? good : bad).push_back(effect.question);
    }
    plan({prospect.permission_question}, Status::Proved);
    plan(good, Status::Proved);
    plan(bad, Status::Refuted);
    if (prospect.sacrifice_question) {
      plan({*prospect.sacrifice_question}, Status::Proved);
    }
    plan({prospect.confusion_question}, Status::Refuted);
  }

  void plan(const std::vector<std::size_t>& questions, Status expected) {
    Batch batch{{}, expected};
    for (const std::size_t question : questions) {
      if (!is_asked_[question]) {
        is_asked_[question] = true;
        batch.questions.push_back(question);
      }
    }
    if (!batch.questions.empty()) {
      waiting_.push_back(std::move(batch));
    }
  }

  const Reduction& attitudes_for(const Batch& batch) const {
    return weighing_.attitudes[weighing_.questions[batch.questions.front()].scope];
  }

  bool needs_one_search(const Batch& batch) const {
    return batch.questions.size() == 1 && attitudes_for(batch).is_one_problem();
  }

  void settle(const Batch& batch) {
    Progress progress = attempt(batch, batch.expected);
    if (progress != Progress::Answered && !needs_one_search(batch)) {
      const Status opposite = batch.expected == Status::Proved ? Status::Refuted : Status::Proved;
      progress = std::min(progress, attempt(batch, opposite));
    }
    if (progress == Progress::Answered) {
      return;
    }
    for (Batch& part : parts_of(batch)) {
      if (progress == Progress::OutOfWork) {
        waiting_.push_back(std::move(part));
      } else if (batch.questions.size() > 1) {
        settle(part);
      }
    }
  }

  static std::vector<Batch> parts_of(const Batch& batch) {
    const std::vector<std::size_t>& all = batch.questions;
    if (all.size() == 1) {
      return {batch};
    }
    const auto middle = all.begin() + static_cast<std::ptrdiff_t>(all.size() / 2);
    return {{{all.begin(), middle}, batch.expected}, {{middle, all.end()}, batch.expected}};
  }

  Progress attempt(const Batch& batch, Status wanted) {
    if (wanted == Status::Refuted && !attitudes_for(batch).to_refute) {
      return Progress::Stuck;
    }
    Problem problem = problem_of(weighing_, batch.questions, wanted);
    const Work allowance = allowance_ * batch.questions.size();
    Result result = decide(problem, budget_, allowance);
    if (result.status == wanted || (result.status != Status::Unknown && needs_one_search(batch))) {
      findings_.push_back({batch.questions, std::move(problem), std::move(result)});
      return Progress::Answered;
    }
    return ran_out(result) ? Progress::OutOfWork : Progress::Stuck;
  }

  const Weighing& weighing_;
  std::vector<Finding>& findings_;
  Budget& budget_;
  std::vector<bool> is_asked_;
  std::vector<Batch> waiting_;
  Work allowance_ = 0;
};

}  // namespace
}  // namespace ethics

Result judge(const Problem& stated, Budget& budget) {
  const auto judgement = std::make_shared<Judgement>();
  judgement->beliefs = ethics::find_beliefs(stated, budget);
  const Problem problem = ethics::with_beliefs(stated, judgement->beliefs);
  std::size_t bytes = 0;
  const auto run = [&](const ethics::Scenario& scenario) -> const ethics::Timeline& {
    ethics::Timeline& timeline = judgement->timelines[scenario];
    timeline = ethics::simulate(problem, scenario, budget);
    bytes += timeline.capacity() * sizeof(ethics::Entry);
    budget.require_memory(bytes);
    return timeline;
  };
  ethics::Weighing weighing = ethics::weigh_options(problem, run, budget);

  Result result;
  try {
    ethics::Inquiry(weighing, judgement->findings, budget).run();
  } catch (const LimitReached& limit) {
    result.reason = limit.reason;
  }
  judgement->prospects = std::move(weighing.prospects);
  judgement->questions = std::move(weighing.questions);
  judgement->picture_questions = std::move(weighing.picture_questions);
  judgement->verdict = ethics::verdict_on(problem, *judgement);
  if (!ethics::is_picture_confirmed(*judgement)) {
    ethics::blame_belief(problem, *judgement);
    return result;
  }
  result.status = ethics::status_of(judgement->verdict);
  result.judgement = judgement;
  return result;
}

}  // namespace gnomon
