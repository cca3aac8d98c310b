// The countermodel that a successful search leaves among its worlds.
#pragma once

#include "ground/encoding.hpp"
#include "ground/worlds.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "proof/model.hpp"

namespace gnomon::ground {

// The first world is closed. Keeps only those that can be reached from it.
Model build_countermodel(const Problem& problem, const Encoding& encoding, const Worlds& worlds,
                         Budget& budget);

}  // namespace gnomon::ground
