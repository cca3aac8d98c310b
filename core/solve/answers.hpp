// Answer finding. A search with the answer variables as a tag suggests tuples, and each is then
// proved as a problem of its own, so that its proof stands alone and is checked like any other.
#pragma once

#include "solve/solve.hpp"

namespace gnomon {

// Lets LimitReached through until something is known to be an answer.
Result find_answers(const Problem& problem, Budget& budget, const AnswerListener& on_answer);

}  // namespace gnomon
