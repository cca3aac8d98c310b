// Working out single terms and comparisons, and solving them for a variable.
#pragma once

#include <optional>
#include <vector>

#include "logic/substitution.hpp"
#include "search/theory/lemmas.hpp"
#include "search/theory/setting.hpp"

namespace gnomon {

Expr normal_form(TheorySetting& setting, Expr term);

// The truth value of a comparison, where that needs no facts: `t1 < t2`, `x + 1 = x`.
std::optional<bool> truth_of(TheorySetting& setting, Expr comparison);

// Gives the lemma for a literal that truth_of() finds true.
void state_truth(TheorySetting& setting, Literal literal, Lemmas& lemmas);

// The one value of `variable` that makes two terms equal, if they are linear in it.
std::optional<Expr> solve_for(TheorySetting& setting, Expr variable, Expr left, Expr right);

// As match(), but `x + 1` matches any term. After a failure `substitution` is unspecified.
bool match_solving(TheorySetting& setting, Expr pattern, Expr target, Substitution& substitution);

struct TestPoints {
  std::vector<Expr> values;
  // The clause holds at every other value.
  bool are_all = false;
};

// Values of `variable` at which a clause of comparisons may be false: the points where one of its
// literals changes, those between two of them, and those beyond.
TestPoints test_points(TheorySetting& setting, Expr variable, const Literals& clause);

}  // namespace gnomon
