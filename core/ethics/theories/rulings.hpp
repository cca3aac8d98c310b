// Rules on each clause of each theory, with a checked proof of each ruling.
#pragma once

#include "ethics/judgement.hpp"
#include "logic/budget.hpp"

namespace gnomon::ethics {

// Fills in the appraisals and derivations from the survey and the findings. Lets LimitReached
// through, and what it had not reached is then undecided.
void rule_on_clauses(const Problem& problem, Judgement& judgement, Budget& budget);

}  // namespace gnomon::ethics
