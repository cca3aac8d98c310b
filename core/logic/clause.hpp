// Clauses, as the search and the proofs share them.
#pragma once

#include <optional>
#include <vector>

#include "logic/store.hpp"
#include "logic/substitution.hpp"

namespace gnomon {

// In a proof, `atom` may be any formula: a shadow or a defined name is written as what it stands
// for. In the first-order search it is an atom proper.
struct Literal {
  Expr atom;
  bool positive = true;

  Literal operator~() const { return {atom, !positive}; }
  bool operator==(const Literal&) const = default;
};

// For all values of the free variables: one of `literals` holds at `world`, or one of `tags` holds
// at the world from which `world` was reached.
struct Clause {
  // ActualWorld, a Variable (any world), or the Witness of a modal context.
  Expr world;
  std::vector<Literal> literals;
  std::vector<Literal> tags;

  bool operator==(const Clause&) const = default;
};

// Moves leading negations into the sign.
inline Literal without_negations(const Store& store, Literal literal) {
  while (store.kind(literal.atom) == Kind::Not) {
    literal = {store.arg(literal.atom, 0), !literal.positive};
  }
  return literal;
}

// The same literal by way of `<` or of necessity, if it is about another order or a possibility.
std::optional<Literal> in_basic_terms(Store& store, Literal literal);

// Keeps the first of each literal. Returns false if one stands with both signs.
bool merge_repeats(std::vector<Literal>& literals);

Clause substitute(Store& store, Clause clause, const Substitution& substitution);
std::vector<Expr> variables_of(const Store& store, const Clause& clause);
std::uint32_t variable_limit(const Store& store, const Clause& clause);

}  // namespace gnomon
