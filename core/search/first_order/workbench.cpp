#include "search/first_order/workbench.hpp"

#include <utility>

namespace gnomon::first_order {

Kept& Workbench::store(Draft draft) {
  constexpr std::size_t kAllocationOverhead = 64;
  budget.spend(40 + 2 * draft.clause.cells.size());
  kept_bytes += sizeof(Kept) + kAllocationOverhead + draft.clause.cells.size() * sizeof(Cell) +
                draft.clause.literals.size() * sizeof(FlatLiteral) +
                draft.edits.size() * sizeof(Inference) + draft.conditions.size() * sizeof(sat::Lit);
  const auto id = static_cast<ClauseId>(kept.size());
  return *kept.emplace_back(std::make_unique<Kept>(Kept{std::move(draft), id}));
}

}  // namespace gnomon::first_order
