// From the conditions of a law, as a formula, to bodies that can be tried from left to right.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "logic/ethics/causation.hpp"

namespace gnomon::ethics {

// A law as it was stated. Variable i is called variables[i].
struct Draft {
  Expr head;
  Expr condition;
  std::vector<std::string> variables;
  std::string label;
  Span span;
  // If it comes from one direction of a `↔`: a number for that. Those of one `↔` are 2n and 2n + 1.
  std::optional<std::size_t> half = std::nullopt;
  bool is_only_believed = false;
};

// One law for each alternative in the conditions, which give values to `needed` too. Throws
// LawError for a law that cannot be run.
std::vector<Law> laws_of(Store& store, const Causation& causation, Draft draft, Args needed = {});

// The same for laws that sweep: over the event of a Happens, and over a fluent to be valued.
std::vector<Law> bars_of(Store& store, const Causation& causation, Draft draft);
std::vector<Law> valuations_of(Store& store, const Causation& causation, Draft draft, Args needed);

}  // namespace gnomon::ethics
