// The two kinds of exercise: prove this, and symbolise this sentence.
#include <algorithm>

#include "tasks/fitch/deduction.hpp"
#include "tasks/fitch/marking.hpp"
#include "text/deduction/formulas.hpp"
#include "text/deduction/reasons.hpp"
#include "text/deduction/written.hpp"

namespace gnomon {
namespace {

constexpr std::string_view kAnswerLabel = "your formula";
constexpr Work kForOneDirection = 20'000'000;
constexpr Work kForOneProblem = 1'000'000;

// Whether `from` gives `to`, beside what the exercise assumes.
Problem direction_of(const Problem& both, bool is_from_answer) {
  Problem question = both;
  Assumption& from = question.assumptions.back();
  from.label = is_from_answer ? kAnswerLabel : kSentenceLabel;
  if (is_from_answer) {
    std::swap(from.formula, question.goal);
  }
  return question;
}

void compare(Problem both, const std::string& sentence, Marking& marking) {
  infer_sorts(both);
  marking.mark = MarkStatus::Correct;
  marking.message = "That is right: it says just what the sentence says.";
  for (const bool is_from_answer : {true, false}) {
    Problem question = direction_of(both, is_from_answer);
    const Result result = decide_briefly(question, kForOneDirection);
    if (result.status == Status::Refuted) {
      marking.mark = MarkStatus::Faulty;
      marking.message = is_from_answer
                            ? "In this situation your formula is true, and the sentence is false."
                            : "In this situation the sentence is true, and your formula is false.";
      marking.counterexample = {std::move(question), result.model,
                                std::string(is_from_answer ? kSentenceLabel : kAnswerLabel),
                                sentence};
      return;
    }
    if (result.status != Status::Proved) {
      marking.mark = MarkStatus::Undecided;
      marking.message = "It could not be decided whether this says what the sentence says.";
    }
  }
}

Marking mark_symbolisation(const Exercise& exercise, Problem problem) {
  Marking marking{{std::move(problem)}};
  Problem& own = marking.written.problem;
  std::string answer(without_outer_space(exercise.work));
  std::replace(answer.begin(), answer.end(), '\n', ' ');
  // The solution is read first, so that no answer can change what it says.
  const TypedFormula solution = read_formulas(own, {exercise.solution}).front();
  if (own.errors.empty() && !solution.formula) {
    own.errors.push_back({{}, "The solution cannot be read. " + solution.error});
  }
  if (!own.errors.empty()) {
    marking.message = own.errors.front().message;
    return marking;
  }
  Problem both = own;
  if (own.has_goal) {
    // A lone assumption was taken for a goal.
    both.assumptions.push_back({"assumed", own.goal});
  }
  both.has_goal = true;
  both.assumptions.push_back({.formula = *solution.formula});
  const TypedFormula typed = read_formulas(both, {answer}).front();
  both.goal = typed.formula.value_or(both.goal);
  if (answer.empty() || !typed.formula) {
    marking.mark = answer.empty() ? MarkStatus::Blank : MarkStatus::Faulty;
    marking.message = answer.empty() ? "There is no formula yet." : typed.error;
  } else if (!keeps_to_calculus(both)) {
    marking.mark = MarkStatus::Faulty;
    marking.message = "This has an operator that the exercise's calculus lacks.";
  } else {
    compare(std::move(both), *exercise.sentence, marking);
  }
  return marking;
}

void move_to_rows(std::vector<Diagnostic>& diagnostics, const std::vector<int>& rows) {
  for (Diagnostic& diagnostic : diagnostics) {
    for (int* line : {&diagnostic.span.line, &diagnostic.span.end_line}) {
      *line = rows[std::clamp<std::size_t>(*line, 1, rows.size()) - 1];
    }
    diagnostic.fix.reset();
  }
}

}  // namespace

void mark_exercise(Exercise& exercise, const ReadOptions& options, bool gives_hint) {
  Problem problem = read_stated_problem(exercise.problem, options, exercise.sentence.has_value());
  if (exercise.sentence) {
    exercise.marking = mark_symbolisation(exercise, std::move(problem));
  } else {
    if (problem.errors.empty() && exercise.work.empty() &&
        decide_briefly(problem, kForOneProblem).status == Status::Refuted) {
      problem.errors.push_back(
          {problem.goal_span, "This conclusion does not follow, so it has no proof."});
    }
    exercise.marking = mark_proof(read_proof_of(std::move(problem), exercise.work), exercise.rules,
                                  gives_hint && exercise.allows_hints);
  }
  move_to_rows(exercise.marking.written.problem.errors, exercise.rows);
  move_to_rows(exercise.marking.written.problem.hints, exercise.rows);
}

}  // namespace gnomon
