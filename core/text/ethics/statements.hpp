// The statements that causation and dilemmas add to our notation, as they were written.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/builder.hpp"
#include "text/ethics/laws.hpp"
#include "text/ethics/theories.hpp"

namespace gnomon::ethics {

// The attitude that a law stands in, as in `Believes(ann, go initiates ok)`.
struct Holder {
  Kind attitude;
  Expr agent;
  Expr time;
  // So many of the law's variables are bound outside it.
  std::size_t outer_variables;
};

// A law in words. What its condition means is known only once all fluents and events are.
struct Sentence {
  // The assumption that it becomes.
  std::size_t assumption;
  Draft draft;
  // The moment that its condition is about.
  Expr time;
  std::optional<Holder> holder;
};

struct Choice {
  Dilemma dilemma;
  Range range;
  std::vector<TheoryName> theories;
};

struct Statements {
  std::optional<int> horizon;
  std::vector<Sentence> sentences;
  std::vector<Provision> provisions;
  std::optional<Choice> choice;
  // The first statement that makes no sense without a horizon.
  std::optional<Range> first;
};

// The sentence as a closed formula.
Expr formula_of(Store& store, const Sentence& sentence);

// Gives the builder's problem its causation and its dilemma, or errors.
void assemble(ProblemBuilder& builder, Statements statements);

}  // namespace gnomon::ethics
