// Whether a model's arrows meet the frame conditions that closing them does not bring about.
#pragma once

#include "check/model/tables.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// Throws Rejected if a serial box sees nothing from some world, or if an attitude breaks the system
// that the problem sets for it, for some agent and time.
void check_frame_conditions(const Problem& problem, const ModelTables& tables, Budget& budget);

// Throws Rejected if identity is necessary, and an arrow of a box joins two worlds that differ over
// what is equal.
void check_identity(const Problem& problem, const Model& model, Budget& budget);

}  // namespace gnomon
