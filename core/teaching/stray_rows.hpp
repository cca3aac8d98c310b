// A row such as "tests: DNF" reads as a premise with a label, and was meant for a setting.
#pragma once

#include <vector>

#include "logic/problem.hpp"

namespace gnomon {

// An error for each. `solutions` are those of a symbolisation, whose problem has no goal.
std::vector<Diagnostic> stray_rows_in(const Problem& problem, const std::vector<Expr>& solutions);

}  // namespace gnomon
