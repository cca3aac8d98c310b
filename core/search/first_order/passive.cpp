#include "search/first_order/passive.hpp"

#include <algorithm>
#include <cassert>
#include <functional>
#include <limits>

namespace gnomon::first_order {

void PassiveSet::push(const Inference& inference, const Draft& draft) {
  bench_.budget.spend(8);
  const Weights weights = scales_.weigh(draft);
  for (std::size_t queue = 0; queue < kQueues; ++queue) {
    if (bench_.strategy.queues[queue].picks > 0) {
      const Key weight = std::min<Key>(weights[queue], std::numeric_limits<std::uint32_t>::max());
      heaps_[queue].push_back(weight << 32 | inferences_.size());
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
    picks += bench_.strategy.queues[queue].picks;
    if (turn_ < picks) {
      ++turn_;
      return queue;
    }
  }
  turn_ = 0;
  return kQueues;
}

std::size_t PassiveSet::pop_from(std::size_t queue) {
  if (queue == kQueues) {
    return oldest_++;
  }
  bench_.budget.spend(15);
  std::vector<Key>& heap = heaps_[queue];
  assert(!heap.empty());
  std::pop_heap(heap.begin(), heap.end(), std::greater<>());
  const auto index = static_cast<std::uint32_t>(heap.back());
  heap.pop_back();
  return index;
}

Inference PassiveSet::pop() {
  assert(waiting_ > 0);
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
