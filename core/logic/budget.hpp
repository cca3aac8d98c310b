// Limits on a job. Searches take turns by work, not by seconds, so that a problem gives the
// same evidence on every run; the clock only ever ends a run.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <utility>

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
  // Without a reader, the only commentary is the hints.
  bool has_reader = true;
  // Called about once a millisecond with the work done. Returning false stops the search.
  std::function<bool(Work)> keep_going;
  // If set, is told what the searches did, a line at a time.
  std::function<void(const std::string&)> trace;
};

// Thrown through the search when a limit is reached.
struct LimitReached {
  Reason reason;
};

// Memory that counts against a budget for as long as this lives.
class Holding {
 public:
  explicit Holding(std::shared_ptr<std::size_t> total) : total_(std::move(total)) {}
  Holding(const Holding&) = delete;
  Holding& operator=(const Holding&) = delete;
  ~Holding() { *total_ -= bytes_; }

  void add(std::size_t bytes) {
    bytes_ += bytes;
    *total_ += bytes;
  }

 private:
  std::shared_ptr<std::size_t> total_;
  std::size_t bytes_ = 0;
};

class Budget {
 public:
  explicit Budget(Limits limits);
  // Ends at the same point on every machine.
  static Budget of_work(Work work) {
    return Budget({.seconds = std::numeric_limits<double>::infinity(), .work = work});
  }
  static Budget without_clock() { return of_work(std::numeric_limits<Work>::max()); }
  // For what is done beside the verdict. It has its own count of work, and this share of the time
  // that is left. This budget's other limits hold for it too, and this budget must outlive it.
  Budget part(Work work, double share_of_time = 1);

  // Throws LimitReached.
  void spend(Work work) {
    spent_ += work;
    if (spent_ >= next_look_) {
      look_at_limits();
    }
  }
  // Throws LimitReached if the time is up, or the job was stopped.
  void require_time();
  // Throws LimitReached if holding this much, beside what is held, would pass the memory limit.
  void require_memory(std::size_t bytes);
  // For what stays until the result has been written: its memory, and the work of writing it.
  void keep(std::size_t bytes, Work to_write);
  std::shared_ptr<Holding> new_holding() const { return std::make_shared<Holding>(held_bytes_); }

  Work spent() const { return spent_; }
  double elapsed_seconds() const;
  double seconds_left() const;
  std::size_t bytes_left() const { return limits_.bytes - std::min(limits_.bytes, *held_bytes_); }
  const Limits& limits() const { return limits_; }
  // The limit, other than on work, that this or a part has reached since the last call.
  std::optional<Reason> take_interruption() { return std::exchange(interruption_, std::nullopt); }

 private:
  void look_at_limits();
  [[noreturn]] void interrupt(Reason reason);

  Limits limits_;
  std::chrono::steady_clock::time_point start_;
  Budget* whole_ = nullptr;
  Work spent_ = 0;
  Work next_look_ = 0;
  std::shared_ptr<std::size_t> held_bytes_ = std::make_shared<std::size_t>(0);
  Work kept_work_ = 0;
  bool is_stopped_ = false;
  std::optional<Reason> interruption_;
};

}  // namespace gnomon
