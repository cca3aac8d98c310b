#include "search/sat/solver.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <set>
#include <vector>

namespace gnomon::sat {
namespace {

using Cnf = std::vector<std::vector<Lit>>;

void add_variables(Solver& solver, Var count) {
  while (solver.variable_count() < count) {
    solver.add_variable();
  }
}

void add_pigeonhole(Solver& solver, Var pigeons, Var holes) {
  add_variables(solver, pigeons * holes);
  for (Var pigeon = 0; pigeon < pigeons; ++pigeon) {
    std::vector<Lit> somewhere;
    for (Var hole = 0; hole < holes; ++hole) {
      somewhere.emplace_back(pigeon * holes + hole);
      for (Var other = 0; other < pigeon; ++other) {
        solver.add_clause({~somewhere.back(), ~Lit(other * holes + hole)});
      }
    }
    solver.add_clause(somewhere);
  }
}

std::vector<Lit> random_literals(std::mt19937& random, Var variables, std::size_t count) {
  std::vector<Lit> literals;
  while (literals.size() < count) {
    literals.push_back(Lit::from_code(random() % (2 * variables)));
  }
  return literals;
}

bool satisfiable_by_brute_force(Cnf clauses, Lits assumptions, Var variables) {
  for (Lit lit : assumptions) {
    clauses.push_back({lit});
  }
  for (unsigned bits = 0; bits < 1U << variables; ++bits) {
    const auto holds = [&](Lit lit) { return ((bits >> lit.var() & 1) != 0) == lit.positive(); };
    if (std::all_of(clauses.begin(), clauses.end(), [&](const std::vector<Lit>& clause) {
          return std::any_of(clause.begin(), clause.end(), holds);
        })) {
      return true;
    }
  }
  return false;
}

bool chain_holds(const Derivations& derivations, ClauseId id) {
  std::set<Lit> denied(derivations.literals(id).begin(), derivations.literals(id).end());
  std::size_t remaining = derivations.antecedents(id).size();
  for (ClauseId antecedent : derivations.antecedents(id)) {
    std::vector<Lit> left;
    for (Lit lit : derivations.literals(antecedent)) {
      if (denied.count(lit) == 0) {
        left.push_back(lit);
      }
    }
    const std::size_t expected = --remaining == 0 ? 0 : 1;
    if (antecedent >= id || left.size() != expected ||
        (expected == 1 && !denied.insert(~left[0]).second)) {
      return false;
    }
  }
  return true;
}

void expect_chains_hold(const Derivations& derivations) {
  for (ClauseId id = 0; id < derivations.size(); ++id) {
    ASSERT_TRUE(chain_holds(derivations, id)) << "clause " << id;
  }
}

void expect_model(const Solver& solver, const Cnf& clauses, Lits assumptions) {
  const auto holds = [&](Lit lit) { return solver.holds(lit); };
  EXPECT_TRUE(std::all_of(assumptions.begin(), assumptions.end(), holds));
  for (const std::vector<Lit>& clause : clauses) {
    EXPECT_TRUE(std::any_of(clause.begin(), clause.end(), holds));
  }
}

void expect_refutation(const Solver& solver, const Derivations& derivations, Lits assumptions) {
  const std::vector<Lit>& failed = solver.failed_assumptions();
  std::set<Lit> denials;
  for (Lit lit : failed) {
    EXPECT_NE(std::find(assumptions.begin(), assumptions.end(), lit), assumptions.end());
    denials.insert(~lit);
  }
  if (solver.refutation()) {
    const Lits clause = derivations.literals(*solver.refutation());
    EXPECT_EQ(std::set<Lit>(clause.begin(), clause.end()), denials);
  } else {
    ASSERT_EQ(failed.size(), 2U);
    EXPECT_EQ(failed[0], ~failed[1]);
  }
}

TEST(Solver, AgreesWithBruteForceAsClausesAndAssumptionsChange) {
  constexpr Var kVariables = 7;
  std::mt19937 random(1);
  for (int round = 0; round < 120; ++round) {
    Budget budget({});
    Derivations derivations;
    Solver solver(budget, &derivations);
    add_variables(solver, kVariables);
    Cnf clauses;
    for (int call = 0; call < 12; ++call) {
      for (unsigned added = random() % 7; added > 0; --added) {
        clauses.push_back(random_literals(random, kVariables, random() % 20 == 0 ? 1 : 3));
        solver.add_clause(clauses.back());
      }
      const std::vector<Lit> assumptions = random_literals(random, kVariables, random() % 4);
      if (solver.solve(assumptions) == Outcome::Satisfiable) {
        expect_model(solver, clauses, assumptions);
      } else {
        EXPECT_FALSE(satisfiable_by_brute_force(clauses, solver.failed_assumptions(), kVariables));
        expect_refutation(solver, derivations, assumptions);
      }
    }
    expect_chains_hold(derivations);
  }
}

TEST(Solver, GivesEvidenceForRandomFormulasAtTheThreshold) {
  constexpr Var kVariables = 70;
  std::mt19937 random(2);
  std::set<Outcome> outcomes;
  for (int round = 0; round < 20; ++round) {
    Budget budget({});
    Derivations derivations;
    Solver solver(budget, &derivations);
    add_variables(solver, kVariables);
    Cnf clauses;
    while (clauses.size() < 300) {
      clauses.push_back(random_literals(random, kVariables, 3));
      solver.add_clause(clauses.back());
    }
    const Outcome outcome = solver.solve();
    outcomes.insert(outcome);
    if (outcome == Outcome::Satisfiable) {
      expect_model(solver, clauses, {});
    } else {
      expect_refutation(solver, derivations, {});
    }
    expect_chains_hold(derivations);
  }
  EXPECT_EQ(outcomes.size(), 2U);
}

TEST(Solver, ResumesAcrossRestartsAndReductions) {
  Budget budget({});
  Derivations derivations;
  Solver solver(budget, &derivations);
  add_pigeonhole(solver, 8, 7);
  int calls = 1;
  while (solver.solve({}, 1000) == Outcome::Undecided) {
    ++calls;
  }
  EXPECT_GT(calls, 100);
  EXPECT_GT(derivations.size(), 1500U);
  expect_refutation(solver, derivations, {});
  expect_chains_hold(derivations);
}

TEST(Solver, StopsAtTheBudgetsLimit) {
  Budget budget({.work = 200'000});
  Solver solver(budget);
  add_pigeonhole(solver, 12, 11);
  EXPECT_THROW(solver.solve(), LimitReached);
  EXPECT_GT(solver.bytes(), 0U);
}

TEST(Solver, FollowsPhases) {
  Budget budget({});
  Solver solver(budget);
  const Lit first(solver.add_variable(true));
  const Lit second(solver.add_variable(false));
  ASSERT_EQ(solver.solve(), Outcome::Satisfiable);
  EXPECT_TRUE(solver.holds(first) && solver.holds(~second));
  solver.set_phase(second);
  ASSERT_EQ(solver.solve(), Outcome::Satisfiable);
  EXPECT_TRUE(solver.holds(first) && solver.holds(second));
}

TEST(Solver, BlamesNoAssumptionForTheEmptyClause) {
  Budget budget({});
  Solver solver(budget);
  const std::vector<Lit> assumptions = {Lit(solver.add_variable())};
  solver.add_clause(Lits());
  EXPECT_EQ(solver.solve(assumptions), Outcome::Unsatisfiable);
  EXPECT_TRUE(solver.failed_assumptions().empty());
}

}  // namespace
}  // namespace gnomon::sat
