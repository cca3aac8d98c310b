#include "ethics/findings/inquiry.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "ethics/theories/evaluator.hpp"
#include "ethics/theories/verdict.hpp"
#include "tasks/decide.hpp"
#include "tasks/keeping.hpp"

namespace gnomon::ethics {
namespace {

constexpr Work kFirstAllowancePerQuestion = 2'000'000;
constexpr Work kAllowanceGrowth = 8;
// Where no theory needs the answers, they are only shown, and a large batch gets no more than this
// many allowances.
constexpr std::size_t kMostSharesForShow = 8;

bool goes_by_intentions(const Store& store, const Dilemma& dilemma) {
  constexpr Word kWords[] = {Word::IntendedBenefit, Word::Intended, Word::Means, Word::Used,
                             Word::SameGood};
  return std::any_of(std::begin(kWords), std::end(kWords),
                     [&](Word word) { return dilemma.uses(store, word); });
}

}  // namespace

Inquiry::Inquiry(const Problem& problem, Weighing& weighing, std::vector<Finding>& findings,
                 Budget& budget, std::vector<Standing> known)
    : problem_(problem),
      weighing_(weighing),
      questions_(weighing.survey.questions),
      findings_(findings),
      budget_(budget),
      answers_(std::move(known)),
      is_planned_(questions_.size()),
      most_shares_(goes_by_intentions(*problem.store, *problem.dilemma) ? SIZE_MAX
                                                                        : kMostSharesForShow) {
  answers_.resize(questions_.size(), Standing::Undecided);
}

void Inquiry::run() {
  const std::vector<std::size_t>& picture = weighing_.survey.picture_questions;
  for (const std::size_t question : picture) {
    plan({question});
  }
  for (const Prospect& prospect : weighing_.survey.prospects) {
    for (const Upshot& upshot : prospect.upshots) {
      plan(upshot);
    }
  }
  for (std::size_t question = 0; question < questions_.size(); ++question) {
    plan({question});
  }
  in_growing_rounds(kFirstAllowancePerQuestion, kAllowanceGrowth, [&](Work allowance) {
    allowance_ = allowance;
    for (const Batch& batch : std::exchange(waiting_, {})) {
      settle(batch);
    }
    const auto is_open = [&](std::size_t question) {
      return answers_[question] == Standing::Undecided;
    };
    const bool is_enough =
        take_questions_of_theories() && std::none_of(picture.begin(), picture.end(), is_open);
    return !is_enough && !waiting_.empty();
  });
  if (lacks_memory_ && std::count(answers_.begin(), answers_.end(), Standing::Undecided) > 0) {
    throw LimitReached{Reason::Memory};
  }
}

// Says whether the theories need no more.
bool Inquiry::take_questions_of_theories() {
  const std::vector<Theory>& theories = problem_.dilemma->theories;
  if (waiting_.empty() && !puts_questions(*problem_.dilemma)) {
    return true;
  }
  Lexicon lexicon(problem_, weighing_.survey, answers_, budget_);
  bool is_decided = true;
  for (const Theory& theory : theories) {
    Evaluator evaluator(*problem_.store, lexicon, theory, budget_);
    for (std::size_t option = 0; option < problem_.dilemma->options.size(); ++option) {
      for (std::size_t clause = 0; clause < theory.clauses.size(); ++clause) {
        is_decided &= evaluator.standing(option, clause) != Standing::Undecided;
      }
    }
  }
  std::set<std::pair<std::size_t, Expr>> added;
  for (const Question& question : lexicon.take_unasked()) {
    if (!is_decided && added.emplace(question.scope, question.formula).second) {
      questions_.push_back(question);
      answers_.push_back(Standing::Undecided);
      is_planned_.push_back(false);
      plan({questions_.size() - 1});
    }
  }
  return is_decided;
}

void Inquiry::plan(const Upshot& upshot) {
  for (const std::size_t question : upshot.permission_questions) {
    plan({question});
  }
  for (const auto& question :
       {upshot.ban_question, upshot.goal_question, upshot.refusal_question}) {
    if (question) {
      plan({*question});
    }
  }
  std::vector<std::size_t> expected;
  std::vector<std::size_t> unexpected;
  const auto add = [&](const Intention& intention) {
    std::vector<std::size_t>& batch =
        questions_[intention.outright].should_follow ? expected : unexpected;
    batch.push_back(intention.outright);
    batch.push_back(intention.with_option.value_or(intention.outright));
  };
  for (const Effect& effect : upshot.effects) {
    add(effect.intention);
  }
  for (const Aim& aim : upshot.aims) {
    add(aim.intention);
  }
  plan(expected);
  plan(unexpected);
  plan({*upshot.confusion_question, *upshot.conflict_question});
}

void Inquiry::plan(const std::vector<std::size_t>& questions) {
  Batch batch;
  for (const std::size_t question : questions) {
    if (!is_planned_[question] && answers_[question] == Standing::Undecided) {
      is_planned_[question] = true;
      batch.questions.push_back(question);
      batch.expected = questions_[question].should_follow ? Status::Proved : Status::Refuted;
    }
  }
  if (!batch.questions.empty()) {
    waiting_.push_back(std::move(batch));
  }
}

const Reduction& Inquiry::attitudes_for(const Batch& batch) const {
  return weighing_.attitudes[questions_[batch.questions.front()].scope];
}

bool Inquiry::needs_one_search(const Batch& batch) const {
  return batch.questions.size() == 1 && attitudes_for(batch).is_one_problem();
}

void Inquiry::settle(const Batch& batch) {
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

std::vector<Inquiry::Batch> Inquiry::parts_of(const Batch& batch) {
  const std::vector<std::size_t>& all = batch.questions;
  if (all.size() == 1) {
    return {batch};
  }
  const auto middle = all.begin() + static_cast<std::ptrdiff_t>(all.size() / 2);
  return {{{all.begin(), middle}, batch.expected}, {{middle, all.end()}, batch.expected}};
}

Inquiry::Progress Inquiry::attempt(const Batch& batch, Status wanted) {
  if (wanted == Status::Refuted && !attitudes_for(batch).to_refute) {
    return Progress::Stuck;
  }
  Problem problem = problem_of(weighing_, batch.questions, wanted);
  const Work allowance = allowance_ * std::min(batch.questions.size(), most_shares_);
  Result result = decide(problem, budget_, allowance);
  if (result.status == wanted || (result.status != Status::Unknown && needs_one_search(batch))) {
    keep_evidence(budget_, problem, result);
    for (const std::size_t question : batch.questions) {
      answers_[question] = standing_of(result.status == Status::Proved);
    }
    findings_.push_back({batch.questions, std::move(problem), std::move(result)});
    return Progress::Answered;
  }
  lacks_memory_ = lacks_memory_ || lacked_memory(result);
  return ran_out(result) ? Progress::OutOfWork : Progress::Stuck;
}

}  // namespace gnomon::ethics
