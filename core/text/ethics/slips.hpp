// Compares the names in a dilemma across its laws, worths, attitudes, clauses and question. A line
// that can have no effect at all is an error, since a verdict would rest on its absence. What is
// only suspect gets a hint from text/advice.
#pragma once

#include "text/builder.hpp"

namespace gnomon::ethics {

// For a problem with a dilemma, whose clauses are still as they were written.
void report_slips(ProblemBuilder& builder);

}  // namespace gnomon::ethics
