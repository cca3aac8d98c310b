// Limits on a search. Searches take turns by work, not by seconds, so that a problem gives the
// same evidence on every run; the clock only ever ends a run.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <string>

namespace gnomon {

// One unit is meant to take about ten nanoseconds natively.
using Work = std::uint64_t;

enum class Reason { Timeout, Memory, Stopped, Exhausted };

// The evidence that is searched for.
enum class Sought { Either, Proof, Model };

struct Limits {
  double seconds = 10;
  std::size_t bytes = std::size_t{512} << 20;
  // A repeatable stand-in for `seconds`, for tests and tuning.
  Work work = std::numeric_limits<Work>::max();
  std::size_t answers = 100;
  Sought sought = Sought::Either;
  // Called about once a millisecond with the work done. Returning false stops the search.
  std::function<bool(Work)> keep_going;
  // If set, is told what the searches did, a line at a time.
  std::function<void(const std::string&)> trace;
};

// Thrown through the search when a limit is reached.
struct LimitReached {
  Reason reason;
};

class Budget {
 public:
  explicit Budget(Limits limits);
  // Ends at the same point on every machine.
  static Budget of_work(Work work) {
    return Budget({.seconds = std::numeric_limits<double>::infinity(), .work = work});
  }

  // Throws LimitReached.
  void spend(Work work) {
    spent_ += work;
    if (spent_ >= next_look_) {
      look_at_limits();
    }
  }
  // Throws LimitReached if holding this much in all would pass the memory limit.
  void require_memory(std::size_t bytes) const;

  Work spent() const { return spent_; }
  double elapsed_seconds() const;
  const Limits& limits() const { return limits_; }

 private:
  void look_at_limits();

  Limits limits_;
  std::chrono::steady_clock::time_point start_;
  Work spent_ = 0;
  Work next_look_ = 0;
};

}  // namespace gnomon
