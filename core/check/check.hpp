// The checker. It uses logic/ and the evidence types, and none of the search.
#pragma once

#include <stdexcept>

#include "evidence/result.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// Evidence does not hold, or cannot be read. The message says where and why.
class Rejected : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Evidence may nest this deep: more than any problem does, and less than would overflow a stack.
constexpr std::uint32_t kDeepestExpression = 3000;

// Numbers, moments and lists, and what is computed from them.
constexpr KindSet kBuiltInTerms =
    kind_set(Kind::Numeral, Kind::Moment) | kind_set(Kind::Add, Kind::Sum);

inline void require(bool condition, const char* complaint) {
  if (!condition) {
    throw Rejected(complaint);
  }
}

// Each of these throws Rejected.

// `proof` shows that the closed goal of `problem` follows from its assumptions.
void check_proof(const Problem& problem, const Proof& proof);

// `terms` may stand for the answer variables of `problem`.
void check_answer_terms(const Problem& problem, Args terms);

// All that `result` claims of `problem` is borne out by its evidence. For a problem that may have
// causal laws, see ethics/check.hpp.
void check_result(const Problem& problem, const Result& result);

// For a problem with has_counterfactual_goal(). Throws Rejected unless the result's findings hold,
// and show that every claim holds if it says Proved, or that one fails if it says Refuted.
void check_counterfactual(const Problem& problem, const Result& result);

}  // namespace gnomon
