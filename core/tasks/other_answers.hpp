// Whether a list of answers is complete. docs/soundness.md has the argument.
#pragma once

#include <vector>

#include "logic/callback.hpp"
#include "tasks/answer_list.hpp"

namespace gnomon {

// Is told of terms that are proved to be an answer, and says whether it has listed them.
using OverlookedListener = Callback<bool(const std::vector<Expr>&)>;

// True only if checked evidence shows that each provable tuple of terms is covered by the list, or
// equals one that is. Gives up after about `allowance`, and lets LimitReached through.
bool has_no_other_answers(const Problem& problem, AnswerList& list, Budget& budget, Work allowance,
                          const OverlookedListener& on_overlooked);

}  // namespace gnomon
