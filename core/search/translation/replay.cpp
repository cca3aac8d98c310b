#include "search/translation/replay.hpp"

#include <cassert>
#include <utility>

namespace gnomon::translation {

Replay::Replay(Store& store, Budget& budget, Worlds worlds, const WitnessTable& witnesses,
               Proof& proof)
    : store_(store), budget_(budget), kind_(worlds), witnesses_(witnesses), proof_(proof) {
  world_of(store.make(Kind::ActualWorld));
}

Replay::World& Replay::world_of(Expr term) {
  if (const auto found = by_term_.find(term); found != by_term_.end()) {
    return *found->second;
  }
  World& world = worlds_.emplace_back(term, budget_);
  by_term_.emplace(term, &world);
  if (witnesses_.is_context(term)) {
    const Witness context = witnesses_.instance(term);
    world.formula = context.formula;
    world.outer = &world_of(context.world);
    world.outer->inside.push_back(&world);
    lit_of(*world.outer, {context.formula});
  }
  return world;
}

sat::Lit Replay::lit_of(World& world, Literal literal) {
  if (!world.variables.contains(literal.atom)) {
    world.variables.emplace(literal.atom, world.solver.add_variable());
    world.atoms.push_back(literal.atom);
    if (is_imported(world, literal.atom)) {
      lit_of(*world.outer, literal);
    }
  }
  return sat::Lit(world.variables.at(literal.atom), literal.positive);
}

bool Replay::is_imported(const World& world, Expr atom) const {
  return world.outer != nullptr && store_.kind(atom) == Kind::Necessarily;
}

void Replay::add(Step step) {
  assert(step.clause.tags.empty());
  for (Literal& literal : step.clause.literals) {
    literal = without_negations(store_, literal);
  }
  if (!merge_repeats(step.clause.literals)) {
    return;
  }
  World& world = world_of(step.clause.world);
  const auto lits = mapped(step.clause.literals, [&](Literal each) { return lit_of(world, each); });
  world.steps.emplace(world.solver.add_clause(lits), proof_.add(std::move(step)));
}

std::optional<StepId> Replay::refute() {
  World& actual = worlds_.front();
  return is_refuted(actual, {}) ? std::optional(refutation_of(actual)) : std::nullopt;
}

bool Replay::is_refuted(World& world, const std::vector<sat::Lit>& imports) {
  while (world.solver.solve(imports) == sat::Outcome::Satisfiable) {
    std::vector<Step> lemmas;
    for (World* context : world.inside) {
      budget_.spend(10 + 5 * context->atoms.size());
      if (!world.solver.holds(lit_of(world, {context->formula})) &&
          is_refuted(*context, imports_of(*context))) {
        lemmas.push_back(lemma_from(*context));
      }
    }
    if (lemmas.empty()) {
      return false;
    }
    for (Step& lemma : lemmas) {
      add(std::move(lemma));
    }
  }
  return true;
}

// The boxes that are true outside, and in S5 those that are false too.
std::vector<sat::Lit> Replay::imports_of(World& context) {
  std::vector<sat::Lit> imports;
  for (sat::Var variable = 0; variable < context.atoms.size(); ++variable) {
    const Expr atom = context.atoms[variable];
    if (!is_imported(context, atom)) {
      continue;
    }
    const bool holds = context.outer->solver.holds(lit_of(*context.outer, {atom}));
    if (holds || kind_ == Worlds::Cluster) {
      imports.emplace_back(variable, holds);
    }
  }
  return imports;
}

// The step that denies the imports which were to blame.
StepId Replay::refutation_of(World& world) {
  const sat::ClauseId last = world.solver.refutation().value();
  for (const sat::ClauseId id : world.derivations.needed_for(last)) {
    if (world.steps.contains(id)) {
      continue;
    }
    Step step{Rule::Resolution, {world.term}};
    for (const sat::Lit lit : world.derivations.literals(id)) {
      step.clause.literals.push_back({world.atoms[lit.var()], lit.positive()});
    }
    for (const sat::ClauseId antecedent : world.derivations.antecedents(id)) {
      step.premises.push_back(world.steps.at(antecedent));
    }
    world.steps.emplace(id, proof_.add(std::move(step)));
  }
  return world.steps.at(last);
}

Step Replay::lemma_from(World& context) {
  StepId clash = refutation_of(context);
  std::vector<Literal> denied = proof_.steps[clash].clause.literals;
  if (!denied.empty()) {
    Step step{Rule::Resolution, {context.term, {}, denied}};
    for (const Literal& literal : denied) {
      step.premises.push_back(proof_.add({.rule = Rule::Import,
                                          .clause = {context.term, {~literal}, {literal}},
                                          .support = {literal.atom}}));
    }
    step.premises.push_back(clash);
    clash = proof_.add(std::move(step));
  }
  denied.push_back({context.formula});
  return {Rule::Conclude, {context.outer->term, std::move(denied)}, {clash}};
}

}  // namespace gnomon::translation
