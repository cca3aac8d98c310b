// Reads formulas that stand beside a problem: the lines of a proof, or a symbolisation.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "logic/problem.hpp"

namespace gnomon {

struct TypedFormula {
  std::optional<Expr> formula;
  std::string error;
};

// All are read in one notation: the problem's, and any habit of a textbook that they show. No name
// of the problem is taken apart. Their quantifiers have no sorts yet.
std::vector<TypedFormula> read_formulas(const Problem& problem,
                                        const std::vector<std::string>& texts,
                                        bool has_lettered_quantifiers = false);

}  // namespace gnomon
