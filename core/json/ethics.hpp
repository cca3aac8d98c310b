// Timelines and judgements to and from JSON, and as text. See docs/ethics.md.
#pragma once

#include <memory>
#include <string>

#include "json/evidence.hpp"
#include "proof/judgement.hpp"

namespace gnomon {

// A result's `causation` and `dilemma`.
Json write_causation(const Problem& problem, const CausalEvidence& evidence);
Json write_judgement(const Problem& problem, const Judgement& judgement);

// These throw Rejected, also if anything shown but the English differs from what the evidence
// gives. What they give is still to be checked.
std::shared_ptr<const CausalEvidence> read_causation(const Problem& problem, Status status,
                                                     const Json& json);
std::shared_ptr<const Judgement> read_judgement(const Problem& problem, const Json& json);

// Whole lines, for the terminal.
std::string causation_text(const Problem& problem, const CausalEvidence& evidence);
std::string judgement_text(const Problem& problem, const Judgement& judgement);

}  // namespace gnomon
