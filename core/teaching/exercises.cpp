// The two kinds of exercise: prove this, and symbolise this sentence.
#include <algorithm>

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

}  // namespace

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
