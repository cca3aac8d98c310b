// What the order's checker and its search both need: cycles in a graph, and the built-in chains.
#pragma once

#include <cstddef>
#include <vector>

#include "logic/calculus.hpp"
#include "logic/store.hpp"

namespace gnomon {

using Successors = std::vector<std::vector<std::size_t>>;

// A number for each node. Two nodes share one exactly if each reaches the other, and no edge leads
// to a smaller number.
std::vector<std::size_t> strong_components(const Successors& graph);

// The numerals among `terms` in rising order, and likewise the moments that the calculus orders.
// The terms are distinct.
std::vector<std::vector<Expr>> constant_chains(const Store& store, Args terms, Calculus calculus);

}  // namespace gnomon
