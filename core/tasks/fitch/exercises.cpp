// The two kinds of exercise: prove this, and symbolise this sentence.
#include <algorithm>

#include "tasks/fitch/deduction.hpp"
#include "tasks/fitch/marking.hpp"
#include "text/deduction/formulas.hpp"
#include "text/deduction/reasons.hpp"
#include "text/deduction/written.hpp"

namespace gnomon {
namespace {

constexpr Work kForOneDirection = 20'000'000;
constexpr Work kForOneProblem = 1'000'000;

// Whether `from` gives `to`, beside what the exercise assumes.
Problem direction_of(const Problem& both, bool is_from_answer) {
  Problem question = both;
  Assumption& from = question.assumptions.back();
  from.label = is_from_answer ? "your formula" : "the sentence";
  if (is_from_answer) {
    std::swap(from.formula, question.goal);
  }
  return question;
}

void compare(Problem both, Marking& marking) {
  infer_sorts(both);
  marking.mark = Mark::Correct;
  marking.message = "That is right: it says just what the sentence says.";
  for (const bool is_from_answer : {true, false}) {
    Problem question = direction_of(both, is_from_answer);
    const Result result = decide_briefly(question, kForOneDirection);
    if (result.status == Status::Refuted) {
      marking.mark = Mark::Faulty;
      marking.message = is_from_answer
                            ? "In this situation your formula is true, and the sentence is false."
                            : "In this situation the sentence is true, and your formula is false.";
      marking.counterexample = {std::move(question), result.model};
      return;
    }
    if (result.status != Status::Proved) {
      marking.mark = Mark::Undecided;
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
    marking.mark = answer.empty() ? Mark::Blank : Mark::Faulty;
    marking.message = answer.empty() ? "There is no formula yet." : typed.error;
  } else if (!keeps_to_calculus(both)) {
    marking.mark = Mark::Faulty;
    marking.message = "This has an operator that the exercise's calculus lacks.";
  } else {
    compare(std::move(both), marking);
  }
  return marking;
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
          {problem.goal_span, "This goal does not follow, so it has no proof."});
    }
    exercise.marking = mark_proof(read_proof_of(std::move(problem), exercise.work), exercise.rules,
                                  gives_hint && exercise.allows_hints);
  }
  for (Diagnostic& error : exercise.marking.written.problem.errors) {
    for (int* line : {&error.span.line, &error.span.end_line}) {
      *line = exercise.rows[std::clamp<std::size_t>(*line, 1, exercise.rows.size()) - 1];
    }
    error.fix.reset();
  }
}

}  // namespace gnomon
