#include "teaching/stray_rows.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/clause.hpp"
#include "logic/substitution.hpp"
#include "tasks/decide.hpp"
#include "text/letters.hpp"
#include "text/text.hpp"

namespace gnomon {
namespace {

constexpr Work kForOneRow = 200'000;
constexpr std::string_view kNearSettings[] = {"answer", "hint", "point", "solutions", "forms"};

// "1", "h" and "P2" can only be labels.
bool has_word_for_label(const Assumption& row) {
  return !row.is_axiom() && !is_one_letter(row.label) &&
         !std::all_of(row.label.begin(), row.label.end(), is_digit);
}

// The word, if the row has nothing else. It may have been taken apart, as Fab is.
std::optional<Symbol> lone_word_of(const Store& store, const Assumption& row) {
  const Expr atom = without_negations(store, {row.formula}).atom;
  const Kind kind = store.kind(atom);
  const bool is_word =
      kind == Kind::Predicate && is_one_letter(store.name(atom)) != store.args(atom).empty();
  const bool is_lone = is_word || kind == Kind::True || kind == Kind::False;
  return has_word_for_label(row) && is_lone ? std::optional(store.head(atom)) : std::nullopt;
}

}  // namespace

std::vector<Diagnostic> stray_rows_in(const Problem& problem, const std::vector<Expr>& solutions) {
  const Store& store = *problem.store;
  std::vector<Expr> formulas = solutions.empty() ? std::vector{problem.goal} : solutions;
  for (const Assumption& row : problem.assumptions) {
    if (!lone_word_of(store, row)) {
      formulas.push_back(row.formula);
    }
  }
  const auto is_idle_word = [&](const Assumption& row) {
    const std::optional<Symbol> word = lone_word_of(store, row);
    return word && !any_part(store, formulas, [&](Expr part) { return store.head(part) == word; });
  };
  // It was then meant for another solution.
  const auto gives_solution = [&](const Assumption& row) {
    return std::any_of(solutions.begin(), solutions.end(), [&](Expr solution) {
      return decide_briefly(question_in(problem, {row}, solution), kForOneRow).status ==
             Status::Proved;
    });
  };
  std::vector<Diagnostic> errors;
  for (const Assumption& row : problem.assumptions) {
    const auto is_its_label = [&](std::string_view word) { return same_word(row.label, word); };
    if (has_word_for_label(row) &&
        (std::any_of(std::begin(kNearSettings), std::end(kNearSettings), is_its_label) ||
         is_idle_word(row) || gives_solution(row))) {
      errors.push_back({row.span, in_quotes(row.label) +
                                      " is no setting. An exercise has ask, book, feedback, form, "
                                      "hints, key, points, rules, solution and symbolise. If this "
                                      "is a premise, remove its label."});
    }
  }
  return errors;
}

}  // namespace gnomon
