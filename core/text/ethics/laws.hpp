// Finds the causal laws among a problem's assumptions, and the facts that they ask about.
#pragma once

#include <vector>

#include "logic/ethics/dilemma.hpp"
#include "text/ethics/definitions.hpp"
#include "text/ethics/provisions.hpp"

namespace gnomon::ethics {

// Fills in the laws of `causation` and, if there is a dilemma, its provisions. Gives the errors.
std::vector<Diagnostic> find_laws(const Problem& problem, const Definitions& definitions,
                                  const std::vector<Provision>& provisions, Causation& causation,
                                  Dilemma* dilemma);

// Whether the formula says nothing but laws, once it is known which predicates are those of facts.
bool is_all_laws(const Store& store, const Causation& causation, const Definitions& definitions,
                 Expr formula);

}  // namespace gnomon::ethics
