#include "logic/budget.hpp"

#include <utility>

namespace gnomon {

Budget::Budget(Limits limits)
    : limits_(std::move(limits)), start_(std::chrono::steady_clock::now()) {}

void Budget::require_memory(std::size_t bytes) const {
  if (bytes > limits_.bytes) {
    throw LimitReached{Reason::Memory};
  }
}

double Budget::elapsed_seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Budget::look_at_limits() {
  constexpr Work kBetweenLooks = 100'000;
  if (spent_ > limits_.work || elapsed_seconds() > limits_.seconds) {
    throw LimitReached{Reason::Timeout};
  }
  if (limits_.keep_going && !limits_.keep_going(spent_)) {
    throw LimitReached{Reason::Stopped};
  }
  next_look_ = spent_ + kBetweenLooks;
}

}  // namespace gnomon
