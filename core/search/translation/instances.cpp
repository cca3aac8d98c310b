#include "search/translation/instances.hpp"

#include <unordered_set>
#include <utility>

#include "search/translation/guards.hpp"

namespace gnomon::translation {
namespace {

constexpr std::size_t kMostInstances = 20'000;
constexpr std::uint32_t kLargestValues = 2'000;
constexpr Work kWorkPerInstance = 200;

// Instances, each once, that are gone through while more are added.
class InstanceQueue {
 public:
  InstanceQueue(Store& store, Budget& budget) : store_(store), budget_(budget) {}

  void add(Instance instance) {
    budget_.spend(kWorkPerInstance);
    const Expr tuple = store_.make(Kind::And, instance.values);
    is_overfull_ |= all_.size() == kMostInstances || store_.size(tuple) > kLargestValues;
    if (!is_overfull_ && seen_.insert(key_of(Expr{instance.clause}, tuple)).second) {
      all_.push_back(std::move(instance));
    }
  }
  std::optional<Instance> next() {
    return is_overfull_ || taken_ == all_.size() ? std::nullopt : std::optional(all_[taken_++]);
  }
  bool is_overfull() const { return is_overfull_; }
  const std::vector<Instance>& all() const { return all_; }

 private:
  Store& store_;
  Budget& budget_;
  std::vector<Instance> all_;
  std::unordered_set<std::uint64_t> seen_;
  std::size_t taken_ = 0;
  bool is_overfull_ = false;
};

Instance premise_of(Store& store, const Proof& proof, const Instance& conclusion,
                    std::uint32_t position) {
  const Step& step = proof.steps[conclusion.clause];
  const StepId premise = step.premises[position];
  const Clause& clause = proof.steps[premise].clause;
  Substitution substitution;
  for (const Binding& binding : step.substitution) {
    if (binding.premise == position) {
      substitution.bind(store.number(binding.variable), binding.term);
    }
  }
  std::vector<Expr> values(variable_limit(store, clause), store.variable(0));
  for (const Expr variable : variables_of(store, clause)) {
    const Expr term = substitute(store, variable, substitution);
    values[store.number(variable)] = grounded(store, term, conclusion.values);
  }
  return {premise, std::move(values)};
}

// `involved` are the premises of a step that rewrites, and then its conclusion.
std::vector<Instance> axioms_behind(Store& store, const Congruence& congruence, const Proof& proof,
                                    const std::vector<Instance>& involved) {
  const auto atoms_of = [&](const Instance& instance) {
    return mapped(proof.steps[instance.clause].clause.literals,
                  [&](Literal literal) { return grounded(store, literal.atom, instance.values); });
  };
  const bool is_factoring = proof.steps[involved.back().clause].rule == Rule::EqualityFactoring;
  const std::vector<Expr> before = atoms_of(involved[involved.size() - 2]);
  const std::vector<Expr> after = atoms_of(involved.back());
  std::vector<Instance> axioms;
  for (const Expr equation : is_factoring ? after : atoms_of(involved.front())) {
    for (const std::vector<Expr>* atoms : {&before, &after}) {
      for (std::size_t i = 0; i < atoms->size() && store.kind(equation) == Kind::Equal; ++i) {
        congruence.explain(equation, (*atoms)[i], axioms);
      }
    }
  }
  return axioms;
}

}  // namespace

std::optional<std::vector<Instance>> instances_behind(Store& store, Budget& budget,
                                                      const Proof& refutation, StepId last,
                                                      const std::vector<Translated>& clauses,
                                                      const std::optional<Congruence>& congruence) {
  InstanceQueue steps(store, budget);
  InstanceQueue needed(store, budget);
  const std::vector<Expr> anything = {something_that_exists(store, clauses)};
  const auto need = [&](std::vector<Instance> instances) {
    for (Instance& instance : instances) {
      instance.values.resize(clauses[instance.clause].variable_count, store.variable(0));
      for (Expr& value : instance.values) {
        value = substitute(store, value, anything);
      }
      needed.add(std::move(instance));
    }
  };
  steps.add({last});
  while (const std::optional<Instance> instance = steps.next()) {
    const Step& step = refutation.steps[instance->clause];
    if (step.rule == Rule::Assumption) {
      need({{step.source, instance->values}});
    }
    std::vector<Instance> involved;
    for (std::uint32_t position = 0; position < step.premises.size(); ++position) {
      involved.push_back(premise_of(store, refutation, *instance, position));
      steps.add(involved.back());
    }
    if (step.rule == Rule::Superposition || step.rule == Rule::Demodulation ||
        step.rule == Rule::EqualityFactoring) {
      involved.push_back(*instance);
      need(axioms_behind(store, congruence.value(), refutation, involved));
    }
  }
  std::unordered_set<Expr> supported;
  while (const std::optional<Instance> instance = needed.next()) {
    std::vector<Instance> more;
    const Translated& clause = clauses[instance->clause];
    for (const Literal& literal : congruence ? clause.literals : std::vector<Literal>()) {
      congruence->support(grounded(store, literal.atom, instance->values), more);
    }
    for (const Literal& guard : clause.guards) {
      const Expr atom = grounded(store, guard.atom, instance->values);
      if (!guard.positive && supported.insert(atom).second) {
        budget.spend(2 * clauses.size());
        support_guard(store, clauses, atom, more);
      }
    }
    need(std::move(more));
  }
  return steps.is_overfull() || needed.is_overfull() ? std::nullopt : std::optional(needed.all());
}

}  // namespace gnomon::translation
