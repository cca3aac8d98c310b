// What helps a reader with a judgement, but is no part of its evidence. Each has a small part of
// the job's budget, and gives what it found within that.
#pragma once

#include <optional>

#include "ethics/judgement.hpp"

namespace gnomon::ethics {

// The chain from each option to its effects, and the laws that make a means.
void add_chains(const Problem& problem, Judgement& judgement, Budget& job);

// What each step does for its plan.
void add_step_reasons(const Problem& problem, Judgement& judgement, Budget& job);

// The chances, the threshold and the worths at which each option's standing turns.
void add_turns(const Problem& problem, Judgement& judgement, Budget& job);

// What the text leaves open that a verdict needs, with its fixes, and what the courses show to be
// suspect.
void add_hints_on_findings(const Problem& problem, const Judgement& judgement,
                           std::vector<Diagnostic>& hints, Budget& budget);

// A hint, if some option's standing is another at a later horizon. `work` is what the timelines
// took.
std::optional<Diagnostic> hint_on_horizon(const Problem& problem, const Judgement& judgement,
                                          Work work, Budget& job);

}  // namespace gnomon::ethics
