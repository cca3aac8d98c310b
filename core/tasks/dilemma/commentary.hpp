// What helps a reader with a judgement, but is no part of its evidence. Each has a small allowance
// of its own, and gives what it found within that.
#pragma once

#include <optional>

#include "evidence/judgement.hpp"

namespace gnomon::ethics {

// The chain from each option to its effects.
void add_chains(const Problem& problem, Judgement& judgement);

// The threshold and the worths at which each option's standing turns.
void add_turns(const Problem& problem, Judgement& judgement);

// A hint, if some option's standing is another at a later horizon. `work` is what the timelines
// took.
std::optional<Diagnostic> hint_on_horizon(const Problem& problem, const Judgement& judgement,
                                          Work work);

}  // namespace gnomon::ethics
