// Evidence to and from JSON. What is read is untrusted: a reader throws Rejected.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "logic/problem.hpp"
#include "proof/result.hpp"

namespace gnomon {

using Json = nlohmann::ordered_json;

Json write_proof(const Problem& problem, const Proof& proof);
Proof read_proof(const Problem& problem, const Json& json);

Json write_answer(const Problem& problem, const Answer& answer);

// The status of a result and all its evidence, without the problem: the part of a result's JSON
// that a larger piece of evidence can hold for each of its sub-problems.
Json write_evidence(const Problem& problem, const Result& result);
Result read_evidence(const Problem& problem, const Json& json);

}  // namespace gnomon
