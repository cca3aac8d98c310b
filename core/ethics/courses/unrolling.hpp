// Rewrites formulas by what a timeline says, so that a prover needs neither laws nor frame axioms.
#pragma once

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "ethics/courses/closed_world.hpp"

namespace gnomon::ethics {

class Unroller {
 public:
  Unroller(const Problem& problem, const Course& course, Budget& budget);

  // Whether the timeline bears on the truth of `formula` at the actual world.
  bool is_touched(Expr formula);

  // Both give a formula that is equivalent at the actual world, with each quantifier over the
  // timeline split into cases. The first puts True or False for each atom that the timeline
  // decides.
  Expr settle(Expr formula) { return unroll(formula, false); }
  // This leaves such atoms in place outside quantifiers, and adds them to cited().
  Expr cite(Expr formula) { return unroll(formula, true); }
  // True atoms and denials of false ones.
  const std::vector<Expr>& cited() const { return cited_; }

  // The values of a free variable for which a formula has to be looked at one by one.
  struct Cases {
    std::vector<Expr> values;
    // The formula, settled, for anything but the first `excepted` values.
    Expr otherwise;
    std::size_t excepted;
  };
  // If `otherwise` is not `idle`, the values go on with the problem's names of that sort.
  Cases cases(Expr formula, Expr variable, Sort sort, Kind idle);
  Expr instance(Expr formula, Expr variable, Expr value);

  // Whether there are numbers, such as `noon`, that a countermodel is left to choose. It can then
  // be trusted with their comparisons.
  bool names_unknown_numbers() const { return names_unknown_numbers_; }
  ClosedWorld& world() { return world_; }

 private:
  bool looks_at_own_world(Expr modal) const;
  Expr unroll(Expr formula, bool citing);
  Expr unroll_atom(Expr atom, bool citing);
  Expr unroll_quantifier(Expr formula, bool citing);
  bool needs_unnamed_equals(Expr formula, bool is_asserted, bool is_denied);
  Expr case_of_equals(Expr quantified, Expr body, Expr variable, Expr value);
  std::optional<bool> truth(Expr atom);
  bool compares_with_name(Expr equation, Expr variable);
  std::vector<Expr> telling_atoms(Expr formula, Expr variable);

  Store& store_;
  const Sorts& sorts_;
  const Logic& logic_;
  const Causation& causation_;
  Budget& budget_;
  ClosedWorld world_;
  std::uint32_t next_variable_;
  // Free variables that stand for anything but these terms.
  std::unordered_map<Expr, std::unordered_set<Expr>> strangers_;
  std::unordered_map<Expr, bool> touched_;
  std::vector<Expr> cited_;
  // An attitude can tell a value from other things that equal it. A case for each value will still
  // do if quantifiers only give instances, and a countermodel need have no such other things.
  bool minds_unnamed_equals_ = false;
  bool names_unknown_numbers_ = false;
};

}  // namespace gnomon::ethics
