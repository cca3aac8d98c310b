// Where domains vary, a quantifier asks whether its thing exists. Nearly always it does, and saying
// so for each term drowns a search. So the first search takes it for granted, and the clauses that
// say so are brought in only for the instances that it has found.
#pragma once

#include <vector>

#include "search/translation/translated.hpp"

namespace gnomon::translation {

// Moves the literals of this predicate from `literals` to `guards`.
void set_guards_aside(const Store& store, Symbol guard, std::vector<Translated>& clauses);
// Whether a clause then says no more than that something exists.
bool gives_existence(const Translated& clause);
// A ground term that is said outright to exist, or else Variable 0.
Expr something_that_exists(Store& store, const std::vector<Translated>& clauses);
// Appends the instances of those that could give a ground guard.
void support_guard(Store& store, const std::vector<Translated>& clauses, Expr guard,
                   std::vector<Instance>& instances);

}  // namespace gnomon::translation
