// SAT solving with lemmas from failed worlds, the method of CEGARBox, for every operator of the
// calculi and the order of times.
//
// It takes a quantified formula or one of a theory for an atom, and does not swap equals in terms.
// That keeps its proofs sound. Where it would make a model doubtful, the search ends in Unknown.
#pragma once

#include <memory>

#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "solve/search.hpp"

namespace gnomon {

// Whether the problem has no quantifier, arithmetic, list, counterfactual or de se term. The search
// then decides it, unless equality, or common knowledge with times in no fixed order, or an
// obligation of the calculus `shadowprover` stands in the way.
bool is_ground_problem(const Problem& problem);

// Null for a problem with a question, a justification, causal laws or attachments. The problem and
// the budget must outlive the search.
std::unique_ptr<Search> ground_search(const Problem& problem, Budget& budget);

}  // namespace gnomon
