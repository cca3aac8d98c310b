// The order of the worlds in a model of a system in logic/preference.hpp.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "evidence/model.hpp"
#include "logic/budget.hpp"
#include "logic/callback.hpp"
#include "logic/preference.hpp"

namespace gnomon {

// As seen from a world: those that none beats, then those that only these beat, and so on. A world
// in a circle, or below one, is in no rank.
std::vector<std::vector<WorldId>> ranks_of_worlds(const Model& model, WorldId standpoint);

// The first condition of the system that the model breaks, as a clause.
std::optional<std::string> fault_in_betterness(const Preference& system, const Model& model,
                                               const Callback<std::string(WorldId)>& name,
                                               Budget& budget);

}  // namespace gnomon
