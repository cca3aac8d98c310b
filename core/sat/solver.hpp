// An incremental SAT solver by conflict-driven clause learning.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <limits>
#include <vector>

#include "logic/budget.hpp"
#include "sat/literal.hpp"

namespace gnomon::sat {

enum class Outcome { Satisfiable, Unsatisfiable, Undecided };

class Solver {
 public:
  explicit Solver(Budget& budget);

  // Variables count from 0. `phase` is the value tried first; later tries repeat the last value.
  Var add_variable(bool phase = false);
  std::size_t variable_count() const;
  // Makes `lit` the next value tried for its variable.
  void set_phase(Lit lit);

  // At any time between calls of solve(). Repeats, tautologies and the empty clause are fine.
  void add_clause(Lits clause);
  void add_clause(std::initializer_list<Lit> clause) {
    add_clause(Lits(clause.begin(), clause.size()));
  }

  // Gives Undecided after about `allowance`. Calling it again goes on from there.
  Outcome solve(Lits assumptions = {}, Work allowance = std::numeric_limits<Work>::max());

  // After Satisfiable, until the next add_clause() or solve().
  bool holds(Lit lit) const;
  // After Unsatisfiable: assumptions that cannot hold together. None if the clauses alone cannot.
  const std::vector<Lit>& failed_assumptions() const;

  std::size_t bytes() const;
};

}  // namespace gnomon::sat
