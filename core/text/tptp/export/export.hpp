// The possible-worlds translation of a problem, for a first-order prover such as E or Vampire.
#pragma once

#include <string>

#include "logic/problem.hpp"

namespace gnomon {

// One TPTP problem, for a problem without errors. Throws std::invalid_argument, which names the
// cause, for what first-order logic cannot state.
std::string export_tptp(const Problem& problem);

}  // namespace gnomon
