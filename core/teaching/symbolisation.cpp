#include "teaching/symbolisation.hpp"

#include <algorithm>

#include "evidence/fitch/formulas.hpp"
#include "logic/axioms.hpp"
#include "logic/substitution.hpp"
#include "tasks/deduction.hpp"
#include "teaching/key.hpp"
#include "teaching/stray_rows.hpp"
#include "text/deduction/written.hpp"
#include "text/letters.hpp"

namespace gnomon {
namespace {

constexpr std::string_view kAnswerLabel = "your formula";
constexpr Work kForOneDirection = 20'000'000;

// Whether `from` gives `to`, beside what the exercise assumes.
Problem direction_of(const Problem& both, bool is_from_answer) {
  std::vector<Assumption> stated = both.assumptions;
  Expr goal = both.goal;
  stated.back().label = is_from_answer ? kAnswerLabel : kSentenceLabel;
  if (is_from_answer) {
    std::swap(stated.back().formula, goal);
  }
  return question_in(both, std::move(stated), goal);
}

// `both` has a solution for its last assumption, and the answer for its goal.
void compare(const Problem& both, const std::string& sentence, Marking& marking) {
  marking.counterexample.reset();
  marking.mark = MarkStatus::Correct;
  marking.message = "That is right: it says just what the sentence says.";
  // A search cannot show even that of a counterfactual, which means more as a goal.
  if (both.assumptions.back().formula == both.goal) {
    return;
  }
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

bool is_bound_somewhere(const Store& store, Expr formula, std::string_view name) {
  return any_part(store, Args(&formula, 1), [&](Expr part) {
    return is_quantifier(store.kind(part)) && store.bound_name(part) == name;
  });
}

// A countermodel would only show that the exercise says nothing of such a symbol.
std::optional<std::string> foreign_symbol_in(const Problem& answer,
                                             const std::vector<KnownSymbol>& known) {
  using Role = KnownSymbol::Role;
  for (const KnownSymbol& symbol : symbols_of(answer)) {
    const bool is_predicate = symbol.role == Role::Predicate;
    const auto has_its_name = [&](const KnownSymbol& own) { return own.name == symbol.name; };
    const auto is_same = [&](const KnownSymbol& own) {
      return has_its_name(own) && own.arity == symbol.arity &&
             (own.role == Role::Either || (own.role == Role::Predicate) == is_predicate);
    };
    if (is_built_in_word(symbol.name) || std::any_of(known.begin(), known.end(), is_same)) {
      continue;
    }
    const std::string name = in_quotes(symbol.name);
    if (!is_predicate && symbol.arity == 0 &&
        (is_letter_of(symbol.name, "xyz") ||
         is_bound_somewhere(*answer.store, answer.goal, symbol.name))) {
      return "No quantifier binds " + name +
             " in one place. A quantifier reaches only over the atom or the bracket after it.";
    }
    const auto namesake = std::find_if(known.begin(), known.end(), has_its_name);
    if (namesake == known.end()) {
      return name + " is not one of this exercise's symbols.";
    }
    if (namesake->arity == symbol.arity) {
      return name + (is_predicate ? " names a thing" : " is a formula") +
             " in this exercise, and is not used so here.";
    }
    return name + " takes " + std::to_string(namesake->arity) +
           (namesake->arity == 1 ? " term" : " terms") + " in this exercise, and has " +
           std::to_string(symbol.arity) + " here.";
  }
  return std::nullopt;
}

// Makes the answer the goal, with the sorts that the exercise has. Says what keeps it from that.
std::optional<std::string> set_answer(Problem& exercise, Expr answer,
                                      const std::vector<KnownSymbol>& known) {
  if (std::optional<std::string> fault =
          foreign_symbol_in({.store = exercise.store, .goal = answer}, known)) {
    return fault;
  }
  FitchProof line{.lines = {{.formula = answer}}};
  give_sorts(exercise, line);
  exercise.sorts = line.sorts;
  exercise.goal = with_guards(*exercise.store, exercise.logic, line.lines.front().formula);
  if (!keeps_to_calculus(exercise)) {
    return "This has an operator that the exercise's calculus lacks.";
  }
  if (!is_well_sorted(exercise)) {
    return "This puts a number, a time or a list where the exercise has something of another sort.";
  }
  return std::nullopt;
}

// Any solution will do. Failing that, the student is shown how her formula differs from the first.
void compare_with_each(Problem all, std::size_t solutions, const std::string& sentence,
                       Marking& marking) {
  const std::vector<Assumption> each(all.assumptions.end() - std::ptrdiff_t(solutions),
                                     all.assumptions.end());
  all.assumptions.resize(all.assumptions.size() - solutions + 1);
  std::optional<Marking> undecided;
  for (auto solution = each.rbegin(); solution != each.rend(); ++solution) {
    all.assumptions.back() = *solution;
    compare(all, sentence, marking);
    if (marking.mark == MarkStatus::Correct) {
      return;
    }
    undecided = marking.mark == MarkStatus::Undecided ? marking : undecided;
  }
  marking = undecided.value_or(marking);
}

// Whether it joins parts of the `inner` kind with `outer`, and those join only literals.
bool is_in_normal_form(const Store& store, Expr formula, Kind outer, Kind inner) {
  const Kind kind = store.kind(formula);
  const Args parts = store.args(formula);
  if (kind != outer && kind != inner) {
    return store.kind(kind == Kind::Not ? parts[0] : formula) <= Kind::False;
  }
  return std::all_of(parts.begin(), parts.end(),
                     [&](Expr part) { return is_in_normal_form(store, part, kind, inner); });
}

std::optional<std::string> fault_in_form(const Store& store, Expr answer, AnswerForm form,
                                         const std::vector<Expr>& solutions) {
  if (form == AnswerForm::Exact && std::count(solutions.begin(), solutions.end(), answer) == 0) {
    return "It must also follow the sentence's own form, part for part.";
  }
  if (form == AnswerForm::Conjunctive && !is_in_normal_form(store, answer, Kind::And, Kind::Or)) {
    return "It is not in conjunctive normal form: a conjunction of disjunctions of atoms and "
           "negated atoms.";
  }
  if (form == AnswerForm::Disjunctive && !is_in_normal_form(store, answer, Kind::Or, Kind::And)) {
    return "It is not in disjunctive normal form: a disjunction of conjunctions of atoms and "
           "negated atoms.";
  }
  return std::nullopt;
}

// Gives sorts and guards to the assumptions, and to the solutions that follow the first `assumed`.
std::vector<Diagnostic> prepare(Problem& all, std::size_t assumed) {
  infer_sorts(all);
  for (Assumption& each : all.assumptions) {
    each.formula = with_guards(*all.store, all.logic, each.formula);
  }
  const auto solutions = mapped(std::span(all.assumptions).subspan(assumed),
                                [](const Assumption& each) { return each.formula; });
  Problem stated = all;
  stated.assumptions.resize(assumed);
  return solutions.empty() ? std::vector<Diagnostic>() : stray_rows_in(stated, solutions);
}

}  // namespace

Marking mark_symbolisation(const Exercise& exercise, Problem problem,
                           const TypedFormulas& solutions, const Adviser& adviser,
                           Feedback feedback) {
  Marking marking{{std::move(problem)}};
  Problem& own = marking.written.problem;
  Problem all = own;
  all.justification.reset();
  if (std::exchange(all.has_goal, true)) {
    // A lone assumption was taken for a goal.
    all.assumptions.push_back({own.name.empty() ? "1" : own.name, own.goal, own.goal_span});
  }
  const std::size_t assumed = all.assumptions.size();
  std::vector<Expr> right;
  for (auto& [row, solution] : solutions.read(own, own.dialect, adviser)) {
    refuse_if_large(*own.store, solution);
    if (solution.formula) {
      all.assumptions.push_back({.formula = *solution.formula});
      right.push_back(in_pairs(*own.store, *solution.formula));
    } else {
      own.errors.push_back({{}, "The solution cannot be read. " + solution.error.message});
    }
  }
  if (own.errors.empty() && right.empty() && exercise.feedback == Feedback::On) {
    own.errors.push_back({{}, "There is no solution to compare a formula with."});
  }
  if (own.errors.empty()) {
    own.errors = prepare(all, assumed);
  }
  if (!own.errors.empty()) {
    marking.message = own.errors.front().message;
    return marking;
  }
  // The solution that this copy lacks may be what chose Lewis's system.
  if (right.empty() && all.logic == Logic()) {
    auto dialect = std::make_shared<Dialect>(*all.dialect);
    dialect->conditionals = Conditionals::Would;
    all.dialect = std::move(dialect);
  }
  const std::vector<KnownSymbol> known = with_key(symbols_of(all), exercise.key);
  std::map<int, ReadFormula> answers =
      TypedFormulas(exercise.work, Rows::Joined).read_answer(all, known, adviser);
  if (answers.empty()) {
    marking.mark = MarkStatus::Blank;
    marking.message = "There is no formula yet.";
    return marking;
  }
  ReadFormula& answer = answers.begin()->second;
  refuse_if_large(*own.store, answer);
  marking.written.hints = answer.hints;
  marking.fix = answer.error.fix;
  if (!answer.formula) {
    return marking.as(MarkStatus::Faulty, answer.error.message);
  }
  if (feedback == Feedback::Off) {
    return marking.withheld();
  }
  if (right.empty()) {
    return marking.as(MarkStatus::Undecided,
                      "This copy of the set has no solution. Mark it against the teacher's.");
  }
  if (const std::optional<std::string> fault = set_answer(all, *answer.formula, known)) {
    return marking.as(MarkStatus::Faulty, *fault);
  }
  compare_with_each(std::move(all), right.size(), *exercise.sentence, marking);
  const std::optional<std::string> misshapen =
      fault_in_form(*own.store, in_pairs(*own.store, *answer.formula), exercise.form, right);
  if (misshapen && marking.mark != MarkStatus::Faulty) {
    const bool says_it = marking.mark == MarkStatus::Correct;
    marking.as(MarkStatus::Faulty, (says_it ? "That says the right thing. " : "") + *misshapen);
  }
  return marking;
}

}  // namespace gnomon
