// Finds the causal laws among a problem's assumptions, and the facts that they ask about.
#pragma once

#include <vector>

#include "logic/ethics/dilemma.hpp"
#include "text/ethics/conditions.hpp"
#include "text/ethics/definitions.hpp"

namespace gnomon::ethics {

// A line that gives a fluent or an event its worth, or says whom an event uses. The fluent or event
// is the draft's head.
struct Valuation {
  Draft draft;
  Expr value;
  Expr bearer;
  std::optional<Span> once;
  bool is_of_event = false;
  // For a use, whether it is affirmed. The bearer is then who is used, and there is no value.
  std::optional<bool> use;
};

// Fills in the laws of `causation` and, if there is a dilemma, its worths. Gives the errors.
std::vector<Diagnostic> find_laws(const Problem& problem, const Definitions& definitions,
                                  const std::vector<Valuation>& valuations, Causation& causation,
                                  Dilemma* dilemma);

// Whether the formula says nothing but laws, once it is known which predicates are those of facts.
bool is_all_laws(const Store& store, const Causation& causation, const Definitions& definitions,
                 Expr formula);

}  // namespace gnomon::ethics
