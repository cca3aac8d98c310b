// Results for the terminal. Each function gives whole lines.
#pragma once

#include <string>

#include "logic/problem.hpp"
#include "proof/result.hpp"

namespace gnomon {

// The argument, the steps, and what the proof rests on.
std::string proof_text(const Problem& problem, const Proof& proof);

// The proof, the model or the answers.
std::string evidence_text(const Problem& problem, const Result& result);

// The verdict, then the evidence or the errors.
std::string result_text(const Problem& problem, const Result& result);

std::string szs_line(const Problem& problem, const Result& result);

}  // namespace gnomon
