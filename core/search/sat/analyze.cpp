// Conflict analysis: learning the clause of the first unique implication point, and finding the
// assumptions to blame for a failure.
#include <algorithm>
#include <cassert>

#include "search/sat/solver.hpp"

namespace gnomon::sat {

void Solver::learn_from(ClauseRef conflict) {
  assert(level() > 0);
  ++conflicts_;
  resolve_to_first_uip(conflict);
  minimize_learnt();
  clear_marks();
  heap_.decay();

  Level target = 0;
  for (std::size_t place = 1; place < clause_.size(); ++place) {
    if (variable(clause_[place]).level > target) {
      target = variable(clause_[place]).level;
      std::swap(clause_[1], clause_[place]);
    }
  }
  const ClauseId id = record(clause_, conflict);
  const ClauseRef learnt = arena_.add(clause_, id);
  if (clause_.size() > 1) {
    arena_.set_last_use(learnt, conflicts_);
    learnts_.push_back({learnt, glue_of_learnt()});
    watch(learnt);
  }
  backtrack(target);
  assert(std::all_of(clause_.begin() + 1, clause_.end(), [&](Lit lit) { return fails(lit); }));
  assign(clause_[0], learnt);
}

// Leaves the clause in `clause_`, with its one literal of the present level first.
void Solver::resolve_to_first_uip(ClauseRef conflict) {
  clause_.assign(1, Lit());
  std::size_t unresolved = 0;
  std::size_t position = trail_.size();
  ClauseRef reason = conflict;
  do {
    assert(reason != kNoClause);
    arena_.set_last_use(reason, conflicts_);
    ticks_ += 8 + 2 * arena_.literals(reason).size();
    for (Lit lit : arena_.literals(reason)) {
      Variable& met = variable(lit);
      if (met.mark != Mark::None || met.level == 0) {
        continue;
      }
      set_mark(lit, Mark::Seen);
      met.active_in = call_;
      heap_.bump(lit.var());
      if (met.level == level()) {
        ++unresolved;
      } else {
        clause_.push_back(lit);
      }
    }
    do {
      --position;
    } while (variable(trail_[position]).mark == Mark::None);
    reason = variable(trail_[position]).reason;
  } while (--unresolved > 0);
  clause_[0] = ~trail_[position];
}

// The number of levels in the clause. Those of assumptions count as one.
std::uint32_t Solver::glue_of_learnt() {
  levels_.clear();
  for (Lit lit : clause_) {
    levels_.push_back(std::max(variable(lit).level, static_cast<Level>(assumptions_.size())));
  }
  std::sort(levels_.begin(), levels_.end());
  return static_cast<std::uint32_t>(std::unique(levels_.begin(), levels_.end()) - levels_.begin());
}

// `assumption` is false, and every decision on the trail is an assumption.
void Solver::analyze_failure(Lit assumption) {
  assert(fails(assumption) && level() <= assumptions_.size());
  failed_.assign(1, assumption);
  const Variable& denied = variable(assumption);
  if (denied.level == 0) {
    refutation_ = denied.unit;
    return;
  }
  if (denied.reason == kNoClause) {
    failed_.push_back(~assumption);
    refutation_.reset();
    return;
  }
  set_mark(assumption, Mark::Seen);
  for (std::size_t next = 0; next < marked_.size(); ++next) {
    const Variable& cause = variables_[marked_[next]];
    if (cause.reason == kNoClause) {
      failed_.push_back(trail_[cause.trail_position]);
      continue;
    }
    ticks_ += 4 + arena_.literals(cause.reason).size();
    for (Lit lit : arena_.literals(cause.reason)) {
      if (variable(lit).mark == Mark::None && variable(lit).level > 0) {
        set_mark(lit, Mark::Seen);
      }
    }
  }
  clear_marks();
  clause_.clear();
  for (Lit lit : failed_) {
    clause_.push_back(~lit);
  }
  refutation_ = record(clause_, denied.reason);
}

void Solver::set_mark(Lit lit, Mark mark) {
  variable(lit).mark = mark;
  marked_.push_back(lit.var());
}

void Solver::clear_marks() {
  for (Var var : marked_) {
    variables_[var].mark = Mark::None;
  }
  ticks_ += 4 * marked_.size();
  marked_.clear();
}

}  // namespace gnomon::sat
