// One level of conjunctive normal form, and the choice of the parts that get a name because
// multiplying them out would give too many clauses.
#pragma once

#include <array>
#include <cstddef>
#include <unordered_map>
#include <vector>

#include "logic/clause.hpp"

namespace gnomon {

struct Disjunct {
  Literal literal;
  bool is_named = false;
};

using Disjunction = std::vector<Disjunct>;

class NormalForm {
 public:
  explicit NormalForm(const Store& store) : store_(store) {}

  // For a truth value, or a connective other than negation.
  std::vector<Disjunction> conjuncts(Literal literal);

 private:
  std::vector<Disjunction> by_meaning(Literal literal) const;
  std::size_t clause_count(Literal literal);
  std::size_t clause_count(const Disjunction& disjunction);

  const Store& store_;
  std::array<std::unordered_map<Expr, std::size_t>, 2> counts_;
};

}  // namespace gnomon
