// A search reasons about anything, where a reader would reason about the one thing that matters.
#pragma once

#include "evidence/proof.hpp"

namespace gnomon {

// The same proof, with a term in place of each variable that is only ever used for that term.
// Universal formulas still unfold to clauses with variables. The result is still to be checked.
Proof specialised(Store& store, const Proof& proof);

}  // namespace gnomon
