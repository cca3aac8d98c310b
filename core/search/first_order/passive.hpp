// The clauses that wait their turn, as records of inferences. Several queues take turns to give
// their lightest, and now and then the oldest goes first.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "search/first_order/strategy.hpp"
#include "search/first_order/weights.hpp"
#include "search/first_order/workbench.hpp"

namespace gnomon::first_order {

class PassiveSet {
 public:
  explicit PassiveSet(Workbench& bench)
      : bench_(bench), scales_(bench.signature, bench.strategy, bench.budget) {}

  void note_goal(const FlatClause& clause) { scales_.note_goal(clause); }

  // `draft` is what the inference gives, simplified.
  void push(const Inference& inference, const Draft& draft);
  Inference pop();
  bool empty() const { return waiting_ == 0; }

  std::size_t bytes() const;

 private:
  // A weight, and below it an index into inferences_.
  using Key = std::uint64_t;

  std::size_t next_queue();
  std::size_t pop_from(std::size_t queue);

  Workbench& bench_;

  Scales scales_;
  // Oldest first.
  std::vector<Inference> inferences_;
  std::vector<bool> taken_;
  std::array<std::vector<Key>, kQueues> heaps_;
  std::size_t oldest_ = 0;
  std::size_t waiting_ = 0;
  std::size_t turn_ = 0;
};

}  // namespace gnomon::first_order
