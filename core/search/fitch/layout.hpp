// From a derivation to lines.
#pragma once

#include <optional>
#include <span>

#include "evidence/fitch/proof.hpp"
#include "search/fitch/derivation.hpp"

namespace gnomon::fitch {

// The premises come first, and no other line is unused. Gives nothing past kMostFitchLines.
std::optional<FitchProof> laid_out(Derivation& derivation, std::span<const Node> premises,
                                   Node last);

// Gives each name that the proof brings in a letter that none of `taken` has. Things get those
// that are `preferred` first. Sets the proof's sorts.
void give_letters(const Problem& problem, Args taken, Args preferred, FitchProof& proof);

}  // namespace gnomon::fitch
