// The search for a finite countermodel.
#pragma once

#include <memory>

#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "search/search.hpp"

namespace gnomon {

// Gives nullptr for a problem that no model can refute. The goal must be closed. The
// arguments must outlive the search.
std::unique_ptr<Search> model_search(const Problem& problem, const Referee& referee,
                                     Budget& budget);

}  // namespace gnomon
