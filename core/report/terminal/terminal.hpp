// Checked results for the terminal. Each function gives whole lines.
#pragma once

#include <string>

#include "evidence/result.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// The argument, the steps, and what the proof rests on.
std::string proof_text(const Problem& problem, const Proof& proof);

std::string model_text(const Problem& problem, const Model& model);
std::string causation_text(const Problem& problem, const CausalEvidence& evidence);
std::string judgement_text(const Problem& problem, const Judgement& judgement);

// The proof, the model or the answers.
std::string evidence_text(const Problem& problem, const Result& result);

// The verdict, then the evidence or the errors.
std::string result_text(const Problem& problem, const Result& result);

std::string hints_text(const Problem& problem, const Result& result);
std::string szs_line(const Problem& problem, const Result& result, std::string_view name);
// Empty if there is no answer.
std::string szs_answers_line(const Problem& problem, const Result& result, std::string_view name);

}  // namespace gnomon
