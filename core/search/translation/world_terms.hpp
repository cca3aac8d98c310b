// The terms by which the translation names worlds, and the way back to the contexts of a proof.
#pragma once

#include <unordered_map>

#include "evidence/witnesses.hpp"

namespace gnomon::translation {

enum class Worlds {
  // No modal operator matters.
  One,
  // S4. A context is written step(outer, name(x…)), so that one clause can carry a box into any.
  Tree,
  // S5. Each context is opened from the actual world, and a box has one value at all.
  Cluster,
};

class WorldTerms {
 public:
  WorldTerms(Store& store, Worlds worlds, const WitnessTable& witnesses);

  Expr flat(Expr world);
  Expr after(Expr world, Expr name) { return store_.apply(step_, {world, name}); }
  // With a context for each step().
  Expr restored(Expr term);
  Expr as_world(Expr term) const;
  // The actual world or the variable from which a world is reached.
  Expr root_of(Expr world) const;

 private:
  Expr context_named(Expr outer, Expr name);

  Store& store_;
  const Worlds worlds_;
  const WitnessTable& witnesses_;
  const Symbol step_;
  // From the witness of a context to its name, and back.
  std::unordered_map<Symbol, Symbol> counterparts_;
  std::unordered_map<Expr, Expr> restored_;
};

}  // namespace gnomon::translation
