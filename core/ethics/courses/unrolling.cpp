#include "ethics/courses/unrolling.hpp"

#include <algorithm>

#include "ethics/courses/reduction.hpp"
#include "logic/connectives.hpp"
#include "logic/modalities.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {

namespace {

constexpr KindSet kOpaqueKinds = kModalKinds | kind_set(Kind::Counterfactual);

// Puts `value` for the variable wherever equality reaches.
Expr outside_attitudes(Store& store, Expr formula, Expr variable, Expr value) {
  return transform(store, formula, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    const Kind kind = store.kind(part);
    if ((kind_set(kind) & kOpaqueKinds) == 0) {
      return part == variable ? std::optional(value) : std::nullopt;
    }
    std::vector<Expr> args(store.args(part).begin(), store.args(part).end());
    for (std::size_t place = 0; is_modal(kind) && place < operator_of(kind).places(); ++place) {
      args[place] = outside_attitudes(store, args[place], variable, value);
    }
    return store.rebuild(part, args);
  });
}

}  // namespace

Unroller::Unroller(const Problem& problem, const Course& course, Budget& budget)
    : store_(*problem.store),
      sorts_(*problem.sorts),
      logic_(problem.logic),
      causation_(*problem.causation),
      budget_(budget),
      world_(problem, course, budget),
      next_variable_(static_cast<std::uint32_t>(problem.answer_variables.size())) {
  const Problem rest = without_laws(problem);
  const auto is_unknown_number = [&](Expr part) {
    return store_.kind(part) == Kind::Function &&
           sorts_.result(store_, store_.head(part)) == kNumber &&
           !world_.is_standard(world_.normal(part));
  };
  names_unknown_numbers_ = !problem.dilemma && !world_.names_other_sorts() &&
                           any_part(store_, formulas_of(rest), is_unknown_number);
  const bool may_keep_equations = !problem.dilemma && (kinds_of(rest) & kind_set(Kind::Equal)) != 0;
  minds_unnamed_equals_ =
      may_keep_equations || names_unknown_numbers_ || needs_unnamed_equals(rest.goal, false, true);
  for (const Assumption& assumption : rest.assumptions) {
    minds_unnamed_equals_ =
        minds_unnamed_equals_ || needs_unnamed_equals(assumption.formula, true, false);
  }
}

// Whether a quantifier over the timeline says that something exists, and an attitude speaks of it.
bool Unroller::needs_unnamed_equals(Expr formula, bool is_asserted, bool is_denied) {
  const Kind kind = store_.kind(formula);
  const Args args = store_.args(formula);
  if (!store_.contains(formula, kOpaqueKinds) || !is_touched(formula)) {
    return false;
  }
  if (is_modal(kind)) {
    return needs_unnamed_equals(args.back(), true, false);
  }
  if (is_quantifier(kind) && (kind == Kind::Exists ? is_asserted : is_denied)) {
    const Expr variable = store_.variable(store_.variable_limit(formula));
    const Expr body = instantiate(store_, formula, variable);
    if (mentions(store_, outside_attitudes(store_, body, variable, store_.make(Kind::EmptyList)),
                 variable)) {
      return true;
    }
  }
  for (std::size_t place = 0; place < args.size(); ++place) {
    const bool flips = kind == Kind::Not || (kind == Kind::Implies && place == 0);
    const bool is_both = kind == Kind::Iff;
    if (needs_unnamed_equals(args[place], is_both || (flips ? is_denied : is_asserted),
                             is_both || (flips ? is_asserted : is_denied))) {
      return true;
    }
  }
  return false;
}

bool Unroller::looks_at_own_world(Expr modal) const {
  const Kind kind = store_.kind(modal);
  return is_box_or_diamond(kind) ? frame_of(store_, modality_of(store_, modal), logic_).is_reflexive
                                 : is_factive(kind);
}

bool Unroller::is_touched(Expr formula) {
  if (const auto known = touched_.find(formula); known != touched_.end()) {
    return known->second;
  }
  const Kind kind = store_.kind(formula);
  const Args args = store_.args(formula);
  bool touched = false;
  if (is_atom(kind)) {
    touched = world_.is_closed(formula) || world_.compares_standard_terms(formula);
  } else if (is_modal(kind) || kind == Kind::Counterfactual) {
    touched = looks_at_own_world(formula) && is_touched(args.back());
  } else {
    for (Expr arg : args) {
      touched = touched || is_touched(arg);
    }
  }
  return touched_[formula] = touched;
}

Expr Unroller::unroll(Expr formula, bool citing) {
  budget_.spend(10);
  const Kind kind = store_.kind(formula);
  if (!is_atom(kind) && causation_.statements.contains(formula)) {
    return truth_value(store_, true);
  }
  if (!is_touched(formula)) {
    return formula;
  }
  if (is_atom(kind)) {
    return unroll_atom(formula, citing);
  }
  if (is_quantifier(kind)) {
    return unroll_quantifier(formula, citing);
  }
  if (is_modal(kind)) {
    const Kind joins = kind == Kind::Possibly ? Kind::Or : Kind::And;
    return junction(store_, joins, {formula, settle(store_.args(formula).back())});
  }
  std::vector<Expr> parts;
  for (Expr part : store_.args(formula)) {
    parts.push_back(unroll(part, citing));
    const Kind value = store_.kind(parts.back());
    if ((kind == Kind::And && value == Kind::False) || (kind == Kind::Or && value == Kind::True)) {
      break;
    }
  }
  return connect(store_, kind, std::move(parts));
}

Expr Unroller::unroll_atom(Expr atom, bool citing) {
  const std::optional<bool> value = truth(atom);
  if (!value) {
    return names_unknown_numbers_ ? world_.by_cases_of_time(atom).value_or(atom) : atom;
  }
  if (!citing || !store_.is_ground(atom)) {
    return truth_value(store_, *value);
  }
  const bool needs_timeline = world_.is_closed(atom) || (!*value && !is_order(store_.kind(atom)));
  if (needs_timeline) {
    cited_.push_back(*value ? atom : store_.make(Kind::Not, {atom}));
  }
  return atom;
}

std::optional<bool> Unroller::truth(Expr atom) {
  for (Expr variable : free_variables(store_, {atom})) {
    const auto stranger = strangers_.find(variable);
    if (stranger == strangers_.end()) {
      continue;
    }
    if (world_.is_tabled(atom) && world_.confines(atom, variable)) {
      return false;
    }
    if (store_.kind(atom) == Kind::Equal) {
      const Args sides = store_.args(world_.normal(atom));
      if ((sides[0] == variable && stranger->second.contains(sides[1])) ||
          (sides[1] == variable && stranger->second.contains(sides[0]))) {
        return false;
      }
    }
  }
  return world_.truth(atom);
}

bool Unroller::compares_with_name(Expr equation, Expr variable) {
  const Args sides = store_.args(world_.normal(equation));
  return (sides[0] == variable && world_.is_standard(sides[1])) ||
         (sides[1] == variable && world_.is_standard(sides[0]));
}

// The atoms with the variable that the timeline, or the difference of names, can decide.
std::vector<Expr> Unroller::telling_atoms(Expr formula, Expr variable) {
  std::vector<Expr> atoms;
  for_each_part(store_, Args(&formula, 1), [&](Expr part) {
    budget_.spend(5);
    if (is_term(store_.kind(part)) || store_.variable_limit(part) == 0) {
      return false;
    }
    const bool is_telling = store_.kind(part) == Kind::Equal ? compares_with_name(part, variable)
                                                             : world_.is_tabled(part);
    if (is_telling && mentions(store_, part, variable)) {
      atoms.push_back(part);
    }
    return is_touched(part);
  });
  return atoms;
}

Unroller::Cases Unroller::cases(Expr formula, Expr variable, Sort sort, Kind idle) {
  const std::vector<Expr> atoms = telling_atoms(formula, variable);
  std::vector<Expr> values;
  std::unordered_set<Expr>& seen = strangers_[variable];
  const auto add = [&](Expr value) {
    if (seen.insert(value).second) {
      values.push_back(value);
    }
  };
  for (Expr atom : atoms) {
    const std::vector<Expr> found = world_.values_for(atom, variable);
    std::for_each(found.begin(), found.end(), add);
  }
  sort_by(values, [&](Expr left, Expr right) { return reads_before(store_, left, right); });
  const Expr otherwise = settle(formula);
  const std::size_t excepted = values.size();
  if (store_.contains(formula, kModalKinds)) {
    for (std::size_t position = 0; position < excepted; ++position) {
      const std::vector<Expr> spellings = world_.spellings(values[position]);
      std::for_each(spellings.begin(), spellings.end(), add);
    }
  }
  if (!atoms.empty() && store_.kind(otherwise) != idle) {
    for (Expr name : world_.names()) {
      if (sorts_.category_of(store_, name) == sort.category()) {
        add(name);
      }
    }
  }
  strangers_.erase(variable);
  return {std::move(values), otherwise, excepted};
}

Expr Unroller::instance(Expr formula, Expr variable, Expr value) {
  budget_.spend(Work{3} * store_.size(formula));
  budget_.require_memory(store_.bytes());
  Substitution substitution;
  substitution.bind(store_.number(variable), value);
  return substitute(store_, formula, substitution);
}

// What `quantified` says of all that equals `value`, beyond what it says of the value itself.
Expr Unroller::case_of_equals(Expr quantified, Expr body, Expr variable, Expr value) {
  const Kind kind = store_.kind(quantified);
  budget_.spend(Work{3} * store_.size(body));
  ++next_variable_;
  const Expr settled = settle(outside_attitudes(store_, body, variable, value));
  --next_variable_;
  if (!mentions(store_, settled, variable)) {
    return truth_value(store_, kind == Kind::Forall);
  }
  const Expr is_equal = store_.make(Kind::Equal, {variable, value});
  const Expr guarded =
      connect(store_, kind == Kind::Forall ? Kind::Implies : Kind::And, {is_equal, settled});
  return generalise(store_, kind, store_.bound_name(quantified), variable, guarded,
                    store_.sort(quantified));
}

Expr Unroller::unroll_quantifier(Expr formula, bool citing) {
  const Kind kind = store_.kind(formula);
  const bool is_universal = kind == Kind::Forall;
  const Expr decisive = truth_value(store_, !is_universal);
  const Expr variable = store_.variable(next_variable_++);
  const Expr body = instantiate(store_, formula, variable);
  const Cases split =
      cases(body, variable, store_.sort(formula), is_universal ? Kind::True : Kind::False);
  --next_variable_;

  std::vector<Expr> parts;
  for (Expr value : split.values) {
    const Expr one_case = instance(body, variable, value);
    parts.push_back(settle(one_case));
    if (parts.back() == decisive) {
      return citing ? cite(one_case) : decisive;
    }
  }
  for (std::size_t position = 0; minds_unnamed_equals_ && position < split.excepted; ++position) {
    parts.push_back(case_of_equals(formula, body, variable, split.values[position]));
  }
  if (is_truth_value(store_, split.otherwise)) {
    // Each sort is infinite, since names without end differ. So something is none of the values.
    parts.push_back(split.otherwise);
  } else {
    std::vector<Expr> rest;
    for (std::size_t position = 0; position < split.excepted; ++position) {
      const Expr same = store_.make(Kind::Equal, {variable, split.values[position]});
      rest.push_back(is_universal ? same : store_.make(Kind::Not, {same}));
    }
    rest.push_back(split.otherwise);
    const Expr guarded = junction(store_, is_universal ? Kind::Or : Kind::And, std::move(rest));
    parts.push_back(generalise(store_, kind, store_.bound_name(formula), variable, guarded,
                               store_.sort(formula)));
  }
  return junction(store_, is_universal ? Kind::And : Kind::Or, std::move(parts));
}

}  // namespace gnomon::ethics
