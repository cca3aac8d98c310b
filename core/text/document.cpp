#include "text/document.hpp"

#include <algorithm>

#include "text/builder.hpp"
#include "text/deduction/rows.hpp"
#include "text/deduction/written.hpp"
#include "text/limits.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon {

bool is_blank_or_comment(std::string_view row) {
  row = without_outer_space(row);
  return row.empty() || row.starts_with('#') || row.starts_with('%');
}

bool is_blank(std::string_view text) {
  const std::vector<std::string_view> rows = rows_of(text);
  return std::all_of(rows.begin(), rows.end(), is_blank_or_comment);
}

bool is_exercise_set(std::string_view text) {
  const std::vector<std::string_view> rows = rows_of(text);
  const auto first = std::find_if_not(rows.begin(), rows.end(), is_blank_or_comment);
  const auto starts_exercise = [](std::string_view row) {
    return value_of(row, "exercise").has_value();
  };
  return first != rows.end() && value_of(*first, "exercises") &&
         std::any_of(first, rows.end(), starts_exercise);
}

Document read_document(std::string_view bytes, const ReadOptions& options) {
  const Text text(bytes.size() <= kMostWrittenBytes ? clean_text(bytes) : "");
  const bool is_set = is_exercise_set(text.written());
  const std::optional<std::size_t> start = is_set ? std::nullopt : start_of_proof(text);
  if (!is_set && !start) {
    return {DocumentKind::Problems, read_problems(bytes, options)};
  }
  Problem problem = is_set ? read_stated_problem("", options, {.may_lack_goal = true})
                           : read_problem_above_proof(text, *start, options);
  if (!problem.has_goal) {
    const std::string what = is_set ? "a set of exercises" : "a proof";
    problem.source = text.written();
    problem.errors = {{{}, "This is " + what + " to mark, and not a problem to solve."}};
  }
  return {is_set ? DocumentKind::Exercises : DocumentKind::Proof, {std::move(problem)}};
}

std::vector<Problem> read_workspace(std::string_view bytes, const ReadOptions& options) {
  const Text text(bytes.size() <= kMaxTextBytes ? clean_text(bytes) : "");
  const TypedFormulas typed(text.written());
  const Problem logic =
      read_stated_problem("", options, {.formulas = typed.statements(), .may_lack_goal = true});
  std::map<int, ReadFormula> formulas = typed.read(logic, logic.dialect, options.adviser);
  std::vector<Problem> problems;
  const auto rows =
      static_cast<int>(std::count(text.written().begin(), text.written().end(), '\n'));
  for (int row = 1; row <= rows + 1; ++row) {
    const ReadFormula& read = formulas[row];
    Reading reading{text, options};
    ProblemBuilder builder(reading, logic.store);
    Problem& problem = builder.problem() = logic;
    problem.hints = read.hints;
    if (read.formula) {
      problem.goal = *read.formula;
      builder.give_sorts();
      builder.check_operators(problem.goal, {row, 1, row, 1});
    } else {
      problem.errors = {read.error};
    }
    problems.push_back(std::move(problem));
  }
  return problems;
}

}  // namespace gnomon
