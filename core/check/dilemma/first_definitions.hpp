// Double effect as it was defined before theories were text. Results that were stored then are
// still checked by it, and nothing else uses it. Its one test of a means took out a bearer, its
// C4 and C5 counted every good effect, and its C1 left duties aside.
#pragma once

#include <functional>
#include <optional>

#include "check/timeline/timeline.hpp"
#include "evidence/judgement.hpp"

namespace gnomon::ethics {

// `without` gives the option's course of events with someone taken out.
void test_as_first_defined(const Store& store, const Replay& chosen,
                           const std::function<Course(Expr)>& without, Prospect& prospect);

// Under DDE*, if a harm is a means: that she knows all the harm to be her own.
std::optional<Expr> first_sacrifice_question(const Problem& problem, const Prospect& prospect);

// The six clauses. They have no derivations, and C5 has its rival as a witness.
Appraisal appraisal_as_first_defined(const Problem& problem, const Judgement& judgement);

}  // namespace gnomon::ethics
