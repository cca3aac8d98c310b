#include "ethics/findings/beliefs.hpp"

#include <algorithm>
#include <utility>

#include "check/proof/needs.hpp"
#include "ethics/courses/simulator.hpp"
#include "ethics/findings/attitudes.hpp"
#include "ethics/findings/picture.hpp"
#include "ethics/theories/verdict.hpp"
#include "logic/connectives.hpp"
#include "tasks/decide.hpp"
#include "text/text.hpp"

namespace gnomon::ethics {
namespace {

constexpr Work kAllowancePerBelief = 2'000'000;

// The opposites of the literals of her picture that she is proved to disbelieve.
std::vector<Literal> corrections_of(const Problem& problem, Budget& budget) {
  const Chances chances(problem, budget);
  const Course idle = course_of(problem, chances.supposing(0), budget);
  const Course chosen =
      course_of(problem, chances.supposing(0, problem.dilemma->steps.front()), budget);
  Problem question = attitudes_in(problem, chosen, budget).to_prove;
  const auto believes = [&](Literal content) {
    question.goal = belief_in(problem, content);
    return decide(question, budget, kAllowancePerBelief).status == Status::Proved;
  };
  std::vector<Literal> corrections;
  if (believes({doubted_picture(problem, idle, budget), false}) &&
      !believes({truth_value(*problem.store, false)})) {
    for (const Literal& literal : doubted_literals(problem, idle, budget)) {
      if (believes(~literal)) {
        corrections.push_back(~literal);
      }
    }
  }
  return corrections;
}

}  // namespace

// One correction may change what the laws derive, and so call for another.
std::vector<Literal> find_beliefs(const Problem& problem, Budget& budget) {
  std::vector<Literal> beliefs;
  for (bool has_news = !problem.dilemma->doubts.empty(); std::exchange(has_news, false);) {
    for (const Literal& belief : corrections_of(with_beliefs(problem, beliefs), budget)) {
      if (std::count(beliefs.begin(), beliefs.end(), belief) == 0) {
        beliefs.push_back(belief);
        has_news = true;
      }
    }
  }
  return beliefs;
}

void blame_belief(const Problem& problem, const Judgement& judgement) {
  const std::size_t question = judgement.survey.picture_questions.back();
  if (judgement.survey.questions[question].should_follow ||
      answers_of(judgement)[question] != Standing::Met) {
    return;
  }
  const Finding& finding = judgement.findings[*findings_by_question(judgement)[question]];
  const std::vector<bool> is_cited = cited_assumptions(finding.problem, *finding.result.proof);
  const auto is_to_blame = [&](const Doubt& doubt) {
    for (std::size_t source = 0; source < is_cited.size(); ++source) {
      const Span& span = finding.problem.assumptions[source].span;
      if (is_cited[source] && span.line == doubt.span.line && span.column == doubt.span.column) {
        return true;
      }
    }
    return false;
  };
  const std::vector<Doubt>& doubts = problem.dilemma->doubts;
  const auto blamed = std::find_if(doubts.begin(), doubts.end(), is_to_blame);
  const Doubt& doubt = blamed == doubts.end() ? doubts.front() : *blamed;
  throw LawError(
      doubt.span,
      "This belief goes against what the laws have for " +
          in_quotes(problem.store->name(doubt.atom)) +
          ", but does not say what is so instead. Say which of these the agent believes.");
}

}  // namespace gnomon::ethics
