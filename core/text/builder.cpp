#include "text/builder.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "logic/arithmetic.hpp"
#include "logic/attached.hpp"
#include "logic/axioms.hpp"
#include "logic/substitution.hpp"
#include "text/limits.hpp"
#include "text/preference.hpp"
#include "text/print/quoting.hpp"
#include "text/scope.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

// Errors are found in several passes, and shown in the order of the text.
void insert_in_order(std::vector<Diagnostic>& diagnostics, Diagnostic added) {
  const auto is_earlier = [](const Diagnostic& left, const Diagnostic& right) {
    return std::pair(left.span.line, left.span.column) <
           std::pair(right.span.line, right.span.column);
  };
  const auto place = std::upper_bound(diagnostics.begin(), diagnostics.end(), added, is_earlier);
  diagnostics.insert(place, std::move(added));
}

}  // namespace

ProblemBuilder::ProblemBuilder(Reading& reading, std::shared_ptr<Store> store) : reading_(reading) {
  problem_.store = std::move(store);
  problem_.goal = problem_.store->make(Kind::False);
  problem_.attachments = reading.options.attachments;
}

bool ProblemBuilder::is_taken(const std::string& label) const {
  std::size_t position = 0;
  std::from_chars(label.data(), label.data() + label.size(), position);
  const std::vector<Assumption>& assumptions = problem_.assumptions;
  return labels_.contains(label) ||
         (position - 1 < assumptions.size() && assumptions[position - 1].label == label);
}

std::string ProblemBuilder::unused_label(std::string label, Range range) {
  const bool is_given = !label.empty();
  if (!is_given) {
    label = std::to_string(problem_.assumptions.size() + 1);
  }
  if (!is_taken(label)) {
    if (is_given) {
      labels_.emplace(label, 1);
    }
    return label;
  }
  std::size_t& uses = labels_.try_emplace(label, 1).first->second;
  std::string numbered;
  do {
    numbered = label + " (" + std::to_string(++uses) + ")";
  } while (!labels_.try_emplace(numbered, 1).second);
  if (is_given) {
    hint(range, "The label " + in_quotes(label) + " is taken, so this assumption is called " +
                    in_quotes(numbered) + ".");
  }
  return numbered;
}

Assumption& ProblemBuilder::assume(std::string label, Expr formula, Range range) {
  problem_.assumptions.push_back(
      {unused_label(std::move(label), range), formula, text().span(range)});
  return problem_.assumptions.back();
}

void ProblemBuilder::assume_everywhere(Assumption axiom, Range range) {
  Assumption& added = assume(std::move(axiom.label), axiom.formula, range);
  added.global = true;
  added.basis = axiom.basis;
}

void ProblemBuilder::set_goal(Expr goal, Range range) {
  problem_.goal = goal;
  problem_.goal_span = text().span(range);
}

void ProblemBuilder::add_answer_variable(std::string_view name, Range range) {
  std::vector<std::string>& variables = problem_.answer_variables;
  name = without_question_mark(name);
  if (std::find(variables.begin(), variables.end(), name) != variables.end()) {
    throw ReadError{range,
                    "The variable " + in_quotes(name) + " is asked for twice. Name it once."};
  }
  if (variables.size() == kMaxAnswerVariables) {
    throw ReadError{range, "This asks for more than " + std::to_string(kMaxAnswerVariables) +
                               " variables, which is the limit."};
  }
  variables.emplace_back(name);
}

void ProblemBuilder::set_logic(const Setting& setting, Range range) {
  if (const std::optional<std::string> complaint = apply_setting(setting, problem_.logic)) {
    throw ReadError{range, *complaint};
  }
  std::string name = setting.name;
  std::transform(name.begin(), name.end(), name.begin(), to_lower);
  setting_ranges_[name] = range;
}

std::optional<Range> ProblemBuilder::range_of_setting(const std::string& name) const {
  if (const auto found = setting_ranges_.find(name); found != setting_ranges_.end()) {
    return found->second;
  }
  const std::vector<Setting>& options = reading_.options.settings;
  const auto is_named = [&](const Setting& option) { return option.name == name; };
  return std::any_of(options.begin(), options.end(), is_named) ? std::optional(Range())
                                                               : std::nullopt;
}

void ProblemBuilder::set_justification(std::string_view id, Range range) {
  justification_ = id;
  justification_range_ = range;
}

void ProblemBuilder::look_up_justification() {
  std::vector<std::string> choices;
  for (const Justification& row : justifications(problem_.logic)) {
    if (same_word(*justification_, row.id)) {
      problem_.justification = row;
      return;
    }
    choices.emplace_back(row.id);
  }
  report(ReadError{justification_range_, "This calculus and system have no rule " +
                                             in_quotes(*justification_) +
                                             ". Choose one of: " + joined(choices, ", ") + "."});
}

std::vector<Setting> ProblemBuilder::overruling_options() const {
  std::vector<Setting> settings = reading_.options.settings;
  std::erase_if(settings, [&](const Setting& option) {
    Logic overruled = problem_.logic;
    apply_setting(option, overruled);
    return overruled == problem_.logic;
  });
  return settings;
}

void ProblemBuilder::expand(std::size_t size, Range range) {
  reading_.expansion += size;
  if (reading_.expansion > kMaxExpansion) {
    throw ReadError{
        range, "The exponents and the uses of $distinct in this text stand for more than " +
                   std::to_string(kMaxExpansion) + " digits and inequalities, which is the limit."};
  }
}

void ProblemBuilder::report(const ReadError& error) {
  report(Diagnostic{text().span(error.range), error.message});
}

void ProblemBuilder::report(Diagnostic error) {
  if (has_given_up()) {
    return;
  }
  if (++reading_.error_count == kMaxErrors) {
    error.message += " (That makes " + std::to_string(kMaxErrors) + " errors: there may be more.)";
  }
  insert_in_order(problem_.errors, std::move(error));
}

void ProblemBuilder::hint(Range range, std::string message) {
  hint({text().span(range), std::move(message)});
}

void ProblemBuilder::hint(Diagnostic hint) {
  if (problem_.hints.size() < kMaxHints) {
    insert_in_order(problem_.hints, std::move(hint));
  }
}

Fix ProblemBuilder::replacement(Range range, std::string text) const {
  return {"Write " + in_quotes(text), {{reading_.text.span(range), text}}};
}

bool ProblemBuilder::has_given_up() const {
  return !problem_.errors.empty() && reading_.error_count >= kMaxErrors;
}

void ProblemBuilder::check_operators(Expr formula, Span span) {
  if (has_given_up() || !store().contains(formula, kModalKinds | kind_set(Kind::Self))) {
    return;
  }
  const auto check = [&](Kind kind, std::string_view name, Calculus first) {
    if (first > problem_.logic.calculus && store().contains(formula, kind_set(kind))) {
      report(Diagnostic{span, in_quotes(name) + " is not in the calculus " +
                                  std::string(name_of(problem_.logic.calculus)) +
                                  ". Use the calculus " + std::string(name_of(first)) + "."});
    }
  };
  for (const Operator& row : operators()) {
    check(row.kind, row.name, row.first_calculus);
  }
  check(Kind::Self, "a*", Calculus::Dcec);
}

void ProblemBuilder::give_sorts(Args implied) {
  // An attached function may give anything, so no place that it stands in can have a sort.
  const auto is_computed = [&](Expr part) {
    return store().kind(part) == Kind::Function && is_attached(problem_, store().head(part));
  };
  if (problem_.attachments && any_part(store(), formulas_of(problem_), is_computed)) {
    return do_without_sorts();
  }
  infer_sorts(problem_, implied);
  has_sorts_ = true;
}

void ProblemBuilder::do_without_sorts() {
  leave_unsorted(problem_, !uses_arithmetic(problem_) && !uses_attachments(problem_));
  has_sorts_ = true;
}

void ProblemBuilder::apply_options() {
  for (const Setting& option : reading_.options.settings) {
    apply_setting(option, problem_.logic);
  }
}

void ProblemBuilder::spell_out_logic() {
  const Logic& logic = problem_.logic;
  const Range of_domains = range_of_setting("domains").value_or(Range());
  if (logic.domains != Domains::Constant) {
    const Expr exists = existence_of(store(), logic, store().bound(0));
    if (const Sort sort = problem_.sorts->place(store().head(exists), 0); sort != kThing) {
      const std::string said_of = "here it is said of a " + name_of(sort) + ".";
      return report(ReadError{of_domains, "“Exists” says which things exist, and " + said_of});
    }
  }
  for (Assumption& assumption : problem_.assumptions) {
    assumption.formula = with_guards(store(), logic, assumption.formula);
  }
  problem_.goal = with_guards(store(), logic, problem_.goal);
  const Range of_identity = range_of_setting("identity").value_or(Range());
  for (Assumption& axiom : axioms_of(problem_)) {
    const Range range = axiom.basis == Basis::Domains ? of_domains : of_identity;
    assume_everywhere(std::move(axiom), range);
  }
}

void ProblemBuilder::take_advice() {
  if (!options().adviser) {
    return;
  }
  traces_.states_identity = range_of_setting("identity").has_value();
  Advice advice = options().adviser(problem_, text(), traces_);
  for (auto& [position, error] : advice.errors) {
    problem_.errors.at(position) = std::move(error);
  }
  for (Diagnostic& found : advice.hints) {
    hint(std::move(found));
  }
  problem_.rivals = std::move(advice.rivals);
}

Problem ProblemBuilder::finish() {
  if (!has_sorts_) {
    give_sorts();
  }
  apply_options();
  // A written proof that states no problem has only its settings here.
  const bool has_formulas = (kinds_of(problem_) & ~kind_set(Kind::True)) != 0;
  if (problem_.errors.empty() && has_formulas && !problem_.logic.is_tptps &&
      !reading_.surroundings.leaves_guards_out) {
    spell_out_logic();
  }
  for (const Assumption& assumption : problem_.assumptions) {
    check_operators(assumption.formula, assumption.span);
  }
  check_operators(problem_.goal, problem_.goal_span);
  if (justification_) {
    look_up_justification();
  }
  for (Diagnostic& error : misfits_with_preference(problem_)) {
    report(std::move(error));
  }
  problem_.dialect = dialect_to_print(problem_, traces_.names);
  take_advice();
  return std::move(problem_);
}

ReadError too_deep(Range range) {
  return {range, "This is nested more than " + std::to_string(kMaxNesting) +
                     " deep, which is the limit. Each item of a list and each step of a sum is a "
                     "level. Give a part a name of its own."};
}

void check_nesting(std::size_t nesting, Range range) {
  if (nesting > kMaxNesting) {
    throw too_deep(range);
  }
}

Expr within_nesting(const Store& store, Expr expr, Range range) {
  check_nesting(store.depth(expr) - 1, range);
  return expr;
}

ReadError too_much_text(Range range) {
  return {range, "This text is longer than " + std::to_string(kMaxTextBytes >> 20) +
                     " MB, which is the limit. Split it into smaller problems."};
}

ReadError too_many_problems(Range range) {
  return {range, "This text has more than " + std::to_string(kMaxProblems) +
                     " problems, which is the limit. Split it into several files."};
}

}  // namespace gnomon
