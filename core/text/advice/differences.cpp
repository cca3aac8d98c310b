#include "text/advice/differences.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/substitution.hpp"
#include "text/advice/advice.hpp"
#include "text/print/print.hpp"
#include "text/settings.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

Span first_span_with(const Problem& problem, KindSet kinds) {
  for (const Assumption& assumption : problem.assumptions) {
    if (problem.store->contains(assumption.formula, kinds)) {
      return assumption.span;
    }
  }
  return problem.goal_span;
}

// The problem may have meant its system for knowledge or belief too.
void note_system_of_attitudes(const Problem& problem, Span start, Advice& advice) {
  const Logic& logic = problem.logic;
  constexpr KindSet kAttitudes = kind_set(Kind::Knows) | kind_set(Kind::Believes);
  std::vector<std::string> items;
  for (const Kind kind : {Kind::Knows, Kind::Believes}) {
    if ((kinds_of(problem) & kind_set(kind)) != 0 && !logic.attitude_systems.contains(kind)) {
      items.push_back(std::string(operator_of(kind).name) + " " + std::string(logic.system.name));
    }
  }
  if (logic.system == kSystems.front() || items.empty() || !problem.answer_variables.empty()) {
    return;
  }
  const std::string setting = "system: " + joined(items, ", ");
  const std::string message =
      "The system " + std::string(logic.system.name) +
      " is that of □ and ◇ alone. Knowledge is true but not introspective, and belief is neither. "
      "The conclusion follows if they obey the system too: add the line " +
      in_quotes(setting) + ".";
  const Diagnostic hint = {first_span_with(problem, kAttitudes), message,
                           fix_by_setting(start, setting)};
  advice.rivals.push_back({.hint = hint, .setting = setting, .only_proves = true});
}

// Where domains vary, a name need not name anything that exists.
void note_empty_names(const Problem& problem, Advice& advice) {
  Store& store = *problem.store;
  const Symbol exists = store.symbol(Kind::Predicate, kExistsName, 1);
  Rival rival{.only_proves = true};
  std::vector<std::string> claims;
  for (Expr term : parts_of_kind(store, formulas_of(problem), kind_set(Kind::Function))) {
    if (store.is_ground(term) && problem.sorts->result(store, store.head(term)) == kThing) {
      rival.axioms.push_back(store.apply(exists, {term}));
      claims.push_back(print(problem, rival.axioms.back()));
    }
  }
  if (!claims.empty()) {
    rival.hint = {first_span_with(problem, kind_set(Kind::Function)),
                  "A name may stand for what does not exist, and a quantifier then passes it over. "
                  "The conclusion would follow with " +
                      listed(claims, kBriefList) + " at every world."};
    advice.rivals.push_back(std::move(rival));
  }
}

// As ∀x (x + 0 = x) is, or a law of order for bare variables.
bool is_axiom_for_built_in(const Store& store, Expr formula) {
  const auto is_on_variable = [&](Expr part) {
    const Args args = store.args(part);
    return store.kind(part) == Kind::Equal && is_arithmetic(store.kind(args[0])) &&
           store.loose_limit(args[0]) > 0;
  };
  const bool is_about_order_alone =
      store.contains(formula, kOrderKinds) &&
      !store.contains(formula, kind_set(Kind::Function, Kind::Predicate) | kModalKinds);
  return store.kind(formula) == Kind::Forall &&
         (is_about_order_alone || any_part(store, Args(&formula, 1), is_on_variable));
}

void note_axioms_for_built_ins(const Problem& problem, Span start, Advice& advice) {
  for (const Assumption& assumption : problem.assumptions) {
    if (problem.store->contains(assumption.formula, kArithmeticKinds | kOrderKinds) &&
        is_axiom_for_built_in(*problem.store, assumption.formula)) {
      const std::string setting = "numbers: off";
      const std::string message =
          "Arithmetic is built in, as that of the rational numbers, and “<” is always a total "
          "order. The "
          "verdict rests on that. If your axioms are all that is known of these signs, add the "
          "line “numbers: off”.";
      advice.rivals.push_back(
          {{assumption.span, message, fix_by_setting(start, setting)}, setting});
      return;
    }
  }
}

void note_contingent_identity(const Problem& problem, Span start, Advice& advice) {
  const std::string setting = "identity: necessary";
  const std::string message =
      "Here two things may be the same at one world and differ at another. Most books make "
      "identity "
      "necessary, and the conclusion then follows: add the line “identity: necessary”.";
  const Span span = first_span_with(problem, kEqualityKinds | kOrderKinds);
  const Diagnostic hint = {span, message, fix_by_setting(start, setting)};
  advice.rivals.push_back({.hint = hint, .setting = setting, .only_proves = true});
}

// Only a written list makes `length` and `sum` those of lists, and such a variable has none.
void note_measures_of_things(const Problem& problem, Advice& advice) {
  Store& store = *problem.store;
  constexpr KindSet kMeasures = kind_set(Kind::Length, Kind::Sum);
  for (Expr part : parts_of_kind(store, formulas_of(problem), kQuantifierKinds)) {
    if (store.sort(part) != kThing || !store.contains(part, kMeasures)) {
      continue;
    }
    const Expr variable = store.variable(store.variable_limit(part));
    const Expr body = instantiate(store, part, variable);
    const auto uses_it_otherwise = [&](Expr holder) {
      const Args args = store.args(holder);
      return (kind_set(store.kind(holder)) & kMeasures) == 0 &&
             std::count(args.begin(), args.end(), variable) > 0;
    };
    if (mentions(store, body, variable) && !any_part(store, Args(&body, 1), uses_it_otherwise)) {
      advice.hints.push_back(
          {first_span_with(problem, kMeasures),
           "Nothing makes " + in_quotes(store.bound_name(part)) +
               " a list, so it is a thing, and its length or sum can be any number. For lists, "
               "apply the same word to a written list somewhere, as in “length([]) = 0”."});
      return;
    }
  }
}

// Whoever writes a counterfactual may have Lewis's in mind.
void note_lewis_arrow(const Problem& problem, const Text& text, const Traces& traces,
                      Advice& advice) {
  Fix fix{"Write “□→”"};
  for (const Scanned* statement : traces.statements) {
    for (const Token& token : statement->tokens) {
      if (token.kind == TokenKind::Counterfactual) {
        fix.edits.push_back({text.span(token.range), "□→"});
      }
    }
  }
  if (fix.edits.empty() || systems_text(problem.logic) != Logic().system.name) {
    return;
  }
  const Diagnostic hint = {
      fix.edits.front().span,
      "This is not Lewis's conditional, under which the verdict is another. Here no world is "
      "closer than another: a conclusion “A ~> C” holds if some of the assumptions are consistent "
      "with A, and with it give C. Anywhere else it is read as “A → C”. For Lewis's, write “□→”.",
      fix};
  advice.rivals.push_back({.hint = hint, .has_lewis_arrows = true});
}

}  // namespace

void note_differences(const Problem& problem, const Text& text, const Traces& traces,
                      Advice& advice) {
  const Span start = text.span(*traces.start);
  note_system_of_attitudes(problem, start, advice);
  note_axioms_for_built_ins(problem, start, advice);
  note_measures_of_things(problem, advice);
  if (problem.logic.domains != Domains::Constant) {
    note_empty_names(problem, advice);
  }
  if (!traces.states_identity && has_identity_in_boxes(problem)) {
    note_contingent_identity(problem, start, advice);
  }
  if ((kinds_of(problem) & kind_set(Kind::Counterfactual)) != 0) {
    note_lewis_arrow(problem, text, traces, advice);
  }
}

}  // namespace gnomon
