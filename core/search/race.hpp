// The searches that suit a closed problem take turns, until one gives evidence that holds.
#pragma once

#include "evidence/result.hpp"
#include "logic/problem.hpp"
#include "search/search.hpp"

namespace gnomon {

// Proved or Refuted only with evidence in which the referee finds no fault. Gives Unknown after
// `allowance`, and throws LimitReached when the budget ends.
Result race(const Problem& problem, const Referee& referee, Budget& budget, Work allowance,
            Sought sought);

}  // namespace gnomon
