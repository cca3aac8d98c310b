#include "search/first_order/finite_domain.hpp"

#include <algorithm>

#include "logic/power.hpp"
#include "logic/substitution.hpp"

namespace gnomon::first_order {
namespace {

constexpr double kMostInstances = 5'000;

// The a and b of a clause `x = a ∨ x = b`. Empty for a clause of any other form.
std::vector<Expr> things_listed(const Store& store, const Clause& clause) {
  std::vector<Expr> things;
  for (const Literal& literal : clause.literals) {
    if (!literal.positive || store.kind(literal.atom) != Kind::Equal) {
      return {};
    }
    const Args sides = store.args(literal.atom);
    const std::size_t own = store.is_ground(sides[0]) ? 0 : 1;
    if (!store.is_ground(sides[own]) || store.kind(sides[1 - own]) != Kind::Variable) {
      return {};
    }
    things.push_back(sides[own]);
  }
  return variables_of(store, clause).size() == 1 ? things : std::vector<Expr>();
}

// Appends an instance for each way to put these terms for the variables that lack `values`.
void add_instances(Store& store, Budget& budget, Proof& proof, const Premise& premise, Args terms,
                   std::vector<Premise>& instances, std::vector<Expr> values = {}) {
  const std::vector<Expr> variables = variables_of(store, premise.input.clause);
  if (values.size() < variables.size()) {
    values.emplace_back();
    for (Expr term : terms) {
      values.back() = term;
      add_instances(store, budget, proof, premise, terms, instances, values);
    }
    return;
  }
  budget.spend(100 * premise.input.clause.literals.size());
  Step step{.rule = Rule::Factoring, .premises = {premise.input.step}};
  Substitution substitution;
  for (std::size_t place = 0; place < variables.size(); ++place) {
    substitution.bind(store.number(variables[place]), values[place]);
    step.substitution.push_back({0, variables[place], values[place]});
  }
  step.clause = substitute(store, proof.steps[premise.input.step].clause, substitution);
  const StepId id = variables.empty() ? premise.input.step : proof.add(std::move(step));
  instances.push_back(
      {{substitute(store, premise.input.clause, substitution), id}, premise.source});
}

}  // namespace

std::vector<Premise> instances_in_finite_domain(Store& store, Budget& budget, Proof& proof,
                                                const std::vector<Premise>& premises) {
  const auto closure = std::find_if(premises.begin(), premises.end(), [&](const Premise& premise) {
    return !things_listed(store, premise.input.clause).empty();
  });
  if (closure == premises.end()) {
    return {};
  }
  const std::vector<Expr> things = things_listed(store, closure->input.clause);
  double count = 0;
  for (const Premise& premise : premises) {
    count += whole_power(static_cast<double>(things.size()),
                         variables_of(store, premise.input.clause).size());
  }
  if (count > kMostInstances) {
    return {};
  }

  std::vector<Premise> instances;
  for (const Premise& premise : premises) {
    add_instances(store, budget, proof, premise, things, instances);
  }
  std::vector<Expr> atoms;
  for (const Premise& instance : instances) {
    for (const Literal& literal : instance.input.clause.literals) {
      atoms.push_back(literal.atom);
    }
  }
  std::vector<Expr> terms = all_parts(store, atoms);
  std::erase_if(terms, [&](Expr part) { return !is_term(store.kind(part)); });
  add_instances(store, budget, proof, *closure, terms, instances);
  return instances;
}

}  // namespace gnomon::first_order
