// The closed problems to which the claims of a `find` come down.
#pragma once

#include <span>
#include <vector>

#include "evidence/result.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// That something is an answer. A problem without answer variables is given back as it is.
Problem existence_problem(const Problem& problem);

// Whether each term is of the sort of its answer variable.
bool fit_answer_variables(const Problem& problem, Args terms);

// The next two are what a proof proves, and so are over_worlds().

// That these terms are an answer, whatever their variables stand for, and also with any time
// on the open side of one.
Problem answer_problem(const Problem& problem, const Answer& answer);

// That one of these tuples is an answer, or else that something is, if there are none.
Problem indefinite_problem(const Problem& problem, std::span<const std::vector<Expr>> alternatives);

}  // namespace gnomon
