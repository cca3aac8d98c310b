// From a causal problem and its timeline to ordinary problems.
#pragma once

#include <optional>

#include "evidence/result.hpp"
#include "logic/budget.hpp"
#include "logic/callback.hpp"
#include "logic/ethics/course.hpp"

namespace gnomon::ethics {

struct Reduction {
  // Throws Rejected if there is no problem that evidence for this status could be about.
  const Problem& problem_for(Status status) const;
  // Whether one search does for both.
  bool is_one_problem() const;

  // Has the goal as it was typed. Its assumptions are true in the timeline.
  Problem to_prove;
  // A countermodel of it extends to one that has the whole timeline.
  std::optional<Problem> to_refute;
  // Every answer of the causal problem is one of `to_prove`.
  bool keeps_all_answers = true;
};

// The assumptions other than the laws, and the goal.
Problem without_laws(const Problem& problem);

// Throws LawError if an assumption is false in the timeline.
Reduction reduce(const Problem& problem, const Course& course, Budget& budget);

// Whether an assumption other than a law says, of the actual world, something about an atom
// that `is_wanted` picks out.
bool assumptions_mention(const Problem& problem, const Callback<bool(Expr)>& is_wanted);

}  // namespace gnomon::ethics
