// Marks a formula that is to say what a sentence says.
#pragma once

#include "teaching/marks.hpp"
#include "text/notation/formulas.hpp"

namespace gnomon {

// `problem` has the exercise's settings and assumptions, without guards, and the dialect of its
// solutions.
Marking mark_symbolisation(const Exercise& exercise, Problem problem,
                           const TypedFormulas& solutions, const Adviser& adviser,
                           Feedback feedback);

}  // namespace gnomon
