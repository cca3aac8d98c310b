// The active clauses, indexed so that a new one finds all its partners for inferences.
#pragma once

#include <vector>

#include "search/first_order/term_index.hpp"
#include "search/first_order/workbench.hpp"

namespace gnomon::first_order {

class ActiveSet {
 public:
  explicit ActiveSet(Workbench& bench);

  // Adds a clause whose literals have been selected, and appends the inferences that it may make
  // with itself and with the others.
  void add(Kept& given, std::vector<Inference>& inferences);

  std::size_t bytes() const;

 private:
  void find_targets(const FlatClause& clause, const FlatLiteral& literal);
  void add_targets(Kept& given, std::vector<Inference>& inferences);
  void add_equation(Kept& given, const FlatLiteral& literal, std::vector<Inference>& inferences);
  void add_atom(Kept& given, const FlatLiteral& literal, std::vector<Inference>& inferences);

  Workbench& bench_;
  TermIndex positive_atoms_;
  TermIndex negative_atoms_;
  // The sides that equations rewrite from, and the subterms that they rewrite.
  TermIndex sources_;
  TermIndex targets_;
  std::vector<Position> positions_;
  // Those of positions_ at which the ordering cannot forbid an inference.
  std::vector<Term> sure_targets_;
};

}  // namespace gnomon::first_order
