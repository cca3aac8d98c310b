// Reads the problem of each exercise, and hands its answer to the marker of its kind.
#include <algorithm>
#include <stdexcept>

#include "logic/axioms.hpp"
#include "tasks/deduction.hpp"
#include "teaching/key.hpp"
#include "teaching/marking.hpp"
#include "teaching/stray_rows.hpp"
#include "teaching/symbolisation.hpp"
#include "text/deduction/books.hpp"
#include "text/deduction/written.hpp"
#include "text/document.hpp"
#include "text/key.hpp"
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
  const Book& book = book_of(problem);
  for (FitchRule rule : book.rules) {
    if (exercise.allows_basic_rules && book.is_basic(rule, problem)) {
      rules.allow(rule);
    }
  }
  return rules;
}

// Only before there is an answer, since this takes longer than marking one.
void refuse_if_impossible(Problem& problem, const Exercise& exercise) {
  const bool is_one_sided = exercise.ask == Ask::Proof || exercise.ask == Ask::Model;
  if (!is_one_sided || !problem.errors.empty() || !exercise.work.empty()) {
    return;
  }
  const Status status = decide_briefly(problem, kForOneProblem).status;
  if (exercise.ask == Ask::Proof && status == Status::Refuted) {
    problem.errors.push_back(
        {problem.goal_span, "This conclusion does not follow, so it has no proof."});
  } else if (exercise.ask == Ask::Model && status == Status::Proved) {
    problem.errors.push_back(
        {problem.goal_span, "This conclusion follows, so there is no countermodel."});
  }
}

Marking mark_answer(const Exercise& exercise, Problem problem, const MarkOptions& options,
                    Feedback feedback) {
  if (problem.errors.empty()) {
    problem.errors = stray_rows_in(problem, {});
  }
  refuse_if_impossible(problem, exercise);
  if (exercise.ask == Ask::Table) {
    return mark_table(std::move(problem), exercise.work, feedback);
  }
  if (is_answered_by_model(exercise)) {
    return mark_model(std::move(problem), exercise.work, feedback);
  }
  const RuleSet rules = rules_for(exercise, problem);
  WrittenProof written = read_answer_to(problem, exercise.work, options.reading.adviser);
  Marking marking =
      feedback == Feedback::Off
          ? only_read(std::move(written))
          : mark_proof(std::move(written), rules, options.gives_hint && exercise.allows_hints);
  // She may yet turn to a model, which starts empty.
  if (exercise.ask == Ask::Either) {
    marking.model = mark_model(std::move(problem), "", feedback).model;
  }
  return marking;
}

void mark_exercise(Exercise& exercise, const MarkOptions& options) {
  const Feedback feedback = options.is_for_student ? exercise.feedback : Feedback::On;
  // The problem, the key and the solutions are one document, of which no answer is a part.
  const TypedFormulas solutions(joined(exercise.solutions, "\n"));
  const std::string sentence = exercise.sentence.value_or("");
  const Givens givens = {Givens::Document::Exercise, {}, symbols_in_key(exercise.key), sentence};
  const bool is_sentence = exercise.sentence.has_value();
  Problem problem = read_stated_problem(exercise.problem, options.reading,
                                        {.formulas = solutions.statements(),
                                         .givens = givens,
                                         .may_lack_goal = is_sentence,
                                         .leaves_guards_out = is_sentence,
                                         .key = exercise.key});
  exercise.marking = is_sentence ? mark_symbolisation(exercise, std::move(problem), solutions,
                                                      options.reading.adviser, feedback)
                                 : mark_answer(exercise, std::move(problem), options, feedback);
  exercise.marking.is_withheld = feedback == Feedback::Off;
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
  mark_exercise(exercise, {options, true});
  const Marking& marking = exercise.marking;
  return marking.mark == MarkStatus::Correct || (marking.hint && marking.hint->row);
}

std::optional<std::string> why_unsolvable(const Exercise& exercise, const ReadOptions& options) {
  if (exercise.sentence) {
    return exercise.solutions.empty() ? std::optional("It has no solution to be marked against.")
                                      : std::nullopt;
  }
  if (exercise.ask == Ask::Table) {
    return std::nullopt;
  }
  constexpr Work kForOneCaution = 20 * kForOneProblem;
  if (exercise.ask != Ask::Proof &&
      decide_briefly(exercise.marking.written.problem, kForOneCaution).status == Status::Refuted) {
    return std::nullopt;
  }
  if (exercise.ask == Ask::Model) {
    return "No finite countermodel was found.";
  }
  if (!has_known_proof(exercise, options)) {
    return "No proof was found with the rules that it allows.";
  }
  return std::nullopt;
}

}  // namespace

bool is_answered_by_model(const Exercise& exercise) {
  return !exercise.sentence && (exercise.ask == Ask::Model ||
                                (exercise.ask == Ask::Either && looks_like_model(exercise.work)));
}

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
    mark_exercise(exercise, options);
  }
}

std::vector<std::string> cautions_on(ExerciseSet set, const ReadOptions& options) {
  const auto at_row = [](const Diagnostic& error) {
    return "Line " + std::to_string(error.span.line) + ": " + error.message;
  };
  std::vector<std::string> cautions = mapped(set.errors, at_row);
  for (Exercise& exercise : set.exercises) {
    exercise.work.clear();
    mark_exercise(exercise, {options});
    const std::string heading = "Exercise " + std::to_string(exercise.number) + ". ";
    const std::vector<Diagnostic>& errors = exercise.marking.written.problem.errors;
    if (!errors.empty()) {
      cautions.push_back(heading + at_row(errors.front()));
    } else if (const std::optional<std::string> caution = why_unsolvable(exercise, options)) {
      cautions.push_back(heading + *caution);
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
  add_if(dialect.book != nullptr, "book: " + (dialect.book ? dialect.book->name : ""));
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
  for (std::size_t place = 0; dialect.key && place < dialect.key->entries.size(); ++place) {
    const std::string& row = dialect.key->entries[place].row;
    add_if(!row.empty(), "key: " + row);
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
