// Marked Fitch proofs of what has been proved.
#pragma once

#include "evidence/fitch/proof.hpp"
#include "evidence/result.hpp"
#include "search/fitch/find.hpp"
#include "tasks/decide.hpp"

namespace gnomon {

// An outline needs a sensible proof, and a reader the shortest that can be had.
enum class Effort { ForOutline, ForReader };

FitchOptions options_for(Effort effort);

// Gives each proof of the result its `fitch`, where one is found. A proof that the marker turns
// down is one of the result's `faults`.
void add_fitch_proofs(const Problem& problem, Result& result, Effort effort, Budget& job);

// Searches for the certificate of each line of a theory.
void certify_theory_lines(const Problem& problem, FitchProof& proof, Budget& job);

}  // namespace gnomon
