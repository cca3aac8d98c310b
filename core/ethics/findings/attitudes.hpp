// What the agent's attitudes are taken to be, and the formulas that ask about her duties.
#pragma once

#include <optional>

#include "ethics/courses/reduction.hpp"
#include "logic/ethics/dilemma.hpp"

namespace gnomon::ethics {

// The agent's attitudes in a course of events, with True as the goal.
Reduction attitudes_in(const Problem& problem, const Course& course, Budget& budget);

// That the agent has this attitude to `content` when she chooses.
Expr attitude_to(const Problem& problem, Kind attitude, Expr content);

Expr forbidden(Store& store, Expr option);

// That she has a goal which rules the option out. A goal holds as written, so only those that the
// problem speaks of can follow, and there is no formula if none of them would do.
std::optional<Expr> goal_against(const Problem& problem, Expr option);

}  // namespace gnomon::ethics
