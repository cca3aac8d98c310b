// What an option produces: its own event, all that a law gives from something produced, and what
// lasts from such a change.
#pragma once

#include <unordered_map>
#include <vector>

#include "ethics/courses/record.hpp"
#include "logic/ethics/course.hpp"

namespace gnomon::ethics {

struct Occurrence {
  Expr event;
  int moment;

  bool operator==(const Occurrence&) const = default;
};

struct Production {
  Moments moments(const State& state) const;
  std::vector<Occurrence> givers_of(const State& state) const;

  MomentsOfStates produced;
  // The events that directly give each state, whether or not they are produced.
  std::unordered_map<std::uint64_t, std::vector<Occurrence>> givers;
  // The option, and the events that follow from it by way of events alone.
  std::vector<Expr> triggered;
};

// The timeline has been checked, and gave the course and the record.
Production production_of(const Problem& problem, const Timeline& timeline, const Course& course,
                         const Record& record, Budget& budget);

}  // namespace gnomon::ethics
