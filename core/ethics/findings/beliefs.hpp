// Finds what the agent of a dilemma believes against its laws as they are stated.
#pragma once

#include <vector>

#include "ethics/judgement.hpp"
#include "logic/budget.hpp"

namespace gnomon::ethics {

// What it gives is still to be confirmed by the dilemma's own questions. Throws LimitReached.
std::vector<Literal> find_beliefs(const Problem& problem, Budget& budget);

// For a judgement whose picture is not confirmed. Throws LawError, which names the belief, if she
// is proved to believe something against it.
void blame_belief(const Problem& problem, const Judgement& judgement);

}  // namespace gnomon::ethics
