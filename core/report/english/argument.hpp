// The outline of a Fitch proof: its suppositions, cases and lemmas, as a few claims that each
// follow from assumptions and earlier claims.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "evidence/proof.hpp"
#include "logic/problem.hpp"

namespace gnomon {

struct ArgumentItem {
  // True outright: a line with the subproofs around it as conditions and operators.
  Expr formula;
  std::string text;
  // Positions among the problem's assumptions, and among the earlier claims.
  std::vector<std::size_t> assumptions;
  std::vector<std::size_t> uses;
};

// The last claim is the goal, or False if the proof does not use the goal. Without a Fitch proof it
// is the only one.
std::vector<ArgumentItem> argument_of(const Problem& problem, const Proof& proof);

}  // namespace gnomon
