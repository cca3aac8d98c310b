// The ground instances of its first clauses on which a first-order refutation rests.
#pragma once

#include <optional>
#include <vector>

#include "search/translation/congruence.hpp"

namespace gnomon::translation {

// The refutation's assumptions are the clauses, by position, and it splits only ground clauses.
// Gives nothing if they are too many, as they can be where a lemma is used over and over.
std::optional<std::vector<Instance>> instances_behind(Store& store, Budget& budget,
                                                      const Proof& refutation, StepId last,
                                                      const std::vector<Translated>& clauses,
                                                      const std::optional<Congruence>& congruence);

}  // namespace gnomon::translation
