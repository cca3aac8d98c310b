#include "text/notation/differences.hpp"

#include <algorithm>

#include "logic/substitution.hpp"
#include "text/notation/second_readings.hpp"

namespace gnomon {
namespace {

constexpr KindSet kBoxKinds = kind_set(Kind::Necessarily, Kind::Possibly);

bool has_identity_in_boxes(const Problem& problem) {
  const KindSet kinds = kinds_of(problem);
  return (kinds & kBoxKinds) != 0 && (kinds & kind_set(Kind::Equal)) != 0;
}

bool may_be_equated(const Problem& problem, Args formulas, Sort sort) {
  const Store& store = *problem.store;
  const auto& asked = problem.sorts->answer_variables;
  const auto is_of_sort = [&](Expr part) {
    if (is_quantifier(store.kind(part))) {
      return store.sort(part) == sort;
    }
    return store.kind(part) == Kind::Equal &&
           problem.sorts->category_of(store, store.arg(part, 0)) == sort.category();
  };
  return std::count(asked.begin(), asked.end(), sort) > 0 || any_part(store, formulas, is_of_sort);
}

Span first_span_with(const Problem& problem, KindSet kinds) {
  for (const Assumption& assumption : problem.assumptions) {
    if (problem.store->contains(assumption.formula, kinds)) {
      return assumption.span;
    }
  }
  return problem.goal_span;
}

// What the system would say of this attitude, if it were the box.
void add_system_axioms(Store& store, Expr attitude, const FrameConditions& frame,
                       std::vector<Expr>& axioms) {
  const auto of = [&](Expr content) {
    return store.make(store.kind(attitude),
                      {store.arg(attitude, 0), store.arg(attitude, 1), content});
  };
  const auto add = [&](Expr condition, Expr consequence) {
    Expr axiom = store.make(Kind::Implies, {condition, consequence});
    while (store.loose_limit(axiom) > 0) {
      axiom = store.quantify(Kind::Forall, "x", axiom);
    }
    axioms.push_back(axiom);
  };
  const Expr denied = store.make(Kind::Not, {attitude});
  if (frame.is_serial) {
    add(of(store.make(Kind::False)), store.make(Kind::False));
  }
  if (frame.is_reflexive) {
    add(attitude, store.arg(attitude, 2));
  }
  if (frame.is_transitive) {
    add(attitude, of(attitude));
  }
  if (frame.is_euclidean) {
    add(denied, of(denied));
  }
}

void note_system_of_attitudes(Problem& problem) {
  constexpr std::size_t kMostAttitudes = 50;
  constexpr KindSet kAttitudes = kind_set(Kind::Knows) | kind_set(Kind::Believes);
  const System& system = problem.logic.system;
  if (system == kSystems.front() || !problem.answer_variables.empty()) {
    return;
  }
  Store& store = *problem.store;
  const std::vector<Expr> attitudes = parts_of_kind(store, formulas_of(problem), kAttitudes);
  if (attitudes.empty() || attitudes.size() > kMostAttitudes) {
    return;
  }
  Rival rival{.only_proves = true};
  for (Expr attitude : attitudes) {
    add_system_axioms(store, without_sorts(store, attitude), system.frame, rival.axioms);
  }
  for (Expr& axiom : rival.axioms) {
    axiom = with_sorts(store, *problem.sorts, axiom);
  }
  rival.hint = {
      first_span_with(problem, kAttitudes),
      "The system " + std::string(system.name) +
          " is that of □ and ◇ alone. Knowledge is true but not introspective, and belief is "
          "neither. The goal would follow if they obeyed the system too: for one agent, "
          "write □ in their place."};
  problem.rivals.push_back(std::move(rival));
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

void note_axioms_for_built_ins(ProblemBuilder& builder, Range start) {
  Problem& problem = builder.problem();
  for (const Assumption& assumption : problem.assumptions) {
    if (builder.store().contains(assumption.formula, kArithmeticKinds | kOrderKinds) &&
        is_axiom_for_built_in(builder.store(), assumption.formula)) {
      const std::string setting = "numbers: off";
      const std::string message =
          "Arithmetic is built in, as that of the rational numbers, and “<” is always a total "
          "order. The "
          "verdict rests on that. If your axioms are all that is known of these signs, add the "
          "line “numbers: off”.";
      problem.rivals.push_back(
          {{assumption.span, message, fix_by_setting(builder.text(), start, setting)}, setting});
      return;
    }
  }
}

void note_contingent_identity(ProblemBuilder& builder, Range start) {
  Problem& problem = builder.problem();
  const std::string setting = "identity: necessary";
  const std::string message =
      "Here two things may be the same at one world and differ at another. Most books make "
      "identity "
      "necessary, and the goal then follows: add the line “identity: necessary”.";
  const Span span = first_span_with(problem, kind_set(Kind::Equal));
  const Diagnostic hint = {span, message, fix_by_setting(builder.text(), start, setting)};
  problem.rivals.push_back({.hint = hint, .setting = setting, .only_proves = true});
}

}  // namespace

void note_differences(ProblemBuilder& builder, Range start, bool may_change_identity) {
  Problem& problem = builder.problem();
  note_system_of_attitudes(problem);
  note_axioms_for_built_ins(builder, start);
  if (may_change_identity && has_identity_in_boxes(problem)) {
    note_contingent_identity(builder, start);
  }
}

void make_identity_necessary(ProblemBuilder& builder, Range setting) {
  if (!has_identity_in_boxes(builder.problem())) {
    return;
  }
  Store& store = builder.store();
  const std::vector<Expr> formulas = formulas_of(builder.problem());
  const Expr equal = store.make(Kind::Equal, {store.bound(1), store.bound(0)});
  const Expr lasts = store.make(Kind::Implies, {equal, store.make(Kind::Necessarily, {equal})});
  const Expr was_so = store.make(Kind::Implies, {store.make(Kind::Possibly, {equal}), equal});
  for (const Sort sort : builder.problem().sorts->used) {
    if (!may_be_equated(builder.problem(), formulas, sort)) {
      continue;
    }
    const std::string of = sort == kThing ? "" : " (" + name_of(sort) + ")";
    for (const auto& [name, law] : {std::pair{"identity", lasts}, {"difference", was_so}}) {
      const Expr inner = store.quantify(Kind::Forall, "y", law, sort);
      const Expr axiom = store.quantify(Kind::Forall, "x", inner, sort);
      builder.assume(name + (" is necessary" + of), axiom, setting).global = true;
    }
  }
}

// As a whole assumption, both give the material conditional, and a world alone can be a model of
// either.
bool turns_on_counterfactuals(const Problem& problem) {
  const Store& store = *problem.store;
  const auto has_one = [&](Expr formula) {
    return store.contains(formula, kind_set(Kind::Counterfactual));
  };
  const auto has_one_inside = [&](const Assumption& assumption) {
    const Args parts = store.args(assumption.formula);
    return std::any_of(parts.begin(), parts.end(), has_one);
  };
  return has_one(problem.goal) ||
         std::any_of(problem.assumptions.begin(), problem.assumptions.end(), has_one_inside);
}

}  // namespace gnomon
