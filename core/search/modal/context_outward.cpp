// What a context hands to the one outside it.
#include <algorithm>
#include <cassert>
#include <utility>

#include "logic/constants.hpp"
#include "logic/modalities.hpp"
#include "search/modal/context.hpp"
#include "search/modal/look_back.hpp"

namespace gnomon::modal {

void Context::look_back(const Occurrence& occurrence, bool came_whole) {
  assert(outer_ != nullptr && setting_.tactics.looks_back);
  const Logic& logic = setting_.problem.logic;
  const bool looks_back = frame_of(store_, occurrence.formula, logic).looks_back() &&
                          setting_.allows_context(store_.kind(occurrence.formula));
  if (!looks_back && logic.attitude_systems.empty()) {
    return;
  }
  const Expr box = setting_.apart(occurrence.formula, 0);
  if (looks_back && outer_->refused_.add(index_of(box), !came_whole)) {
    for (const ModalLaw& law : laws_against(setting_, box, came_whole, outer_->world_)) {
      outer_->pending_.push_back({.step = law.step, .refusal = setting_.shadows.shadow(law.modal)});
    }
  }
  if (narrowed_.insert(box).second) {
    for (const ModalLaw& law : laws_narrowing(setting_, box, demand_->formula, world_)) {
      pending_.push_back({.step = law.step, .trigger = setting_.shadows.shadow(box)});
    }
  }
}

// The outer context deals with the box, so the contexts of its operator never nest.
void Context::lift(const Occurrence& occurrence, bool positive, double doubt) {
  assert(outer_ != nullptr && is_settled_outside(setting_, occurrence.formula));
  if (!(positive ? lifted_supplies_ : lifted_demands_).insert(key(occurrence)).second) {
    return;
  }
  Step step{
      Rule::Import,
      {occurrence.world, {{occurrence.formula, !positive}}, {{occurrence.formula, positive}}}};
  step.support = {occurrence.formula};
  const Clause clause{
      occurrence.world, {{occurrence.shadow, !positive}}, {{occurrence.shadow, positive}}};
  prover_.add({clause, setting_.proof.add(std::move(step))}, false);

  const Expr outer_world = substitute(store_, demand_->world, store_.args(occurrence.world));
  const Occurrence outside{outer_world, occurrence.shadow, occurrence.formula};
  if (positive) {
    outer_->add_supply({outside});
    outer_->apply_principles({outside});
  } else {
    outer_->add_demand(outside, doubt * std::max(demand_->doubt, kNoDoubt) *
                                    setting_.tactics.doubt_of_alternative);
  }
}

bool Context::conclude(const Derived& contradiction) {
  assert(outer_ != nullptr && contradiction.clause.literals.empty());
  assert(store_.head(contradiction.clause.world) == store_.head(world_));
  const Args arguments = store_.args(contradiction.clause.world);
  Clause lemma{substitute(store_, demand_->world, arguments)};
  for (const Literal& tag : contradiction.clause.tags) {
    const std::optional<bool> value = plain_value(store_, tag, setting_.problem.logic.calculus);
    if (value == true) {
      return false;
    }
    if (!value) {
      lemma.literals.push_back(tag);
    }
  }
  const Literal shown{substitute(store_, demand_->shadow, arguments), true};
  std::erase(lemma.literals, shown);
  lemma.literals.push_back(shown);
  if (!merge_repeats(lemma.literals)) {
    return false;
  }
  Step step{Rule::Conclude, lemma, {prover_.prove(contradiction)}};
  for (Literal& literal : step.clause.literals) {
    literal.atom = setting_.shadows.reveal(literal.atom);
  }
  outer_->prover_.add({lemma, setting_.proof.add(std::move(step))}, false);
  return lemma.literals.size() == 1 && setting_.apart(contradiction.clause.world, 0) == world_;
}

}  // namespace gnomon::modal
