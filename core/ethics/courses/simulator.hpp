// Runs causal laws forward from moment 0 to the horizon.
#pragma once

#include "evidence/timeline.hpp"
#include "logic/budget.hpp"
#include "logic/ethics/course.hpp"

namespace gnomon::ethics {

// Throws LawError if laws conflict. `beginning` is the timeline without a plan's last step, which
// is the same until then.
Timeline simulate(const Problem& problem, const Supposition& supposition, Budget& budget,
                  const Timeline* beginning = nullptr);
// The same, checked and spelled out.
Course course_of(const Problem& problem, const Supposition& supposition, Budget& budget);

}  // namespace gnomon::ethics
