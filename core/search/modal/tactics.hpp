// The choices that steer shadowing. None of them bears on soundness.
#pragma once

#include <span>

#include "search/first_order/strategy.hpp"

namespace gnomon::modal {

// A context gets less work the more its demand is in doubt. Each doubt is a factor.
struct Tactics {
  // Of the prover in each context.
  Strategy strategy = kDefaultStrategy;
  // For a demand that is one literal among others.
  double doubt_of_alternative = 2;
  // For one that comes from the goal, or from what a context supposes.
  double doubt_of_supposition = 0.125;
  // These two mark the ways in which contexts beget contexts for ever.
  double doubt_of_repetition = 16;
  double doubt_per_nested_witness = 4;
  // For one with a variable, and for one about an atom alone.
  double doubt_of_generality = 1;
  double doubt_of_atom = 1;

  // Resolves last on closed formulas with a compound content, and opens a context for each ground
  // instance that is then wanted, which is far cheaper than the general one.
  bool defers_compound_boxes = false;
  // A clause about the witnesses of an outer context counts as coming from the goal.
  bool favours_witnesses = false;
  // See transitive.hpp. It needs the boxes to be deferred, and may miss a proof.
  bool takes_transitive_shortcuts = false;
  // Uses what an inner world says of the outer one, where the frame is symmetric or Euclidean.
  // Without that, S5 is searched as S4 is, and a proof may be missed.
  bool looks_back = true;
};

// For problems with quantifiers that the default does not soon prove. They take turns.
std::span<const Tactics> further_tactics();

}  // namespace gnomon::modal
