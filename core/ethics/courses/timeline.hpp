// Checks a timeline against the laws: it has all that they call for, and nothing else.
#pragma once

#include "evidence/timeline.hpp"
#include "logic/budget.hpp"
#include "logic/ethics/course.hpp"

namespace gnomon::ethics {

// Throws Rejected.
Course check_timeline(const Problem& problem, const Supposition& supposition,
                      const Timeline& timeline, Budget& budget);

// For replaying outside a search. Laws from an untrusted source could run for ever.
Budget replay_budget();

}  // namespace gnomon::ethics
