// Names that read, but probably not as they were meant: a forgotten variable, or two spellings.
#pragma once

#include "text/traces.hpp"

namespace gnomon {

void note_odd_names(const Problem& problem, const Text& text, const Traces& traces, Advice& advice);

}  // namespace gnomon
