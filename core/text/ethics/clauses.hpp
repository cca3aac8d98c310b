// Makes sure that a theory's clauses say something about this dilemma.
#pragma once

#include "logic/callback.hpp"
#include "logic/ethics/dilemma.hpp"
#include "text/ethics/places.hpp"

namespace gnomon::ethics {

// Finds what each variable ranges over. `spell_out` is applied to each part of a clause that is put
// to the provers. Throws LawError for a clause that misuses a word, or has one that means nothing.
void type_clauses(const Problem& problem, Places& places, Theory& theory,
                  const Callback<Expr(Expr)>& spell_out);

}  // namespace gnomon::ethics
