// From a refutation to a Fitch proof of the same theorem. docs/deduction.md has the method.
#pragma once

#include <optional>
#include <vector>

#include "evidence/fitch/proof.hpp"

namespace gnomon {

struct FitchOptions {
  RuleSet rules = {};
  // The work that may go into finding a proof, and then into finding a shorter one.
  Work to_find = 0;
  Work to_shorten = 0;
  // No new name is one of these, or one of the problem's.
  std::vector<Expr> avoided = {};
  // Names to take before any new letter.
  std::vector<Expr> preferred = {};
  // Otherwise only those that the refutation cites are used.
  bool uses_all_premises = false;
  // If not empty, flags the assumptions to list in any case, such as those that give a sort.
  std::vector<bool> listed = {};
};

// `refutation` is a checked proof of the problem. The result is still to be marked, and the lines
// of its theories have no certificates yet. It has lines ⊥, whether or not the book does.
std::optional<FitchProof> find_fitch_proof(const Problem& problem, const Proof& refutation,
                                           const Book& book, const FitchOptions& options,
                                           Budget& job);

}  // namespace gnomon
