// Fitch proofs as JSON. See docs/json.md.
#pragma once

#include "evidence/fitch/proof.hpp"
#include "report/json/evidence.hpp"

namespace gnomon {

// Adds `fitch`, or else `no_fitch`, beside each `proof` that write_evidence() wrote.
void add_fitch(Json& json, const Problem& problem, const Result& result);

Json write_fitch_line(const Problem& problem, const FitchProof& proof, const FitchLine& line);

}  // namespace gnomon
