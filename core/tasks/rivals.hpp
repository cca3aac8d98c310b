// Tries the other meanings that a problem's writer may have had in mind.
#pragma once

#include <vector>

#include "evidence/result.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// The hints of the rivals to which a short search gives another verdict.
std::vector<Diagnostic> hints_for_verdict(const Problem& problem, Status verdict, Budget& job);

}  // namespace gnomon
