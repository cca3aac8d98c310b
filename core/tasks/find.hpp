// Answer finding. A search with the answer variables as a tag suggests tuples, and each is then
// proved as a problem of its own, so that its proof stands alone and is checked like any other.
#pragma once

#include <functional>

#include "evidence/result.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// Told of each answer as soon as its proof is checked, with the problem that the proof is about.
using AnswerListener = std::function<void(const Problem&, const Answer&)>;

// Lets LimitReached through until something is known to be an answer.
Result find_answers(const Problem& problem, Budget& budget, const AnswerListener& on_answer);

}  // namespace gnomon
