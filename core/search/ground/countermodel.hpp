// The countermodel that a successful search leaves among its worlds.
#pragma once

#include <optional>

#include "evidence/model.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "search/ground/encoding.hpp"
#include "search/ground/order.hpp"
#include "search/ground/worlds.hpp"

namespace gnomon::ground {

// The first world is closed. Keeps only those that can be reached from it. Gives nothing if they
// may break a rule that the search does not apply.
std::optional<Model> build_countermodel(const Problem& problem, const Encoding& encoding,
                                        const Orders& orders, const Worlds& worlds, Budget& budget);

}  // namespace gnomon::ground
