// What the agent's attitudes are taken to be, and the formulas that ask about them.
#pragma once

#include "ethics/courses/reduction.hpp"
#include "logic/ethics/dilemma.hpp"

namespace gnomon::ethics {

// The agent's attitudes in a course of events, with True as the goal.
Reduction attitudes_in(const Problem& problem, const Course& course, Budget& budget);

// That the agent has this attitude to `content` when she chooses.
Expr attitude_to(const Problem& problem, Kind attitude, Expr content);

Expr forbidden(Store& store, Expr option);

}  // namespace gnomon::ethics
