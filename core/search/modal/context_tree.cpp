#include "search/modal/context_tree.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

namespace gnomon::modal {
namespace {

// What a new context waits, so that an endless descent cannot hold up the others.
constexpr Work kOpeningDelay = 1'000;
constexpr double kGreatestWeight = 1e9;
constexpr double kWeightAfterHandingOn = 32;

}  // namespace

ContextTree::ContextTree(Setting& setting) : setting_(setting) {
  nodes_.push_back({kActual, {}, std::make_unique<Context>(setting)});
  wake(kActual, 0);
}

std::optional<ContextTree::Id> ContextTree::next() {
  while (!turns_.empty()) {
    const auto [due, id] = turns_.top();
    turns_.pop();
    Node& node = nodes_[id];
    node.is_waiting = false;
    if (node.is_closed) {
      continue;
    }
    // Time never runs back, and no context outlives the one that it was opened in.
    assert(due >= clock_ && nodes_[node.outer].context != nullptr);
    clock_ = due;
    if (!node.context) {
      node.context = std::make_unique<Context>(setting_, (*this)[node.outer], node.demand);
    }
    return id;
  }
  return std::nullopt;
}

void ContextTree::wake(Id id, Work delay) {
  Node& node = nodes_[id];
  if (node.is_waiting || node.is_closed) {
    return;
  }
  if (id != kActual) {
    const Node& outer = nodes_[node.outer];
    const double rivalry = static_cast<double>(outer.inside.size()) * node.demand.doubt;
    // Square roots, unlike other powers, come out the same on every machine.
    node.weight = std::min(outer.weight * std::sqrt(std::max(rivalry, 1.0)), kGreatestWeight);
  }
  node.due = std::max(node.due, clock_) + node.weight * static_cast<double>(delay);
  node.is_waiting = true;
  turns_.emplace(node.due, id);
}

void ContextTree::open(Id outer, const Demand& demand) {
  nodes_[outer].inside.push_back(nodes_.size());
  nodes_.push_back({outer, demand});
  wake(nodes_.size() - 1, kOpeningDelay);
}

void ContextTree::wake_inside(Id id) {
  setting_.budget.spend(nodes_[id].inside.size());
  for (Id inner : nodes_[id].inside) {
    wake(inner, 0);
  }
}

void ContextTree::close(Id id) {
  assert(id != kActual);
  for (std::vector<Id> closing{id}; !closing.empty();) {
    Node& node = nodes_[closing.back()];
    closing.pop_back();
    closing.insert(closing.end(), node.inside.begin(), node.inside.end());
    node.inside = {};
    node.context.reset();
    node.is_closed = true;
    context_bytes_ -= std::exchange(node.bytes, 0);
  }
}

void ContextTree::charge(Id id, Work work) {
  Node& node = nodes_[id];
  const bool waits = !node.is_closed && node.context->has_handed_on();
  node.due += node.weight * static_cast<double>(work) * (waits ? kWeightAfterHandingOn : 1);
  if (!node.is_closed) {
    const std::size_t bytes = node.context->bytes();
    context_bytes_ += bytes - std::exchange(node.bytes, bytes);
    if (!node.context->is_idle()) {
      wake(id, 0);
    }
  }
  if (!(*this)[node.outer].is_idle()) {
    wake(node.outer, 0);
  }
}

}  // namespace gnomon::modal
