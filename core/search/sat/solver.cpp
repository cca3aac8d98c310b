// Conflict-driven clause learning. The solver propagates units and decides variables until all are
// assigned, or a clause is false. It then learns a clause that rules that conflict out, and jumps
// back to where the clause is a unit. Assumptions are the first decisions, so that what is learnt
// holds for later calls too. This file takes in clauses and has the main loop.
#include "search/sat/solver.hpp"

#include <algorithm>
#include <cassert>

namespace gnomon::sat {

Var Solver::add_variable(bool phase) {
  const auto var = static_cast<Var>(variables_.size());
  variables_.push_back({.phase = phase});
  values_.resize(values_.size() + 2, Value::Unassigned);
  watches_.resize(watches_.size() + 2);
  heap_.add_variable();
  if (guide_ == nullptr) {
    heap_.insert(var);
  }
  return var;
}

void Solver::set_phase(Lit lit) {
  // Otherwise a later backtrack would save the present value over it.
  backtrack(0);
  variable(lit).phase = lit.positive();
}

ClauseId Solver::add_clause(Lits clause) {
  budget_.spend(8 + 2 * clause.size());
  backtrack(static_cast<Level>(assumptions_.size()));
  clause_.assign(clause.begin(), clause.end());
  std::sort(clause_.begin(), clause_.end());
  clause_.erase(std::unique(clause_.begin(), clause_.end()), clause_.end());
  assert(clause_.empty() || clause_.back().var() < variables_.size());
  const ClauseId id = derivations_ != nullptr ? derivations_->add(clause_, {}) : 0;

  const auto always_holds = [&](Lit lit) { return holds(lit) && variable(lit).level == 0; };
  const auto opposite = [](Lit left, Lit right) { return left == ~right; };
  if (empty_clause_ || std::any_of(clause_.begin(), clause_.end(), always_holds) ||
      std::adjacent_find(clause_.begin(), clause_.end(), opposite) != clause_.end()) {
    return id;
  }
  if (clause_.empty()) {
    empty_clause_ = id;
  } else {
    attach(id);
  }
  return id;
}

// Undoes no more assumptions than it must, since the next call is likely to share them.
void Solver::attach(ClauseId id) {
  const auto false_since = [&](Lit lit) {
    return fails(lit) ? variable(lit).level : std::numeric_limits<Level>::max();
  };
  const auto sooner = [&](Lit left, Lit right) { return false_since(left) < false_since(right); };
  const bool is_unit = clause_.size() == 1;
  std::iter_swap(clause_.begin(), std::max_element(clause_.begin(), clause_.end(), sooner));
  if (!is_unit) {
    const auto second = clause_.begin() + 1;
    std::iter_swap(second, std::max_element(second, clause_.end(), sooner));
  }
  const Level unit_since = is_unit ? 0 : false_since(clause_[1]);
  const bool both_fail_there = fails(clause_[0]) && false_since(clause_[0]) == unit_since;
  backtrack(both_fail_there && unit_since > 0 ? unit_since - 1 : unit_since);

  const ClauseRef stored = arena_.add(clause_, id);
  if (fails(clause_[0])) {
    empty_clause_ = record({}, stored);
    return;
  }
  if (!is_unit) {
    watch(stored);
  }
  if (!holds(clause_[0]) && (is_unit || fails(clause_[1]))) {
    assign(clause_[0], stored);
  }
}

Outcome Solver::solve(Lits assumptions, Work allowance) {
  begin_call(assumptions);
  const Work start = budget_.spent();
  std::optional<Outcome> outcome;
  do {
    outcome = step();
    charge();
  } while (!outcome && budget_.spent() - start < allowance);
  interrupted_ = !outcome;
  return outcome.value_or(Outcome::Undecided);
}

// Keeps the levels of the assumptions that this call shares with the last.
void Solver::begin_call(Lits assumptions) {
  const auto [old_rest, new_rest] = std::mismatch(assumptions_.begin(), assumptions_.end(),
                                                  assumptions.begin(), assumptions.end());
  ticks_ += assumptions.size();
  if (interrupted_ && old_rest == assumptions_.end() && new_rest == assumptions.end()) {
    return;
  }
  ++call_;
  backtrack(static_cast<Level>(old_rest - assumptions_.begin()));
  assumptions_.assign(assumptions.begin(), assumptions.end());
  restarts_ = 0;
  next_restart_ = conflicts_ + kRestartUnit;
  if (guide_ != nullptr) {
    heap_.clear();
    intact_for_guide_ = 0;
  }
}

std::optional<Outcome> Solver::step() {
  if (empty_clause_) {
    failed_.clear();
    refutation_ = empty_clause_;
    return Outcome::Unsatisfiable;
  }
  const ClauseRef conflict = propagate();
  if (conflict != kNoClause) {
    if (level() == 0) {
      empty_clause_ = record({}, conflict);
    } else {
      learn_from(conflict);
    }
  } else if (reduction_is_due()) {
    reduce();
  } else if (conflicts_ >= next_restart_) {
    restart();
  } else {
    return decide();
  }
  return std::nullopt;
}

void Solver::charge() {
  const Work work = 1 + ticks_ / 2;
  ticks_ = 0;
  budget_.spend(work);
}

std::size_t Solver::bytes() const {
  // The heap, the trail and the values take about 24 bytes a variable, and watches take about as
  // much as the clauses themselves.
  constexpr std::size_t kPerVariable = sizeof(Variable) + 2 * sizeof(std::vector<Watch>) + 24;
  return variables_.capacity() * kPerVariable + 2 * arena_.bytes();
}

}  // namespace gnomon::sat
