// Finds the causal laws among a problem's assumptions, and the facts that they ask about.
#pragma once

#include <vector>

#include "logic/dilemma.hpp"
#include "text/notation/ethics/conditions.hpp"

namespace gnomon::ethics {

// A line that gives a fluent its worth. The draft's head is the fluent.
struct Valuation {
  Draft draft;
  Expr value;
  Expr bearer;
};

// Fills in the laws of `causation` and, if there is a dilemma, its worths. Gives the errors.
std::vector<Diagnostic> find_laws(const Problem& problem, const std::vector<Valuation>& valuations,
                                  Causation& causation, Dilemma* dilemma);

// Whether the formula says that the dilemma's agent believes something when she chooses.
bool is_belief_of_agent(const Store& store, const Dilemma& dilemma, Expr formula);

}  // namespace gnomon::ethics
