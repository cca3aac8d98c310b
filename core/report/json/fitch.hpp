// Fitch proofs and their marks as JSON. See docs/json.md.
#pragma once

#include <string>

#include "report/json/evidence.hpp"
#include "teaching/marks.hpp"

namespace gnomon {

// Adds `fitch`, or else `no_fitch`, beside each `proof` that write_evidence() wrote.
void add_fitch(Json& json, const Problem& problem, const Result& result);

// Each gives one line.
std::string marking_json(const Marking& marking);
std::string exercises_json(const ExerciseSet& set);

Json write_fitch_line(const Problem& problem, const FitchProof& proof, const FitchLine& line);

}  // namespace gnomon
