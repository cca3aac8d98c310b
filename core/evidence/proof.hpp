// A proof as data: a refutation of the assumptions together with the negated goal.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "logic/callback.hpp"
#include "logic/clause.hpp"
#include "logic/store.hpp"

namespace gnomon {

struct FitchProof;
struct Problem;

using StepId = std::uint32_t;

// Each premise is taken under its own part of the step's substitution and must then be at the
// step's world, unless the rule says otherwise. Clauses are sets, leading negations are part of
// the sign, `a = b` is the same literal as `b = a`, and a literal that is plainly false (see
// logic/constants.hpp) may be dropped.
enum class Rule : std::uint8_t {
  // The one literal is assumption number `source`. At the actual world, unless it is global.
  Assumption,
  // The one literal is the goal, negative. At the actual world.
  NegatedGoal,
  // One premise, which is false if all the conclusion's literals are, by the meaning of the
  // connectives. A quantifier is unfolded at the term that the substitution gives for the
  // quantified formula; where it has existential force, that term must be its witness.
  // Possibly(f) unfolds to not Necessarily(not f), and every order atom to Less.
  Clausify,
  // No premise. As Clausify, with the opposite of the conclusion's first literal as the premise.
  Definition,

  // With the conclusion's literals and tags false, each premise in turn has one literal left,
  // which becomes true, until one has none. So one step may hold a whole chain of resolutions.
  Resolution,
  // The same check with one premise: an instance, with repeats merged.
  Factoring,
  EqualityResolution,
  // Premises: the clause with the equation, then the clause rewritten by it, either way round and
  // at any number of the places that equality reaches.
  Superposition,
  Demodulation,
  // One premise, rewritten by an equation that the conclusion denies.
  EqualityFactoring,
  // No premise: reflexivity, or that a denied equation carries one literal to another.
  Equality,

  // No premise. In a context opened for a closed formula, its content is false.
  Suppose,
  // In a context: the content of `subject`, a closed formula that feeds the context's. The tags
  // are `not subject`, unless a premise at the outer world states it, and whichever of
  // `agent != context's agent` and `context's time < time` (or `!=`, for an operator that does not
  // persist) are not plainly false. The subject's frame conditions let more come in: see
  // check/proof/contexts.cpp.
  Import,
  // One premise, in a context, with tags alone. Concludes at the outer world: the tags, or the
  // formula that the context was opened for.
  Conclude,
  // No premise. The one literal is what row `source` of principles() states of `subject`.
  Principle,
  // No premise. `t* = t`, at the actual world.
  DeSe,

  // No premise: clauses that hold by a built-in theory. See check/proof/theory.hpp.
  Order,
  Arithmetic,
  List,
  Attachment,
};

struct RuleRow {
  // Stable: stored proofs name it.
  std::string_view id;
  std::string_view title;
  std::size_t fewest_premises;
  std::size_t most_premises;
  // For a rule whose steps are all explained alike.
  std::string_view sentence;
};

const RuleRow& row_of(Rule rule);
std::optional<Rule> rule_named(std::string_view id);

struct Binding {
  // A position in the step's premises.
  std::uint32_t premise;
  // A free Variable of that premise or, for Clausify and Definition, a quantified formula.
  Expr variable;
  Expr term;
};

struct Step {
  Rule rule;
  Clause clause;
  // Earlier steps.
  std::vector<StepId> premises;
  // Simultaneous. A variable that it leaves out stays as it is.
  std::vector<Binding> substitution;
  std::uint32_t source = 0;
  // The subject of Import and Principle, or the certificate of a theory's step.
  std::vector<Expr> support;
};

// `AnyStep` is Step, which may be const.
template <typename AnyStep, typename Visit>
void for_each_expression(AnyStep& step, const Visit& visit) {
  visit(step.clause.world);
  for (auto& literal : step.clause.literals) {
    visit(literal.atom);
  }
  for (auto& tag : step.clause.tags) {
    visit(tag.atom);
  }
  for (auto& binding : step.substitution) {
    visit(binding.variable);
    visit(binding.term);
  }
  for (auto& expr : step.support) {
    visit(expr);
  }
}

// Gives a Skolem function its meaning. For a quantified formula, `term` is an individual that
// makes Exists true or Forall false at `world`, if any does. For a closed modal formula, `term` is
// a context: a world that the operator looks at from `world`, where the content is false. A step
// in a context speaks only of the case that there is such a world.
struct Witness {
  // A Witness symbol over distinct variables, among them all those of `world` and `formula`.
  Expr term;
  // These two mention only earlier witnesses.
  Expr world;
  Expr formula;
};

// A search may add more than it needs. A finished proof is trimmed, and its last step is the empty
// clause at the actual world.
struct Proof {
  std::vector<Witness> witnesses;
  std::vector<Step> steps;
  // The same theorem by natural deduction, if that was sought and found. No verdict rests on it.
  std::shared_ptr<const FitchProof> fitch = nullptr;
  // The same with its lines ⊥, which a book may lack. The argument in English is drawn from it.
  std::shared_ptr<const FitchProof> outlined = nullptr;
  bool has_time_for_words = true;

  // Whether a result gives each step a sentence.
  bool is_put_in_words() const {
    constexpr std::size_t kMostStepsInWords = 20'000;
    return has_time_for_words && steps.size() <= kMostStepsInWords;
  }
  StepId add(Step step) {
    steps.push_back(std::move(step));
    return static_cast<StepId>(steps.size() - 1);
  }
};

// States assumption number `source`, or after the last of them the goal's denial.
Step statement_of(const Problem& problem, std::uint32_t source, Expr world);

// Whether the proof shows that the assumptions contradict each other, though it had a goal.
bool shows_contradiction(const Problem& problem, const Proof& proof);

// The same steps and witnesses, with each of their terms and formulas changed.
Proof with_expressions(Proof proof, const Callback<Expr(Expr)>& change);

// The steps and witnesses that `last` depends on, renumbered, ending in `last`.
Proof trimmed(const Store& store, const Proof& proof, StepId last);

}  // namespace gnomon
