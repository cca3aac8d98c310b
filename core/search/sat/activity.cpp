#include "search/sat/activity.hpp"

namespace gnomon::sat {

void ActivityHeap::add_variable() {
  activities_.push_back(0);
  positions_.push_back(kAbsent);
}

void ActivityHeap::insert(Var var) {
  if (positions_[var] == kAbsent) {
    heap_.push_back(var);
    sift_up(var, heap_.size() - 1);
  }
}

Var ActivityHeap::pop() {
  const Var top = heap_.front();
  const Var last = heap_.back();
  heap_.pop_back();
  positions_[top] = kAbsent;
  if (!heap_.empty()) {
    sift_down(last, 0);
  }
  return top;
}

void ActivityHeap::clear() {
  for (Var var : heap_) {
    positions_[var] = kAbsent;
  }
  heap_.clear();
}

void ActivityHeap::bump(Var var) {
  activities_[var] += increment_;
  if (positions_[var] != kAbsent) {
    sift_up(var, positions_[var]);
  }
}

void ActivityHeap::decay() {
  constexpr double kDecay = 0.95;
  constexpr double kCeiling = 1e150;
  increment_ /= kDecay;
  if (increment_ > kCeiling) {
    for (double& activity : activities_) {
      activity /= kCeiling;
    }
    increment_ /= kCeiling;
  }
}

bool ActivityHeap::before(Var left, Var right) const {
  if (activities_[left] != activities_[right]) {
    return activities_[left] > activities_[right];
  }
  return left < right;
}

void ActivityHeap::place(Var var, std::size_t position) {
  heap_[position] = var;
  positions_[var] = static_cast<std::uint32_t>(position);
}

void ActivityHeap::sift_up(Var var, std::size_t position) {
  while (position > 0) {
    const std::size_t parent = (position - 1) / 2;
    if (!before(var, heap_[parent])) {
      break;
    }
    place(heap_[parent], position);
    position = parent;
  }
  place(var, position);
}

void ActivityHeap::sift_down(Var var, std::size_t position) {
  while (2 * position + 1 < heap_.size()) {
    std::size_t child = 2 * position + 1;
    if (child + 1 < heap_.size() && before(heap_[child + 1], heap_[child])) {
      ++child;
    }
    if (!before(heap_[child], var)) {
      break;
    }
    place(heap_[child], position);
    position = child;
  }
  place(var, position);
}

}  // namespace gnomon::sat
