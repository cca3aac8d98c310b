// Found proofs for a book that has no ⊥.
#pragma once

#include <optional>

#include "evidence/fitch/proof.hpp"

namespace gnomon::fitch {

// Without its lines ⊥, each of which must come from a formula and its negation.
std::optional<FitchProof> ending_in_pairs(const Store& store, const FitchProof& proof);

}  // namespace gnomon::fitch
