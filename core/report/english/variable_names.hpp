// Names for the free variables of each step: the user's own, where a quantifier gave one.
#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "evidence/proof.hpp"

namespace gnomon {

// By number.
using VariableNames = std::vector<std::string>;

// `taken` holds the names of constants, which no variable may have.
std::vector<VariableNames> variable_names(const Store& store, const Proof& proof,
                                          const std::unordered_set<std::string>& taken);

}  // namespace gnomon
