// What holds of the lists that the prover meets. Each is unfolded whole, so that no recursive
// axiom is left to run on by itself.
#pragma once

#include "search/theory/lemmas.hpp"
#include "search/theory/setting.hpp"

namespace gnomon {

// The members, the length and the sum of a Cons or an EmptyList, as far as the problem uses them.
void unfold_list(TheorySetting& setting, Expr list, Lemmas& lemmas);

// Equal lists have equal items.
void state_list_equality(Store& store, Lemmas& lemmas);

// A length is not negative.
void bound_length(Store& store, Expr length, Lemmas& lemmas);

}  // namespace gnomon
