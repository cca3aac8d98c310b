// Lets the whole first-order schedule work on a problem of S4 or S5, or on one whose equality is a
// predicate with axioms. The translation only finds the instances. The proof is then found again.
#pragma once

#include <memory>

#include "logic/problem.hpp"
#include "search/search.hpp"

namespace gnomon {

// For a problem with quantifiers over things alone, no `=`, no theory, and no operator but boxes.
// Null if it does not suit. The problem and the budget must outlive the search.
std::unique_ptr<Search> translation_search(const Problem& problem, bool is_modal, Budget& budget);

}  // namespace gnomon
