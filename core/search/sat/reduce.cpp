// Forgets learnt clauses that have not been useful lately, since each one slows propagation.
#include <algorithm>
#include <cassert>
#include <utility>

#include "logic/sort_by.hpp"
#include "search/sat/solver.hpp"

namespace gnomon::sat {

bool Solver::reduction_is_due() const {
  constexpr std::uint32_t kFirstInterval = 1000;
  constexpr std::uint32_t kIntervalGrowth = 100;
  return conflicts_ - last_reduction_ >= kFirstInterval + kIntervalGrowth * reductions_;
}

// In the arena's order: the half of the clauses of high glue that has gone unused longest.
std::vector<ClauseRef> Solver::useless_clauses() {
  constexpr std::uint32_t kGlueKeptForGood = 3;
  std::vector<std::pair<std::uint32_t, ClauseRef>> by_last_use;
  for (const Learnt& learnt : learnts_) {
    if (learnt.glue > kGlueKeptForGood) {
      by_last_use.emplace_back(arena_.last_use(learnt.clause), learnt.clause);
    }
  }
  sort_by(by_last_use);
  std::vector<ClauseRef> useless;
  for (std::size_t rank = 0; rank < by_last_use.size() / 2; ++rank) {
    useless.push_back(by_last_use[rank].second);
  }
  std::sort(useless.begin(), useless.end());
  return useless;
}

// Works at level 0, where no reason is needed again, so that clauses are free to move.
void Solver::reduce() {
  if (level() > 0) {
    // Whatever has just been learnt must propagate there first.
    backtrack(0);
    return;
  }
  assert(propagated_ == trail_.size());
  ++reductions_;
  last_reduction_ = conflicts_;
  const std::vector<ClauseRef> useless = useless_clauses();
  const std::vector<Learnt> old_learnts = std::exchange(learnts_, {});
  Arena old = std::exchange(arena_, {});
  for (std::vector<Watch>& watches : watches_) {
    watches.clear();
  }
  ticks_ += watches_.size() + 2 * std::uint64_t{old.end()};

  auto next_useless = useless.begin();
  auto next_learnt = old_learnts.begin();
  for (ClauseRef clause = 0; clause != old.end(); clause = old.next(clause)) {
    const bool is_useless = next_useless != useless.end() && *next_useless == clause;
    const bool is_learnt = next_learnt != old_learnts.end() && next_learnt->clause == clause;
    const Lits literals = old.literals(clause);
    if (!is_useless &&
        std::none_of(literals.begin(), literals.end(), [&](Lit lit) { return holds(lit); })) {
      const ClauseRef moved = arena_.add(literals, old.id(clause));
      arena_.set_last_use(moved, old.last_use(clause));
      watch(moved);
      if (is_learnt) {
        learnts_.push_back({moved, next_learnt->glue});
      }
    }
    next_useless += is_useless ? 1 : 0;
    next_learnt += is_learnt ? 1 : 0;
  }
}

}  // namespace gnomon::sat
