#include "search/first_order/split_proof.hpp"

#include <utility>

#include "logic/substitution.hpp"
#include "search/first_order/components.hpp"
#include "search/first_order/reconstruction.hpp"

namespace gnomon::first_order {
namespace {

Clause revealed(Workbench& bench, const FlatClause& flat) {
  bench.budget.spend(20 + 5 * flat.cells.size());
  Clause clause = to_clause(bench.signature, flat);
  for (std::vector<Literal>* literals : {&clause.literals, &clause.tags}) {
    for (Literal& literal : *literals) {
      literal.atom = bench.host.reveal(literal.atom);
    }
  }
  return clause;
}

// Variable 0 is bound outermost.
Literal closure_of(Workbench& bench, const FlatClause& component) {
  const std::vector<Literal> literals = revealed(bench, component).literals;
  if (component.variable_limit == 0) {
    return literals.front();
  }
  Store& store = bench.signature.store();
  std::vector<Expr> parts;
  for (const auto& [atom, positive] : literals) {
    parts.push_back(positive ? atom : store.make(Kind::Not, {atom}));
  }
  Expr formula = store.join(Kind::Or, parts);
  for (std::uint32_t variable = component.variable_limit; variable-- > 0;) {
    formula = generalise(store, Kind::Forall, "x", store.variable(variable), formula);
  }
  return {formula};
}

Literal meaning(Workbench& bench, sat::Lit lit) {
  const Literal named =
      closure_of(bench, bench.kept[*bench.components[sat::Lit(lit.var()).code()]]->clause);
  return lit.positive() ? named : ~named;
}

// For the component whose name is the last literal of `step`.
void add_counterexample(Workbench& bench, const Component& component, Step& step, Proof& proof) {
  Store& store = bench.signature.store();
  const Expr world = step.clause.world;
  const Literal name = step.clause.literals.back();
  std::vector<Expr> witnesses;
  std::vector<Binding> unfolding;
  Expr formula = name.atom;
  for (const Cell& variable : component.original_variables) {
    const Expr witness = store.apply(store.fresh_symbol(Kind::Witness, "witness", 0));
    proof.witnesses.push_back({witness, world, formula});
    witnesses.push_back(witness);
    unfolding.push_back({0, formula, witness});
    step.substitution.push_back({0, bench.signature.to_expr(&variable), witness});
    formula = instantiate(store, formula, witness);
  }
  for (const auto& [atom, positive] : revealed(bench, component.clause).literals) {
    const Literal fails{substitute(store, atom, witnesses), !positive};
    step.premises.push_back(proof.add({Rule::Definition, {world, {name, fails}}, {}, unfolding}));
  }
}

// From a split clause to the names of its components. Were they all false, each would have
// witnesses, and the clause would be false of them.
StepId name_components(Workbench& bench, const Kept& whole, Proof& proof) {
  const StepId premise = reconstruct(bench, whole.id, proof);
  Step step{Rule::Resolution, {bench.signature.to_expr(whole.clause.world())}};
  for (sat::Lit condition : whole.conditions) {
    step.clause.literals.push_back(~meaning(bench, condition));
  }
  for (const Component& component : components_of(whole.clause)) {
    step.clause.literals.push_back(closure_of(bench, component.clause));
    if (!component.original_variables.empty()) {
      add_counterexample(bench, component, step, proof);
    }
  }
  if (step.premises.empty()) {
    return premise;
  }
  for (Binding& binding : step.substitution) {
    binding.premise = static_cast<std::uint32_t>(step.premises.size());
  }
  step.premises.push_back(premise);
  return proof.add(std::move(step));
}

}  // namespace

Clause stated(Workbench& bench, const FlatClause& clause, const Conditions& conditions) {
  Clause written = revealed(bench, clause);
  for (sat::Lit condition : conditions) {
    written.literals.push_back(~meaning(bench, condition));
  }
  return written;
}

StepId define_component(Workbench& bench, const Kept& component, Proof& proof) {
  Store& store = bench.signature.store();
  const Literal name = closure_of(bench, component.clause);
  Step step{Rule::Definition, revealed(bench, component.clause)};
  step.clause.literals.insert(step.clause.literals.begin(), ~name);
  Expr formula = name.atom;
  for (std::uint32_t number = 0; number < component.clause.variable_limit; ++number) {
    step.substitution.push_back({0, formula, store.variable(number)});
    formula = instantiate(store, formula, store.variable(number));
  }
  return proof.add(std::move(step));
}

StepId prove_by_cases(Workbench& bench, const Splitting& splitting, Proof& proof) {
  const sat::Derivations& derivations = splitting.derivations();
  const sat::ClauseId last = *splitting.refutation();
  const Expr world = bench.signature.to_expr(bench.kept.front()->clause.world());
  std::vector<StepId> steps(last + 1);
  for (const sat::ClauseId id : derivations.needed_for(last)) {
    if (derivations.antecedents(id).empty()) {
      steps[id] = name_components(bench, *bench.kept[splitting.source_of(id)], proof);
      continue;
    }
    Step step{Rule::Resolution, {world}};
    for (sat::Lit lit : derivations.literals(id)) {
      step.clause.literals.push_back(meaning(bench, lit));
    }
    for (sat::ClauseId antecedent : derivations.antecedents(id)) {
      step.premises.push_back(steps[antecedent]);
    }
    steps[id] = proof.add(std::move(step));
  }
  return steps[last];
}

}  // namespace gnomon::first_order
