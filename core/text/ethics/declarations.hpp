// The lines of a dilemma that are no formulas, in the words in which they were understood.
#pragma once

#include <vector>

#include "logic/ethics/dilemma.hpp"
#include "text/ethics/provisions.hpp"

namespace gnomon::ethics {

// Each adds to the dilemma's declarations.
void declare_provisions(const Problem& problem, const std::vector<Provision>& provisions,
                        Dilemma& dilemma);
void declare_clauses_and_question(const Problem& problem, Dilemma& dilemma);

}  // namespace gnomon::ethics
