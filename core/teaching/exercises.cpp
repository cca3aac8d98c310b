// The two kinds of exercise: prove this, and symbolise this sentence.
#include <algorithm>
#include <stdexcept>

#include "logic/axioms.hpp"
#include "tasks/deduction.hpp"
#include "teaching/key.hpp"
#include "teaching/marking.hpp"
#include "teaching/symbolisation.hpp"
#include "text/deduction/written.hpp"
#include "text/print/print.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

constexpr Work kForOneProblem = 1'000'000;

void move_to_rows(std::vector<Diagnostic>& diagnostics, const std::vector<int>& rows) {
  for (Diagnostic& diagnostic : diagnostics) {
    for (int* line : {&diagnostic.span.line, &diagnostic.span.end_line}) {
      *line = rows[std::clamp<std::size_t>(*line, 1, rows.size()) - 1];
    }
    diagnostic.fix.reset();
  }
}

RuleSet rules_for(const Exercise& exercise, const Problem& problem) {
  RuleSet rules = exercise.rules;
  for (FitchRule rule : fitch_rules()) {
    if (exercise.allows_basic_rules && is_basic(rule, problem)) {
      rules.allow(rule);
    }
  }
  return rules;
}

void mark_exercise(Exercise& exercise, const ReadOptions& options, bool gives_hint) {
  // The problem, the key and the solutions are one document, of which no answer is a part.
  const TypedFormulas solutions(joined(exercise.solutions, "\n"));
  const std::string sentence = exercise.sentence.value_or("");
  const Givens givens = {Givens::Document::Exercise, {}, symbols_in_key(exercise.key), sentence};
  const bool is_sentence = exercise.sentence.has_value();
  Problem problem = read_stated_problem(exercise.problem, options,
                                        {.formulas = solutions.statements(),
                                         .givens = givens,
                                         .may_lack_goal = is_sentence,
                                         .leaves_guards_out = is_sentence});
  if (is_sentence) {
    exercise.marking = mark_symbolisation(exercise, std::move(problem), solutions, options.adviser);
  } else {
    if (problem.errors.empty() && exercise.work.empty() &&
        decide_briefly(problem, kForOneProblem).status == Status::Refuted) {
      problem.errors.push_back(
          {problem.goal_span, "This conclusion does not follow, so it has no proof."});
    }
    const RuleSet rules = rules_for(exercise, problem);
    exercise.marking =
        mark_proof(read_answer_to(std::move(problem), exercise.work, options.adviser), rules,
                   gives_hint && exercise.allows_hints);
  }
  move_to_rows(exercise.marking.written.problem.errors, exercise.rows);
  move_to_rows(exercise.marking.written.problem.hints, exercise.rows);
}

// Whether a hint finds a way from the premises, with the rules that are allowed.
bool has_known_proof(Exercise exercise, const ReadOptions& options) {
  const Problem& problem = exercise.marking.written.problem;
  for (const Assumption& premise : stated_assumptions(problem)) {
    exercise.work += print(problem, premise.formula) + (premise.global ? " :AX\n" : " :PR\n");
  }
  exercise.allows_hints = true;
  mark_exercise(exercise, options, true);
  const Marking& marking = exercise.marking;
  return marking.mark == MarkStatus::Correct || (marking.hint && marking.hint->row);
}

}  // namespace

void keep_chosen(ExerciseSet& set, const MarkOptions& options) {
  if (options.exercise > set.exercises.size()) {
    throw std::invalid_argument("There is no such exercise: the set has " +
                                std::to_string(set.exercises.size()) + ".");
  }
  if (options.exercise > 0) {
    set.exercises = {set.exercises[options.exercise - 1]};
  }
}

void mark_exercises(ExerciseSet& set, const MarkOptions& options) {
  for (Exercise& exercise : set.exercises) {
    mark_exercise(exercise, options.reading, options.gives_hint);
  }
}

std::vector<std::string> cautions_on(ExerciseSet set, const ReadOptions& options) {
  const auto at_row = [](const Diagnostic& error) {
    return "Line " + std::to_string(error.span.line) + ": " + error.message;
  };
  std::vector<std::string> cautions = mapped(set.errors, at_row);
  for (Exercise& exercise : set.exercises) {
    exercise.work.clear();
    mark_exercise(exercise, options, false);
    const std::string heading = "Exercise " + std::to_string(exercise.number) + ". ";
    const std::vector<Diagnostic>& errors = exercise.marking.written.problem.errors;
    if (!errors.empty()) {
      cautions.push_back(heading + at_row(errors.front()));
    } else if (!exercise.sentence && !has_known_proof(exercise, options)) {
      cautions.push_back(heading + "No proof was found with the rules that it allows.");
    }
  }
  return cautions;
}

std::optional<std::string> rows_to_prove(const Problem& problem) {
  constexpr std::size_t kLongestSource = 100'000;
  const Logic& logic = problem.logic;
  if (!problem.errors.empty() || problem.source.size() > kLongestSource ||
      !takes_written_proof(problem)) {
    return std::nullopt;
  }
  const Dialect& dialect = *problem.dialect;
  std::string rows;
  const auto add_if = [&](bool is_needed, const std::string& row) {
    rows += is_needed ? row + "\n" : "";
  };
  add_if(dialect.is_stated, dialect.is_textbook ? "notation: textbook" : "notation: names");
  add_if(!dialect.has_numbers, "numbers: off");
  add_if(logic.calculus != Logic().calculus, "calculus: " + std::string(name_of(logic.calculus)));
  add_if(systems_text(logic) != systems_text({}), "system: " + systems_text(logic));
  add_if(logic.domains != Domains::Constant, "domains: " + std::string(name_of(logic.domains)));
  add_if(logic.has_necessary_identity && (!logic.is_tptps || has_identity_in_boxes(problem)),
         "identity: necessary");
  if (problem.justification) {
    rows += "by: " + std::string(problem.justification->id) + "\n";
  }
  for (const Assumption& assumption : stated_assumptions(problem)) {
    // Our notation has axioms that hold at every world only by way of its settings.
    if (assumption.global) {
      return std::nullopt;
    }
    rows += print(problem, assumption.formula) + "\n";
  }
  return rows + "prove " + print(problem, problem.goal) + "\n";
}

}  // namespace gnomon
