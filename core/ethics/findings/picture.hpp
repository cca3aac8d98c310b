// The agent's picture of the world: the laws, changed to agree with what it follows that she
// believes. It stands if those beliefs are proved, and she is shown to believe nothing against it.
#pragma once

#include <span>
#include <vector>

#include "logic/budget.hpp"
#include "logic/ethics/course.hpp"
#include "logic/ethics/dilemma.hpp"

namespace gnomon::ethics {

// The dilemma with these beliefs in its laws. Throws Rejected if one answers none of its doubts.
Problem with_beliefs(const Problem& problem, std::span<const Literal> beliefs);

// What the course of doing nothing says of each instance of the doubts. Throws LawError if they
// are too many.
std::vector<Literal> doubted_literals(const Problem& problem, const Course& idle, Budget& budget);
// That all of those are so, and that the doubted atoms are true of nothing else.
Expr doubted_picture(const Problem& problem, const Course& idle, Budget& budget);

// That the agent believes this when she chooses.
Expr belief_in(const Problem& problem, Literal content);

}  // namespace gnomon::ethics
