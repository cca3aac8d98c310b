// A course of events by its fluents and events: the moments at which each is so.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "evidence/timeline.hpp"

namespace gnomon::ethics {

struct Interval {
  int first;
  int last;

  bool operator==(const Interval&) const = default;
};

// In order, with gaps between them.
using Moments = std::vector<Interval>;

Moments common(const Moments& left, const Moments& right);
Moments without(const Moments& left, const Moments& right);
Moments united(const Moments& left, const Moments& right);
// Null if the moment is not among them.
const Interval* interval_at(const Moments& moments, int moment);
int duration(const Moments& moments);

// A fluent or an event, being so or not so.
struct State {
  State denied() const { return {subject, is_event, !is_so}; }
  State affirmed() const { return {subject, is_event, true}; }
  std::uint64_t key() const {
    return (std::uint64_t{index_of(subject)} << 2) | (is_event ? 2 : 0) | (is_so ? 1 : 0);
  }
  bool is(const State& other) const { return key() == other.key(); }
  bool operator==(const State&) const = default;

  Expr subject;
  bool is_event;
  bool is_so = true;
};

// What an entry makes so. It must not be that of a fact.
inline State state_of(const Entry& entry) {
  return {entry.subject, entry.kind == LawKind::Happens, entry.kind != LawKind::Terminates};
}

// By the key of a state.
using MomentsOfStates = std::unordered_map<std::uint64_t, Moments>;

class Record {
 public:
  // The timeline has been checked.
  Record(const Timeline& timeline, int horizon, Budget& budget);

  Moments moments(const State& state) const;
  // Each fluent and event that is ever so.
  const std::vector<State>& subjects() const { return subjects_; }

 private:
  int horizon_;
  MomentsOfStates moments_;
  std::vector<State> subjects_;
};

}  // namespace gnomon::ethics
