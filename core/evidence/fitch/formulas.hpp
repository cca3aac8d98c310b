// The shapes of formulas that the rules of natural deduction speak of.
#pragma once

#include <optional>
#include <vector>

#include "evidence/fitch/rules.hpp"
#include "logic/modalities.hpp"
#include "logic/store.hpp"

namespace gnomon {

// Groups each chain of ∧ or of ∨ to the left, except in content that holds as written.
Expr in_pairs(Store& store, Expr formula);

inline Expr negated(Store& store, Expr formula) {
  return store.make(Kind::Not, {formula});
}
inline bool contradict(Store& store, Expr one, Expr other) {
  return one == negated(store, other) || other == negated(store, one);
}
// What heads a strict subproof for a closed formula.
inline Expr header_of(Store& store, Expr modal) {
  return with_content(store, modal, store.make(Kind::True));
}

struct Conversion {
  FitchRule rule;
  Expr formula;
};
// The formulas that DeM, CQ, MC and Def◇ turn this one into, and back.
std::vector<Conversion> conversions_of(Store& store, Expr formula);

// CQ for quantifiers with a guard: ¬∀x (E → A) comes to ∃x (E ∧ ¬A), and ¬∃x (E ∧ A) to ∀x (E →
// ¬A).
std::optional<Expr> confined_conversion(Store& store, Expr formula);

struct Instantiation {
  // Absent if the quantifier binds nothing.
  std::optional<Expr> term;
};
// How `formula` is an instance of `quantified`, if it is.
std::optional<Instantiation> instantiation_of(Store& store, Expr quantified, Expr formula);

// Whether `after` is `before` with one side of the equation put for the other, at any number of the
// places that equality reaches.
bool is_rewriting(const Store& store, Expr equation, Expr before, Expr after);

// A principle as a rule, for one formula that it is about.
struct PrincipleForm {
  std::vector<Expr> premises;
  Expr conclusion;
};
// `statement` is what the principle states of that formula.
PrincipleForm form_of_statement(Store& store, Expr statement);

// The rule for a line that goes from some of these formulas to another. They must be made of
// comparisons alone, and have something that a theory knows of.
std::optional<FitchRule> theory_rule_for(const Store& store, Args formulas);

}  // namespace gnomon
