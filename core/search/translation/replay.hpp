// Finds a modal proof from ground clauses at known worlds. Each world is a SAT problem. Where its
// solution makes a box false, the context for that box must have one too, given the boxes that it
// imports. If it has none, the outer world learns why, and tries again.
#pragma once

#include <deque>
#include <optional>
#include <unordered_map>
#include <vector>

#include "evidence/witnesses.hpp"
#include "search/sat/solver.hpp"
#include "search/translation/world_terms.hpp"

namespace gnomon::translation {

class Replay {
 public:
  Replay(Store& store, Budget& budget, Worlds worlds, const WitnessTable& witnesses, Proof& proof);

  void add(Step step);
  // The step with the empty clause, if the clauses are enough.
  std::optional<StepId> refute();

 private:
  struct World {
    World(Expr term, Budget& budget) : term(term), solver(budget, &derivations) {}

    Expr term;
    World* outer = nullptr;
    // The box that it is a context for.
    Expr formula{};
    std::vector<World*> inside;
    sat::Derivations derivations;
    sat::Solver solver;
    // By variable.
    std::vector<Expr> atoms;
    std::unordered_map<Expr, sat::Var> variables;
    std::unordered_map<sat::ClauseId, StepId> steps;
  };

  World& world_of(Expr term);
  sat::Lit lit_of(World& world, Literal literal);
  bool is_imported(const World& world, Expr atom) const;
  bool is_refuted(World& world, const std::vector<sat::Lit>& imports);
  std::vector<sat::Lit> imports_of(World& context);
  StepId refutation_of(World& world);
  Step lemma_from(World& context);

  Store& store_;
  Budget& budget_;
  const Worlds kind_;
  const WitnessTable& witnesses_;
  Proof& proof_;
  std::deque<World> worlds_;
  std::unordered_map<Expr, World*> by_term_;
};

}  // namespace gnomon::translation
