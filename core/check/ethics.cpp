#include "check/ethics.hpp"

#include "check/check.hpp"
#include "check/dilemma/double_effect.hpp"
#include "check/dilemma/picture.hpp"
#include "check/timeline/timeline.hpp"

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

}  // namespace

Problem reduced_problem(const Problem& problem, const Timeline& timeline, Status status) {
  require(problem.causation && !problem.dilemma, "the problem has no timeline of its own");
  return replaying([&](Budget& budget) {
    const Replay replay = check_timeline(problem, {}, timeline, budget);
    return reduce(problem, replay.course, budget).problem_for(status);
  });
}

Weighing weighing_of(const Problem& problem, const Judgement& judgement) {
  require(problem.dilemma != nullptr, "the problem is not a dilemma");
  std::size_t used = 0;
  const TimelineSource listed = [&](const Scenario& scenario) -> const Timeline& {
    const auto found = judgement.timelines.find(scenario);
    require(found != judgement.timelines.end(), "a timeline is missing");
    ++used;
    return found->second;
  };
  Weighing weighing = replaying([&](Budget& budget) {
    return weigh_options(with_beliefs(problem, judgement.beliefs), listed, budget);
  });
  require(used == judgement.timelines.size(), "there is a timeline that nothing calls for");
  return weighing;
}

}  // namespace ethics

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

void check_judgement(const Problem& problem, const Result& result) {
  if (!result.judgement) {
    require(result.status == Status::Unknown, "the judgement is missing");
    return;
  }
  const Judgement& judgement = *result.judgement;
  const ethics::Weighing weighing = ethics::weighing_of(problem, judgement);
  require(weighing.prospects == judgement.prospects && weighing.questions == judgement.questions &&
              weighing.picture_questions == judgement.picture_questions,
          "the effects are not those that the timelines give");
  for (const ethics::Finding& finding : judgement.findings) {
    check_result(ethics::problem_of(weighing, finding.questions, finding.result.status),
                 finding.result);
  }
  require(ethics::verdict_on(problem, judgement) == judgement.verdict,
          "the verdict is not the one that the evidence gives");
  require(ethics::is_picture_confirmed(judgement),
          "the laws are not shown to be what the agent believes");
  require(result.status == ethics::status_of(judgement.verdict),
          "the status does not say whether every clause is decided");
}

}  // namespace gnomon
