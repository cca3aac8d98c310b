// What all the rules of one saturation work with.
#pragma once

#include "first_order/flat_clause.hpp"
#include "first_order/kept.hpp"
#include "first_order/matcher.hpp"
#include "first_order/ordering.hpp"
#include "first_order/signature.hpp"
#include "first_order/unifier.hpp"

namespace gnomon::first_order {

struct Workbench {
  Workbench(Store& store, Budget& budget, const SaturationHost& host)
      : budget(budget),
        signature(store, host),
        ordering(signature, budget),
        unifier(budget),
        matcher(budget),
        opaque(signature) {}

  Budget& budget;
  Signature signature;
  Ordering ordering;
  Unifier unifier;
  Matcher matcher;
  OpaquePlaces opaque;
  KeptClauses kept;
  // For terms that are needed only for a moment.
  Cells scratch;
};

}  // namespace gnomon::first_order
