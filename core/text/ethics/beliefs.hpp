// How the attitudes of a dilemma's agent bear on her picture of the world. What she plainly
// believes is read as a law. The rest is left to the provers, or is an error.
#pragma once

#include <unordered_set>
#include <vector>

#include "logic/ethics/dilemma.hpp"
#include "text/ethics/definitions.hpp"

namespace gnomon::ethics {

class Beliefs {
 public:
  // All must outlive it.
  Beliefs(const Problem& problem, const Definitions& definitions, Causation& causation,
          Dilemma& dilemma);

  // Whether the formula says that she believes its content when she chooses. If it is stated under
  // no condition, a variable that its content lacks may stand for her or for the time.
  bool is_hers(Expr formula, bool is_unconditional) const;

  // These two come after the laws are known. The first leaves out what she plainly denies.
  void heed_denials(Expr assumption);
  // Adds to the dilemma's doubts. Throws LawError for a belief about effects that is no law.
  void note_doubts(const Assumption& assumption);

 private:
  // Where a part of an assumption stands.
  struct Place {
    // It is asserted, if at all under conditions, where a law would be read.
    bool is_read = true;
    bool is_unconditional = true;
    // It is about the worlds that fit her beliefs.
    bool is_in_mind = false;
    bool may_be_asserted = true;
    bool may_be_denied = false;
    std::uint32_t variables = 0;
  };

  bool may_be_hers(Expr attitude) const;
  void look_at(Expr formula, Place place, const Assumption& source);
  void look_inside(Expr attitude, Place place, const Assumption& source);
  void note_atom(Expr atom, const Place& place, const Assumption& source);

  Store& store_;
  const Problem& problem_;
  const Definitions& definitions_;
  Causation& causation_;
  Dilemma& dilemma_;
  const bool has_equations_;
  std::unordered_set<Expr> heeded_;
};

}  // namespace gnomon::ethics
