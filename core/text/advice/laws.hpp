// Hints for causal problems and dilemmas that read, but probably not as they were meant.
#pragma once

#include <optional>
#include <vector>

#include "text/traces.hpp"

namespace gnomon::ethics {

// For a problem with causation.
std::vector<Diagnostic> advice_on_laws(const Problem& problem, const Text& text,
                                       const Traces& traces);

// For one whose only error is that it asks nothing. If it has worths, it is a dilemma.
void ask_for_judge(const Problem& problem, const Text& text, const Traces& traces, Advice& advice);

// For a problem without causation: it may have the laws and lack only the horizon.
std::optional<Diagnostic> advice_on_horizon(const Problem& problem);

}  // namespace gnomon::ethics
