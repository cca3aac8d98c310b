// Checks the steps that hold by a built-in theory. docs/theories.md says why each is sound.
#pragma once

#include "evidence/proof.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// For Rule::Order, Arithmetic, List and Attachment. Throws Rejected unless the step's literals
// hold at every world, for all values of their variables. The step's world is not looked at.
void check_theory_step(const Problem& problem, const Step& step);

// The parts of check_theory_step(), one for each rule.

// The literals are of Less and Equal, and cannot all be false in a total order.
void check_order_step(const Problem& problem, const Step& step);

// The literals are of Less and Equal. The support has a numeral for each: the multiples of their
// opposites that add up to a contradiction. One literal may be a positive equation `a = b`. There
// are then two such rows, the first for the case `a < b` and the second for `b < a`.
void check_arithmetic_step(const Problem& problem, const Step& step);

// The support is the atom of one literal, which is about a list. The other literals unfold it.
void check_list_step(const Problem& problem, const Step& step);

}  // namespace gnomon
