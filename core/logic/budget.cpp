#include "logic/budget.hpp"

#include <utility>

namespace gnomon {

Budget::Budget(Limits limits)
    : limits_(std::move(limits)), start_(std::chrono::steady_clock::now()) {}

Budget Budget::part(Work work, double share_of_time) {
  Budget own({.seconds = seconds_left() * share_of_time, .bytes = bytes_left(), .work = work});
  own.whole_ = this;
  return own;
}

void Budget::require_memory(std::size_t bytes) {
  if (bytes > bytes_left()) {
    interrupt(Reason::Memory);
  }
}

void Budget::keep(std::size_t bytes, Work to_write) {
  require_memory(bytes);
  *held_bytes_ += bytes;
  kept_work_ += to_write;
}

double Budget::elapsed_seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

double Budget::seconds_left() const {
  // A browser, or a slow machine, writes as slowly as it has searched.
  constexpr double kNativePace = 1e-8;
  constexpr Work kToMeasurePace = 5'000'000;
  const double elapsed = elapsed_seconds();
  const double pace = elapsed / static_cast<double>(spent_ + kToMeasurePace);
  return limits_.seconds - elapsed - static_cast<double>(kept_work_) * std::max(pace, kNativePace);
}

void Budget::interrupt(Reason reason) {
  for (Budget* budget = this; budget != nullptr; budget = budget->whole_) {
    budget->interruption_ = reason;
  }
  throw LimitReached{reason};
}

void Budget::require_time() {
  if (seconds_left() < 0) {
    interrupt(Reason::Timeout);
  }
  Budget* job = this;
  while (job->whole_ != nullptr) {
    job = job->whole_;
  }
  const auto& keep_going = job->limits_.keep_going;
  job->is_stopped_ = job->is_stopped_ || (keep_going && !keep_going(job->spent_));
  if (job->is_stopped_) {
    interrupt(Reason::Stopped);
  }
}

void Budget::look_at_limits() {
  constexpr Work kBetweenLooks = 100'000;
  if (spent_ > limits_.work) {
    throw LimitReached{Reason::Timeout};
  }
  require_time();
  next_look_ = spent_ + kBetweenLooks;
}

}  // namespace gnomon
