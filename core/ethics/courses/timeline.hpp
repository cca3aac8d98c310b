// Checks a timeline against the laws: it has all that they call for, and nothing else.
#pragma once

#include <unordered_set>

#include "evidence/timeline.hpp"
#include "logic/budget.hpp"
#include "logic/ethics/course.hpp"

namespace gnomon::ethics {

struct Replay {
  Course course;
  // The terms in what some law looked at, but not in what it brought about or would have. Taking
  // out any other individual changes only the facts, fluents and events that mention it.
  std::unordered_set<Expr> influential;
};

// Throws Rejected.
Replay check_timeline(const Problem& problem, const Scenario& scenario, const Timeline& timeline,
                      Budget& budget);

// For replaying outside a search. Laws from an untrusted source could run for ever.
Budget replay_budget();

}  // namespace gnomon::ethics
