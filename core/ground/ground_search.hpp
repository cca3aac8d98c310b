// A decision procedure for problems without quantifiers, equality or attitudes, in each system for
// □ and ◇: SAT solving with lemmas from failed worlds, the method of CEGARBox.
#pragma once

#include <memory>

#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "solve/search.hpp"

namespace gnomon {

// Null for a problem outside that fragment. The problem and the budget must outlive the search.
std::unique_ptr<Search> ground_search(const Problem& problem, Budget& budget);

}  // namespace gnomon
