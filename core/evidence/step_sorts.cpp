#include "evidence/step_sorts.hpp"

#include <algorithm>

#include "logic/substitution.hpp"

namespace gnomon {

StepSorts::StepSorts(const Problem& problem, const Proof& proof)
    : problem_(problem),
      proof_(proof),
      store_(*problem.store),
      typing_(store_, *problem.sorts, Typing::Open::Nothing) {}

bool StepSorts::read_witnesses() {
  SortSolver& solver = typing_.solver();
  bool are_well_sorted = true;
  for (; witnesses_read_ < proof_.witnesses.size(); ++witnesses_read_) {
    const Witness& witness = proof_.witnesses[witnesses_read_];
    typing_.forget_variables();
    solver.join(typing_.add(witness.world), SortSolver::kWorld);
    typing_.add(witness.formula);
    auto nodes = mapped(store_.args(witness.term), [&](Expr arg) { return typing_.add(arg); });
    const bool is_individual = is_quantifier(store_.kind(witness.formula));
    nodes.push_back(is_individual ? solver.node_of(store_.sort(witness.formula))
                                  : SortSolver::kWorld);
    are_well_sorted = typing_.finish() && are_well_sorted;
    typing_.declare_witness(store_.head(witness.term), solver.generalise(nodes));
  }
  return are_well_sorted;
}

const SortSolver::Scheme* StepSorts::of(StepId id) {
  read_witnesses();
  entries_.resize(proof_.steps.size());
  for (std::vector<StepId> waiting = {id}; !entries_[id].is_known;) {
    const StepId next = waiting.back();
    const std::vector<StepId>& premises = proof_.steps[next].premises;
    std::copy_if(premises.begin(), premises.end(), std::back_inserter(waiting),
                 [&](StepId premise) { return !entries_[premise].is_known; });
    if (waiting.back() == next) {
      if (!entries_[next].is_known) {
        entries_[next] = {true, work_out(proof_.steps[next])};
      }
      waiting.pop_back();
    }
  }
  return entries_[id].scheme ? &*entries_[id].scheme : nullptr;
}

std::optional<SortSolver::Scheme> StepSorts::work_out(const Step& step) {
  if (std::any_of(step.premises.begin(), step.premises.end(),
                  [&](StepId premise) { return !entries_[premise].scheme; })) {
    return std::nullopt;
  }
  typing_.forget_variables();
  // At the actual world a tag only carries the terms of an answer.
  const bool has_answer =
      !step.clause.tags.empty() && store_.kind(step.clause.world) == Kind::ActualWorld;
  for_each_expression(step, [&](Expr expr) {
    if (!has_answer || expr != step.clause.tags.front().atom) {
      typing_.add(expr);
    }
  });
  typing_.solver().join(typing_.add(step.clause.world), SortSolver::kWorld);
  add_bindings(step);
  if (step.rule == Rule::Principle) {
    confine_to_occurrence(step);
  }
  return typing_.finish() ? std::optional(scheme_of(step.clause)) : std::nullopt;
}

void StepSorts::add_bindings(const Step& step) {
  SortSolver& solver = typing_.solver();
  const auto variables = mapped(
      step.premises, [&](StepId premise) { return solver.instantiate(*entries_[premise].scheme); });
  auto is_bound = mapped(variables, [](const auto& own) { return std::vector<bool>(own.size()); });
  for (const auto& [premise, variable, term] : step.substitution) {
    if (is_quantifier(store_.kind(variable))) {
      // For a quantified formula, add() gives the sort of its variable.
      solver.join(typing_.add(variable), typing_.add(term));
    } else if (const std::uint32_t number = store_.number(variable);
               number < variables[premise].size()) {
      solver.join(variables[premise][number], typing_.add(term));
      is_bound[premise][number] = true;
    }
  }
  for (std::size_t premise = 0; premise < variables.size(); ++premise) {
    for (std::uint32_t number = 0; number < variables[premise].size(); ++number) {
      if (!is_bound[premise][number]) {
        solver.join(variables[premise][number], typing_.variable(number));
      }
    }
  }
}

// An instance of an obligation has terms of the sorts that the problem quantifies over there.
void StepSorts::confine_to_occurrence(const Step& step) {
  const Expr subject = step.support.front();
  if (!principles()[step.source].only_as_it_occurs) {
    return;
  }
  if (!occurring_) {
    occurring_ = principles_as_written(problem_);
  }
  // Of several that it could be an instance of, the one with the fewest variables asks the least.
  const PrincipleUse* closest = nullptr;
  Substitution closest_instance;
  for (const PrincipleUse& use : *occurring_) {
    Substitution instance;
    if (match(store_, use.subject, subject, instance) &&
        (closest == nullptr || instance.limit() < closest_instance.limit())) {
      closest = &use;
      closest_instance = std::move(instance);
    }
  }
  SortSolver& solver = typing_.solver();
  for (std::uint32_t number = 0; number < closest_instance.limit(); ++number) {
    solver.join(typing_.add(*closest_instance.find(number)),
                solver.node_of(closest->sorts[number]));
  }
}

// A number that the clause does not use is left open.
SortSolver::Scheme StepSorts::scheme_of(const Clause& clause) {
  const std::uint32_t limit = variable_limit(store_, clause);
  if (limit == 0) {
    return {};
  }
  std::vector<Typing::Node> nodes(limit);
  std::generate(nodes.begin(), nodes.end(), [&] { return typing_.solver().fresh(); });
  for (Expr variable : variables_of(store_, clause)) {
    nodes[store_.number(variable)] = typing_.add(variable);
  }
  return typing_.solver().generalise(nodes);
}

}  // namespace gnomon
