// Lemmas of linear arithmetic, with the certificates that the checker reads.
#pragma once

#include <optional>
#include <vector>

#include "evidence/proof.hpp"
#include "logic/callback.hpp"
#include "search/theory/setting.hpp"

namespace gnomon {

// A step for as much of `clause` as it takes to be valid, if it is. The literals are comparisons,
// and at most one is a positive equation.
std::optional<Step> certify(TheorySetting& setting, const Literals& clause);

// If the facts contradict each other, steps that deny some of them. Otherwise, steps by which they
// make two `shared` terms equal, or one equal to a numeral; the equation comes last in each.
// Equations that are `settled` are passed over.
std::vector<Step> linear_consequences(TheorySetting& setting, const Literals& facts, Args shared,
                                      const Callback<bool(Expr)>& settled);

}  // namespace gnomon
