// The declared witnesses of a proof, and with them the answer to where equality reaches.
#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "evidence/proof.hpp"

namespace gnomon {

class WitnessTable {
 public:
  explicit WitnessTable(Store& store) : store_(store) {}

  void add(const Witness& witness);
  bool has(Symbol symbol) const { return entries_.contains(symbol); }
  const Witness& at(Symbol symbol) const { return entries_.at(symbol).witness; }

  // Whether `term` is a declared witness of a modal formula.
  bool is_context(Expr term) const;
  // The declaration of `term`, with its arguments put for the parameters.
  Witness instance(Expr term) const;

  // Whether a Skolem function can be chosen to give equals for equals at this place, at its own
  // world. It can when neither that world nor its formula tells equals apart there.
  bool is_congruent(Symbol symbol, std::size_t place) const {
    return entries_.at(symbol).congruent[place];
  }
  // Whether equals at `world` may be swapped in this argument of a term or formula.
  bool reaches(Expr parent, std::size_t place, std::optional<Expr> world) const;
  // The free variables of `expr` that stand somewhere that equality at `world` does not reach.
  std::vector<Expr> opaque_variables(Expr expr, std::optional<Expr> world) const;

 private:
  struct Entry {
    Witness witness;
    std::vector<bool> congruent;
  };

  Expr with_arguments(Expr term, Expr expr) const;

  Store& store_;
  std::unordered_map<Symbol, Entry> entries_;
};

}  // namespace gnomon
