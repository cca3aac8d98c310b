// Runs causal laws forward from moment 0 to the horizon.
#pragma once

#include "evidence/timeline.hpp"
#include "logic/budget.hpp"
#include "logic/ethics/course.hpp"

namespace gnomon::ethics {

// Throws LawError if laws conflict.
Timeline simulate(const Problem& problem, const Supposition& supposition, Budget& budget);
// The same, checked and spelled out.
Course course_of(const Problem& problem, const Supposition& supposition, Budget& budget);

}  // namespace gnomon::ethics
