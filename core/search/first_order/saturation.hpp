// The first-order prover: ordered resolution and superposition in a given-clause loop.
//
// It knows nothing of modal logic. It carries each clause's tags along, instantiating them but
// never resolving on or rewriting them, and combines clauses only where their worlds unify.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "evidence/proof.hpp"
#include "logic/budget.hpp"
#include "logic/clause.hpp"
#include "logic/sorts.hpp"
#include "search/first_order/strategy.hpp"

namespace gnomon {

using ClauseId = std::uint32_t;

// What the prover needs to know from its caller.
class SaturationHost {
 public:
  virtual ~SaturationHost() = default;

  // Whether equality reaches this argument. The answer for a symbol never changes.
  virtual bool is_transparent(Symbol symbol, std::size_t place) const = 0;
  // Whether the caller wants to hear of active clauses whose literals have this symbol.
  virtual bool is_watched(Symbol symbol) const = 0;
  // Whether the caller works this symbol out once its arguments are known. Literals that have it
  // wait for the others to bind their variables.
  virtual bool is_computed(Symbol /*symbol*/) const { return false; }
  // Whether literals of this predicate are left until the others have been resolved.
  virtual bool is_deferred(Symbol /*symbol*/) const { return false; }
  // Whether a clause with variables may be split. Its cases are then quantified formulas.
  virtual bool splits_general_clauses() const { return true; }
  // Null if there are only things. Otherwise a symbol that takes any sort, such as `<`, counts as
  // another for each, so that no inference joins two.
  virtual const Sorts* sorts() const { return nullptr; }
  // What an atom of the search stands for in a proof.
  virtual Expr reveal(Expr atom) = 0;
};

struct Derived {
  ClauseId id;
  // Its variables are numbered as in the step that prove() gives for it.
  Clause clause;
  bool from_goal;
  // Of each variable. Empty if the host has no sorts.
  std::vector<Category> categories;
};

class Saturation {
 public:
  virtual ~Saturation() = default;

  // May be called at any time, also with symbols not seen before. `step` states the clause, with
  // the same variables.
  // A clause at a `distance` from the goal waits as if it were derived in that many inferences.
  // If the host has sorts, each variable needs its category.
  virtual void add(const Clause& clause, StepId step, bool from_goal, std::uint32_t distance = 0,
                   std::span<const Category> categories = {}) = 0;

  // Goes on for about `work`. Returns early when it has a new lemma or nothing left to do.
  virtual void run(Work work) = 0;
  virtual bool is_saturated() const = 0;
  // False once a clause has been dropped for its size, so that saturation shows nothing.
  virtual bool is_exhaustive() const = 0;

  // New clauses with no literals but tags. The search goes on after them, unless one subsumes all.
  virtual std::vector<Derived> take_lemmas() = 0;
  // Clauses with a watched symbol that have become active.
  virtual std::vector<Derived> take_watched() = 0;

  // Adds the steps that derive a clause to `proof`, which must be the same on every call.
  virtual StepId prove(ClauseId clause, Proof& proof) = 0;

  virtual std::size_t bytes() const = 0;
};

// Cheap, since a modal search makes thousands.
std::unique_ptr<Saturation> make_saturation(Store& store, Budget& budget, SaturationHost& host,
                                            const Strategy& strategy);

}  // namespace gnomon
