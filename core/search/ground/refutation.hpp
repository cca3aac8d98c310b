// Turns the solver's record into a proof, with steps for only the clauses that were used.
#pragma once

#include "evidence/proof.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "search/ground/encoding.hpp"
#include "search/sat/derivations.hpp"

namespace gnomon::ground {

// `last` is empty, or only denies that the world is the actual one.
Proof build_refutation(const Problem& problem, const Encoding& encoding,
                       const sat::Derivations& derivations, sat::ClauseId last, Budget& budget);

}  // namespace gnomon::ground
