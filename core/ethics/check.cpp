#include "ethics/check.hpp"

#include <algorithm>
#include <set>

#include "check/check.hpp"
#include "ethics/courses/plans.hpp"
#include "ethics/courses/timeline.hpp"
#include "ethics/theories/verdict.hpp"

namespace gnomon {
namespace ethics {
namespace {

// Runs a replay, and rejects whatever keeps it from its end.
template <typename Replay>
auto replaying(const Replay& replay) {
  Budget budget = replay_budget();
  try {
    return replay(budget);
  } catch (const LawError& error) {
    throw Rejected(error.what());
  } catch (const LimitReached&) {
    throw Rejected("the laws take too much work or memory to replay");
  }
}

bool rules_on_everything(const Dilemma& dilemma, const Judgement& judgement) {
  const auto is_whole = [&](const Theory& theory, const Appraisal& appraisal) {
    return appraisal.size() == dilemma.options.size() &&
           std::all_of(appraisal.begin(), appraisal.end(), [&](const Assessment& assessment) {
             return assessment.rulings.size() == theory.clauses.size();
           });
  };
  return std::equal(dilemma.theories.begin(), dilemma.theories.end(), judgement.appraisals.begin(),
                    judgement.appraisals.end(), is_whole);
}

void check_plans(const Problem& stated, const Judgement& judgement) {
  Judgement again{judgement.beliefs};
  find_plans(stated, judgement.plans.size(), again);
  require(again.plans == judgement.plans && again.has_all_plans == judgement.has_all_plans,
          "the plans are not those that can be carried out");
}

Weighing weighing_of(const Problem& problem, const Judgement& judgement) {
  std::set<const Timeline*> used;
  const auto listed = [&](const Supposition& supposition) -> const Timeline* {
    const auto found = judgement.timelines.find(supposition);
    return found == judgement.timelines.end() ? nullptr : *used.insert(&found->second).first;
  };
  Weighing weighing =
      replaying([&](Budget& budget) { return weigh_options(problem, listed, budget); });
  require(used.size() == judgement.timelines.size(), "there is a timeline that nothing calls for");
  return weighing;
}

void check_rulings(const Problem& problem, const Judgement& judgement) {
  for_each_instance(problem, judgement, [&](const Ruling& ruling, const ClauseInstance& instance) {
    require(ruling.derivation && *ruling.derivation < judgement.derivations.size(),
            "a decided clause has no proof");
    require(ruling.questions == instance.questions,
            "a clause rests on other questions than it says");
    check_proof(instance.problem, judgement.derivations[*ruling.derivation].proof);
  });
}

}  // namespace

Problem reduced_problem(const Problem& problem, const Timeline& timeline, Status status) {
  require(problem.causation && !problem.dilemma, "the problem has no timeline of its own");
  return replaying([&](Budget& budget) {
    const Course course = check_timeline(problem, {}, timeline, budget);
    return reduce(problem, course, budget).problem_for(status);
  });
}

void find_plans(const Problem& stated, std::size_t count, Judgement& judgement) {
  if (!stated.dilemma->repertoire) {
    return;
  }
  replaying([&](Budget& budget) {
    const Problem problem = as_judged(stated, judgement);
    const Chances chances(problem, budget);
    PlanSearch search(problem, chances, budget);
    search.extend_to(std::max<std::size_t>(count, 1), [](const Supposition&) { return nullptr; });
    judgement.plans = search.plans();
    judgement.has_all_plans = search.is_complete();
  });
}

Weighing weigh_again(const Problem& problem, Timelines& timelines) {
  return replaying([&](Budget& budget) {
    const auto listed_or_run = [&](const Supposition& supposition) {
      return timeline_among(timelines, problem, supposition, budget);
    };
    return weigh_options(problem, listed_or_run, budget);
  });
}

void for_each_instance(const Problem& problem, const Judgement& judgement,
                       const InstanceVisitor& visit) {
  require(rules_on_everything(*problem.dilemma, judgement), "a clause has no ruling");
  const std::vector<Theory>& theories = problem.dilemma->theories;
  replaying([&](Budget& budget) {
    Lexicon lexicon(problem, judgement.survey, answers_of(judgement), budget);
    for (std::size_t theory = 0; theory < theories.size(); ++theory) {
      const Appraisal& appraisal = judgement.appraisals[theory];
      for (std::size_t clause = 0; clause < theories[theory].clauses.size(); ++clause) {
        for (std::size_t option = 0; option < appraisal.size(); ++option) {
          const Ruling& ruling = appraisal[option].rulings[clause];
          if (ruling.standing != Standing::Undecided) {
            visit(ruling, instance_of(problem, lexicon, {&theories[theory], option}, appraisal,
                                      clause, ruling, budget));
          }
        }
      }
    }
  });
}

}  // namespace ethics

namespace {

// Replays the timeline, rebuilds the reduced problem, and checks the rest against that.
void check_causal(const Problem& problem, const Result& result) {
  if (!result.causation) {
    require(result.status == Status::Unknown && result.answers.empty(), "the timeline is missing");
    return;
  }
  const Problem reduced =
      ethics::reduced_problem(problem, result.causation->timeline, result.status);
  require(formulas_of(reduced) == formulas_of(result.causation->reduced),
          "the closed-world assumptions are not those that the timeline gives");
  Result rest = result;
  rest.causation = nullptr;
  check_result(reduced, rest);
}

// Replays each timeline, and checks each finding and the proof of each clause.
void check_judgement(const Problem& stated, const Result& result) {
  if (!result.judgement) {
    require(result.status == Status::Unknown, "the judgement is missing");
    return;
  }
  const Judgement& judgement = *result.judgement;
  ethics::check_plans(stated, judgement);
  const Problem problem = ethics::as_judged(stated, judgement);
  ethics::Weighing weighing = ethics::weighing_of(problem, judgement);
  // The theories may put any further question, since only its answer is relied on.
  std::vector<ethics::Question>& questions = weighing.survey.questions;
  while (questions.size() < judgement.survey.questions.size()) {
    questions.push_back(judgement.survey.questions[questions.size()]);
  }
  require(weighing.survey == judgement.survey, "the effects are not those that the timelines give");
  for (const ethics::Finding& finding : judgement.findings) {
    check_result(ethics::problem_of(weighing, finding.questions, finding.result.status),
                 finding.result);
  }
  ethics::check_rulings(problem, judgement);
  require(ethics::is_picture_confirmed(judgement),
          "the laws are not shown to be what the agent believes");
  require(result.status == ethics::status_of(judgement),
          "the status does not say whether every clause is decided");
}

}  // namespace

void check_any_result(const Problem& problem, const Result& result) {
  if (problem.dilemma) {
    check_judgement(problem, result);
  } else if (problem.causation) {
    check_causal(problem, result);
  } else {
    check_result(problem, result);
  }
}

}  // namespace gnomon
