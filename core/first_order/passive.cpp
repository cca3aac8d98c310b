#include "first_order/passive.hpp"

#include <algorithm>
#include <functional>
#include <limits>

namespace gnomon::first_order {
namespace {

struct Counts {
  std::uint64_t symbols = 0;
  std::uint64_t goal_symbols = 0;
  std::uint64_t variables = 0;
  std::uint64_t literals = 0;

  std::uint64_t weight(const Queue& queue) const {
    return symbols * queue.symbol + goal_symbols * queue.goal_symbol + variables * queue.variable +
           literals * queue.literal;
  }
};

struct Census {
  Counts positive;
  Counts negative;
  Counts tags;
};

Census census_of(const Signature& signature, const FlatClause& clause) {
  Census census;
  for (const FlatLiteral& literal : clause.literals) {
    Counts& proper = literal.positive ? census.positive : census.negative;
    Counts& counts = literal.is_tag ? census.tags : proper;
    ++counts.literals;
    for (const Cell& cell : cells_of(clause.atom(literal))) {
      if (is_variable(&cell)) {
        ++counts.variables;
      } else {
        ++(signature[cell.head].in_goal ? counts.goal_symbols : counts.symbols);
      }
    }
  }
  return census;
}

std::uint64_t weight_of(const Draft& draft, const Census& census, const Queue& queue) {
  constexpr std::uint64_t kTagDiscount = 4;
  const std::uint64_t weight =
      census.positive.weight(queue) * queue.positive_percent / 100 + census.negative.weight(queue) +
      census.tags.weight(queue) / kTagDiscount + std::uint64_t{draft.generation} * queue.generation;
  return std::min<std::uint64_t>(draft.from_goal ? weight : weight * queue.axiom_percent / 100,
                                 std::numeric_limits<std::uint32_t>::max());
}

}  // namespace

void PassiveSet::push(const Inference& inference, const Draft& draft) {
  bench_.budget.spend(10 + draft.clause.cells.size() / 3);
  const Census census = census_of(bench_.signature, draft.clause);
  for (std::size_t queue = 0; queue < kQueues; ++queue) {
    if (strategy_.queues[queue].picks > 0) {
      const bool goes_first = strategy_.inputs_first && draft.origin.move == Move::Copy;
      const Key weight = weight_of(draft, census, strategy_.queues[queue]);
      heaps_[queue].push_back((goes_first ? 0 : weight) << 32 | inferences_.size());
      std::push_heap(heaps_[queue].begin(), heaps_[queue].end(), std::greater<>());
    }
  }
  inferences_.push_back(inference);
  taken_.push_back(false);
  ++waiting_;
}

// kQueues stands for the order of age.
std::size_t PassiveSet::next_queue() {
  std::size_t picks = 0;
  for (std::size_t queue = 0; queue < kQueues; ++queue) {
    picks += strategy_.queues[queue].picks;
    if (turn_ < picks) {
      ++turn_;
      return queue;
    }
  }
  turn_ = (turn_ + 1) % (picks + strategy_.oldest_picks);
  return kQueues;
}

std::size_t PassiveSet::pop_from(std::size_t queue) {
  if (queue == kQueues) {
    return oldest_++;
  }
  bench_.budget.spend(15);
  std::vector<Key>& heap = heaps_[queue];
  std::pop_heap(heap.begin(), heap.end(), std::greater<>());
  const auto index = static_cast<std::uint32_t>(heap.back());
  heap.pop_back();
  return index;
}

Inference PassiveSet::pop() {
  const std::size_t queue = next_queue();
  std::size_t index = pop_from(queue);
  while (taken_[index]) {
    index = pop_from(queue);
  }
  taken_[index] = true;
  --waiting_;
  return inferences_[index];
}

std::size_t PassiveSet::bytes() const {
  std::size_t bytes = inferences_.capacity() * sizeof(Inference);
  for (const std::vector<Key>& heap : heaps_) {
    bytes += heap.capacity() * sizeof(Key);
  }
  return bytes;
}

}  // namespace gnomon::first_order
