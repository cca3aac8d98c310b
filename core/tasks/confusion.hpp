// An agent whose beliefs contradict each other believes everything.
#pragma once

#include <optional>

#include "evidence/result.hpp"

namespace gnomon {

// For a proved problem whose conclusion has a belief that a short search can show only in that way.
std::optional<Diagnostic> hint_on_confusion(const Problem& problem, const Result& result,
                                            Budget& job);

}  // namespace gnomon
