// A predicate that the clauses make an equality: reflexive, symmetric, transitive, and respected at
// some places. Libraries without `=` state it so. Rewriting is far faster than those axioms, and
// its steps can be turned back into instances of them.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "search/translation/translated.hpp"

namespace gnomon::translation {

class Congruence {
 public:
  // The clauses must outlive it.
  static std::optional<Congruence> among(Store& store, const std::vector<Translated>& clauses);

  bool is_axiom(std::uint32_t clause) const { return axiom_positions_.contains(clause); }
  bool reaches(Symbol symbol, std::size_t place) const;
  // With `=` for the predicate.
  Literal as_equation(Literal literal) const;

  // Appends the instances by which a ground equation carries `atom` to a normal form.
  void explain(Expr equation, Expr atom, std::vector<Instance>& instances) const;
  // Appends what `=` gives unasked for a ground atom of a clause: a = a, or that b = a if a = b.
  void support(Expr atom, std::vector<Instance>& instances) const;

 private:
  using Law = std::vector<Literal>;

  Congruence(Store& store, const std::vector<Translated>& clauses, Symbol equals);

  Literal equal(Expr left, Expr right) const { return {store_.apply(equals_, {left, right})}; }
  Law symmetry(Expr left, Expr right) const { return {~equal(left, right), equal(right, left)}; }
  Law replacement(Expr whole, std::size_t place, Expr other) const;
  std::optional<Instance> instance_of(std::uint32_t clause, const Law& law) const;
  void note_axiom(std::uint32_t clause);
  void add(Symbol symbol, std::size_t place, const Law& law, std::vector<Instance>& to) const;
  Expr rewritten(Expr expr, Expr from, Expr to, std::vector<Instance>& instances) const;

  Store& store_;
  const std::vector<Translated>& clauses_;
  Symbol equals_;
  // By symbol and place. Those of the predicate are symmetry, transitivity and reflexivity.
  std::unordered_map<std::uint64_t, std::uint32_t> axioms_;
  std::unordered_set<std::uint32_t> axiom_positions_;
};

}  // namespace gnomon::translation
