// How a goal with counterfactuals comes apart into questions of ordinary logic. See
// docs/theories.md. The search and the checker both start from this.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "logic/problem.hpp"

namespace gnomon {

// One of the claims that together make up the goal, with the attitudes that stand around it.
struct Claim {
  Expr formula;
  // What a counterfactual may choose from. The axioms of the logic are no choice.
  std::vector<Assumption> premises;
  // The claim with `φ → ψ` for its counterfactual `φ ↪ ψ`.
  Expr conditional;
  // The claim with `¬φ` for its counterfactual. An ordinary claim has none.
  std::optional<Expr> denial;
  // Those of the whole problem, and of the constants that stand for the goal's variables.
  std::shared_ptr<const Sorts> sorts = nullptr;
};

// Whether the goal has a counterfactual in a place where it has a meaning as a goal.
bool has_counterfactual_goal(const Problem& problem);

std::vector<Claim> claims_of(const Problem& problem);

enum class Inquiry { Conditional, Denial };

// Positions in a claim's premises, in rising order.
using Premises = std::vector<std::size_t>;

// Whether the chosen premises give the claim's conditional, or its denial.
Problem problem_of(const Problem& whole, const Claim& claim, Inquiry inquiry,
                   const Premises& chosen);

// The premises of the claim that are not among `some`.
Premises other_premises(const Claim& claim, const Premises& some);

inline bool is_within(const Premises& inner, const Premises& outer) {
  return std::includes(outer.begin(), outer.end(), inner.begin(), inner.end());
}

}  // namespace gnomon
