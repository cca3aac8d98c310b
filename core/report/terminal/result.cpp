#include <algorithm>

#include "evidence/answer.hpp"
#include "report/english/counterfactual.hpp"
#include "report/english/cube.hpp"
#include "report/english/limits.hpp"
#include "report/english/shown.hpp"
#include "report/ethics/timeline_english.hpp"
#include "report/terminal/terminal.hpp"
#include "text/print/naming.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kLongestGoal = 600;
// More proofs than this would bury the list of answers.
constexpr std::size_t kMostProofsShown = 3;

std::string bindings_text(const Problem& problem, const Answer& answer) {
  const std::vector<std::string> terms = shown_terms(problem, answer.terms);
  std::string text;
  for (std::size_t place = 0; place < terms.size(); ++place) {
    text += (place > 0 ? ", " : "") + problem.answer_variables[place] + " = " + terms[place] +
            (answer.has_later(place) ? " and later" : "") +
            (answer.has_earlier(place) ? " and earlier" : "");
  }
  return text;
}

std::string answers_text(const Problem& problem, const Result& result, ProofViews views) {
  std::string text = "Answers\n";
  for (const Answer& answer : result.answers) {
    text += "  " + bindings_text(problem, answer) + "\n";
  }
  text += result.answers_complete ? "There are no others.\n" : "There may be others.\n";
  if (result.answers.size() > kMostProofsShown) {
    return text + "The JSON holds a proof of each.\n";
  }
  for (const Answer& answer : result.answers) {
    text += "\nFor " + bindings_text(problem, answer) + "\n" +
            proof_text(answer_problem(problem, answer), answer.proof, views);
  }
  return text;
}

std::string indefinite_text(const Problem& problem, const Result& result) {
  if (result.alternatives.empty()) {
    return "Something is an answer, but no name for it was found.\n";
  }
  std::string text = "One of these is an answer, but none was shown to be:\n";
  for (const std::vector<Expr>& terms : result.alternatives) {
    text += "  " + bindings_text(problem, {terms}) + "\n";
  }
  return text;
}

std::string counterfactual_text(const Problem& problem, const Result& result, ProofViews views) {
  const std::vector<Claim> claims = claims_of(problem);
  std::string text = counterfactual_summary(problem, claims, result) + "\n";
  for (const ClaimFinding& finding : result.counterfactual->findings) {
    const Claim& claim = claims[finding.claim];
    const Problem part = problem_of(problem, claim, finding.inquiry, finding.premises);
    text += "\n" + finding_sentence(part, claim, finding) + "\n" +
            evidence_text(part, finding.result, views);
  }
  return text;
}

std::string sorts_text(const Problem& problem) {
  constexpr std::size_t kMostVariables = 12;
  std::vector<std::string> phrases;
  for (Expr formula : formulas_of(problem)) {
    for (const SortedVariable& variable : sorted_variables(problem, formula)) {
      if (phrases.size() < kMostVariables) {
        add_once(phrases, variable.name + " is a " + name_of(variable.sort));
      }
    }
  }
  return phrases.empty() ? "" : "Variables: " + listed(phrases) + ".\n";
}

}  // namespace

std::string evidence_text(const Problem& problem, const Result& result, ProofViews views) {
  if (result.counterfactual) {
    return counterfactual_text(problem, result, views);
  }
  if (result.model) {
    return model_text(existence_problem(problem), *result.model, views.steps);
  }
  if (!result.answers.empty()) {
    return answers_text(problem, result, views);
  }
  if (!result.proof) {
    return "";
  }
  return (problem.answer_variables.empty() ? "" : indefinite_text(problem, result)) +
         proof_text(indefinite_problem(problem, result.alternatives), *result.proof, views);
}

std::string diagnostics_text(const std::string& lead, const std::vector<Diagnostic>& diagnostics) {
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics) {
    text += lead + std::to_string(diagnostic.span.line) + ", column " +
            std::to_string(diagnostic.span.column) + ": " + diagnostic.message + "\n";
  }
  return text;
}

std::string hints_text(const Problem& problem, const Result& result) {
  return diagnostics_text("Hint for line ", hints_of(problem, result));
}

std::string result_text(const Problem& problem, const Result& result, ProofViews views) {
  std::string text = problem.name.empty() ? "" : problem.name + ": ";
  text += problem.dilemma && result.status == Status::Proved ? "judged" : name_of(result.status);
  const std::string hints = hints_text(problem, result);
  if (result.status == Status::Error) {
    return text + "\n" + diagnostics_text("Line ", problem.errors) + hints;
  }
  if (result.status == Status::Unknown) {
    text += ", since ";
    text += result.judgement && result.reason == Reason::Exhausted ? "a clause is undecided"
                                                                   : reason_text(result.reason);
  }
  text += "\n";
  if (problem.has_goal && !problem.dilemma && !problem.unread) {
    const PrintOptions options{Style::Math, problem.answer_variables, kLongestGoal};
    const bool is_find = !problem.answer_variables.empty();
    text += is_find ? "Find " + listed(problem.answer_variables) + ": " : "Goal: ";
    text += print(problem, problem.goal, options) + "\n";
  }
  text += problem.dilemma ? "" : sorts_text(problem);
  if (problem.dialect->is_textbook) {
    text += "Read in textbook notation, where Fab is F(a, b).\n";
  }
  text += hints;
  if (!result.cube.empty()) {
    text += cube_summary(problem.logic, result.cube) + "\n";
  } else if (!result.holds_in.empty()) {
    text += holds_in_text(result.holds_in) + "\n";
  }
  text += result.cut_short.empty() ? "" : cut_short_text(result) + "\n";
  text +=
      indented(result.faults, "A search gave evidence that the checker rejected, which is a bug: ");
  text += views.table ? table_text(problem) : "";
  if (result.judgement) {
    return text + judgement_text(problem, *result.judgement);
  }
  if (result.causation) {
    const bool is_settled = result.model && ethics::settles_goal(problem, *result.causation);
    return text + causation_text(problem, *result.causation) +
           (is_settled ? "The conclusion is false in this course of events.\n"
                       : evidence_text(result.causation->reduced, result, views));
  }
  return text + evidence_text(problem, result, views);
}

}  // namespace gnomon
