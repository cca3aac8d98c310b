// The modal formulas that may hold in a context, and what the principles make of them.
#include <cassert>
#include <utility>

#include "logic/modalities.hpp"
#include "search/modal/context.hpp"
#include "search/modal/transitive.hpp"

namespace gnomon::modal {
namespace {

// Where belief is consistent, it must also be so at the time of what is known.
Expr subject_for(const Setting& setting, const Principle& principle, Expr formula) {
  Store& store = setting.store;
  const Symbol belief = Store::builtin(Kind::Believes);
  if (principle.subject != Kind::Believes || store.head(formula) == belief ||
      !feeds(store, store.head(formula), belief) ||
      !frame_of(store, belief, setting.problem.logic).needs_successor()) {
    return formula;
  }
  const std::size_t agents = operator_of(store.kind(formula)).agents;
  const Expr agent =
      agents > 0 ? store.arg(formula, 0) : store.variable(store.variable_limit(formula));
  return store.apply(belief, {agent, store.arg(formula, agents), content_of(store, formula)});
}

}  // namespace

void Context::add_supply(const Supply& supply) {
  assert(operator_of(store_.kind(supply.formula)).closed);
  if (supply.premise && only_wraps_boxes(setting_, supply.formula)) {
    return;
  }
  SeenSupplies& seen = supply.is_refusal ? refusals_ : supplied_;
  if (seen.add(key(supply), supply.premise.has_value())) {
    supplies_.add(supply);
  }
}

void Context::apply_principles(const Supply& supply) {
  if (!expanded_.add(key(supply), supply.premise.has_value())) {
    return;
  }
  for (std::uint32_t row = 0; row < principles().size(); ++row) {
    const Principle& principle = principles()[row];
    const Expr subject = subject_for(setting_, principle, supply.formula);
    if (!applies_to(principle, store_, store_.head(subject), setting_.problem.logic) ||
        principle.only_as_it_occurs || !setting_.allows_principle(row)) {
      continue;
    }
    const Expr statement = principle.state(store_, subject);
    Step step{.rule = Rule::Principle,
              .clause = {supply.world, {{statement, true}}},
              .source = row,
              .support = {subject}};
    if (store_.kind(statement) != Kind::Implies) {
      step.clause.world = setting_.apart(world_, store_.variable_limit(subject));
      if (expanded_.outright.insert(key_of(world_, statement)).second) {
        state(std::move(step), Source::Principle);
      }
    } else if (supply.premise) {
      pending_.push_back({detach(setting_.proof.add(std::move(step)), *supply.premise)});
    } else {
      pending_.push_back({setting_.proof.add(std::move(step)), Source::Given, {}, supply.shadow});
    }
  }
}

// Modus ponens, so that what follows is stated outright too.
StepId Context::detach(StepId implication, StepId premise) {
  Proof& proof = setting_.proof;
  const Expr world = proof.steps[implication].clause.world;
  const Expr statement = proof.steps[implication].clause.literals.front().atom;
  assert(store_.kind(statement) == Kind::Implies);
  const Literal antecedent{store_.arg(statement, 0)};
  const Literal consequent{store_.arg(statement, 1)};
  const StepId clause =
      proof.add({Rule::Clausify, {world, {~antecedent, consequent}}, {implication}});
  return proof.add({Rule::Resolution, {world, {consequent}}, {premise, clause}});
}

void Context::state_obligations() {
  for (const PrincipleUse* use : obligations_.take_useful()) {
    const Expr world = setting_.apart(world_, store_.variable_limit(use->statement));
    state({.rule = Rule::Principle,
           .clause = {world, {{use->statement, true}}},
           .source = use->principle,
           .support = {use->subject}},
          Source::Principle);
  }
}

bool Context::take_news() {
  return pending_.empty() && std::exchange(supplies_told_, supplies_.size()) < supplies_.size();
}

}  // namespace gnomon::modal
