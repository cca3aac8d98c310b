// Guesses the numbers that a countermodel needs, by solving the linear constraints that no
// quantifier reaches. Trying likely numbers would never find 2x + 3y = 1234 and x - y = 77.
#pragma once

#include <map>

#include "logic/budget.hpp"
#include "logic/store.hpp"

namespace gnomon::finite {

// A Numeral for each of some ground terms.
using Guesses = std::map<Expr, Expr>;

// Values under which all of `formulas` may be true. None if a little work finds none.
Guesses guess_numbers(Store& store, Args formulas, Budget& budget);

}  // namespace gnomon::finite
