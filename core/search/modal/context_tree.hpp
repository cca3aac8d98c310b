// The open contexts, and whose turn it is. Each gets work in inverse proportion to its weight,
// which grows with its depth and its number of rivals, so none starves and none is started afresh.
#pragma once

#include <cstddef>
#include <deque>
#include <memory>
#include <queue>
#include <vector>

#include "search/modal/context.hpp"

namespace gnomon::modal {

class ContextTree {
 public:
  using Id = std::size_t;
  static constexpr Id kActual = 0;

  explicit ContextTree(Setting& setting);

  // Nothing when all are idle.
  std::optional<Id> next();
  Context& operator[](Id id) { return *nodes_[id].context; }

  void open(Id outer, const Demand& demand);
  void wake_inside(Id id);
  // Frees a context and all inside it.
  void close(Id id);
  // After a turn: gives it and its outer context another, if they have more to do.
  void charge(Id id, Work work);

  std::size_t bytes() const { return context_bytes_ + nodes_.size() * sizeof(Node); }

 private:
  struct Node {
    Id outer;
    Demand demand;
    // Made at its first turn.
    std::unique_ptr<Context> context;
    std::vector<Id> inside;
    double weight = 1;
    // The time on the shared clock at which its next turn is due.
    double due = 0;
    std::size_t bytes = 0;
    bool is_waiting = false;
    bool is_closed = false;
  };
  using Turn = std::pair<double, Id>;

  void wake(Id id, Work delay);

  Setting& setting_;
  std::deque<Node> nodes_;
  std::priority_queue<Turn, std::vector<Turn>, std::greater<>> turns_;
  double clock_ = 0;
  std::size_t context_bytes_ = 0;
};

}  // namespace gnomon::modal
