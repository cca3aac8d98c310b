// Drops from a learnt clause each literal that the others make false by propagation.
#include <algorithm>

#include "search/sat/solver.hpp"

namespace gnomon::sat {

void Solver::minimize_learnt() {
  const auto redundant = [&](Lit lit) { return is_redundant(lit, 0); };
  clause_.erase(std::remove_if(clause_.begin() + 1, clause_.end(), redundant), clause_.end());
}

// At depth 0, `lit` is in the clause, which is no ground for dropping it.
bool Solver::is_redundant(Lit lit, int depth) {
  constexpr int kMaxDepth = 100;
  const Variable& implied = variable(lit);
  if (depth > 0 && (implied.level == 0 || implied.mark != Mark::None)) {
    return implied.mark != Mark::Needed;
  }
  if (implied.reason == kNoClause || depth > kMaxDepth) {
    return false;
  }
  const Lits reason = arena_.literals(implied.reason);
  ticks_ += 4 + reason.size();
  const bool redundant = std::all_of(reason.begin(), reason.end(), [&](Lit cause) {
    return cause == ~lit || is_redundant(cause, depth + 1);
  });
  if (depth > 0) {
    set_mark(lit, redundant ? Mark::Redundant : Mark::Needed);
  }
  return redundant;
}

}  // namespace gnomon::sat
