// From a problem to a checked result.
#pragma once

#include <functional>
#include <limits>

#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "proof/result.hpp"

namespace gnomon {

// Told of each answer as soon as its proof is checked, with the problem that the proof is about.
using AnswerListener = std::function<void(const Problem&, const Answer&)>;

// Any kind of problem. A limit ends in Unknown with its reason.
Result solve(const Problem& problem, const Limits& limits, const AnswerListener& on_answer = {});

// As solve(), as a part of a larger task: it lets LimitReached through.
Result solve_part(const Problem& problem, Budget& budget, const AnswerListener& on_answer = {});

// Whether a closed goal follows, by a checked proof or countermodel. Gives Unknown after
// `allowance`, and throws LimitReached when the budget ends.
Result decide(const Problem& problem, Budget& budget,
              Work allowance = std::numeric_limits<Work>::max());

}  // namespace gnomon
