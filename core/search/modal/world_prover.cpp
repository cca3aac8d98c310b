#include "search/modal/world_prover.hpp"

#include <algorithm>
#include <cassert>

#include "logic/modalities.hpp"

namespace gnomon::modal {
namespace {

const Symbol kEqual = Store::builtin(Kind::Equal);

}  // namespace

WorldProver::WorldProver(Setting& setting, Expr world)
    : setting_(setting),
      store_(setting.store),
      world_(world),
      saturation_(make_saturation(setting.store, setting.budget, *this, setting.tactics.strategy)),
      theories_(setting.theories) {
  if (setting.equality == Equality::Axioms) {
    axioms_.emplace(setting, world);
  }
}

void WorldProver::add(const InputClause& input, bool from_goal) {
  const auto choices = setting_.variable_sorts.choices_for(input.step, input.clause);
  for (const VariableSorts::Choice& choice : choices) {
    theories_.observe(input.clause, choice);
  }
  give(input, from_goal, choices);
}

void WorldProver::give(const InputClause& input, bool from_goal,
                       std::span<const VariableSorts::Choice> choices) {
  for (const VariableSorts::Choice& choice : choices) {
    saturation_->add(axioms_ ? with_head(input.clause, kEqual, setting_.equals) : input.clause,
                     input.step, from_goal, 0, choice);
  }
  if (!axioms_) {
    return;
  }
  for (std::vector<Literal>& axiom : axioms_->needed_for(input.clause)) {
    give_law({Rule::Equality, {world_, std::move(axiom)}});
  }
}

// A step that holds at any world, whatever its own.
void WorldProver::give_law(Step law) {
  assert(law.premises.empty() && law.clause.tags.empty());
  law.clause.world = store_.make(Kind::ActualWorld);
  std::uint32_t first_unused = 0;
  for_each_expression(
      law, [&](Expr expr) { first_unused = std::max(first_unused, store_.variable_limit(expr)); });
  law.clause.world = setting_.apart(world_, first_unused);
  const Clause clause = law.clause;
  for (Literal& literal : law.clause.literals) {
    literal.atom = reveal(literal.atom);
  }
  const StepId step = setting_.proof.add(std::move(law));
  give({clause, step}, false, setting_.variable_sorts.choices_for(step, clause));
}

std::vector<Derived> WorldProver::run(Work work) {
  saturation_->run(work);
  for (const Derived& active : saturation_->take_watched()) {
    const std::vector<Literal>& literals = active.clause.literals;
    const auto waits = [&](Literal literal) { return is_deferred(store_.head(literal.atom)); };
    if (std::all_of(literals.begin(), literals.end(), waits)) {
      deferred_.push_back(active.clause);
    }
    theories_.observe(with_head(active.clause, setting_.equals, kEqual), active.categories);
  }
  if (!theories_.is_idle()) {
    theories_.run(work / 2);
  }
  for (Step& lemma : theories_.take_lemmas()) {
    give_law(std::move(lemma));
  }
  return saturation_->take_lemmas();
}

Clause WorldProver::with_head(Clause clause, Symbol from, Symbol to) const {
  for (Literal& literal : clause.literals) {
    if (store_.head(literal.atom) == from) {
      literal.atom = store_.apply(to, store_.args(literal.atom));
    }
  }
  return clause;
}

bool WorldProver::is_transparent(Symbol symbol, std::size_t place) const {
  return symbol == setting_.equals || setting_.shadows.is_transparent(symbol, place, world_);
}

bool WorldProver::is_watched(Symbol symbol) const {
  return is_deferred(symbol) ||
         theories_watch(setting_.theories, symbol == setting_.equals ? kEqual : symbol);
}

bool WorldProver::is_deferred(Symbol symbol) const {
  if (!setting_.tactics.defers_compound_boxes || store_.kind(symbol) != Kind::Shadow) {
    return false;
  }
  const Expr pattern = setting_.shadows.pattern(symbol);
  return is_normal(store_.kind(pattern)) && !is_atom(store_.kind(content_of(store_, pattern)));
}

bool WorldProver::is_computed(Symbol symbol) const {
  return theories_compute(setting_.theories, symbol);
}

Expr WorldProver::reveal(Expr atom) {
  return store_.head(atom) == setting_.equals ? store_.apply(kEqual, store_.args(atom))
                                              : setting_.shadows.reveal(atom);
}

}  // namespace gnomon::modal
