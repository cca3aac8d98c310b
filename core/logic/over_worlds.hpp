// A problem of a system in logic/preference.hpp, as one of first-order logic that speaks of worlds.
// The checker makes this reduction itself, so a proof rests on it.
//
// Worlds and things share one domain. That loses no model: only worlds are ever equated, a model
// stays one when its worlds are copied, and enough copies can stand for all its things.
#pragma once

#include <vector>

#include "logic/problem.hpp"

namespace gnomon {

// The symbols that the reduction adds. Each predicate of the problem takes a world first.
struct WorldTalk {
  struct Condition {
    // Has the standpoint if the system is centred, the world, and a term for each Variable.
    Symbol best;
    Expr pattern;
  };

  const Condition* condition_of(Symbol head) const;
  // Those arguments of an atom that are worlds.
  Args worlds_in(const Store& store, Expr atom) const;
  // Those of all the atoms of a formula, each once.
  std::vector<Expr> all_worlds_in(const Store& store, Expr formula) const;

  const Preference& system;
  // These two are of the problem as it was typed.
  std::shared_ptr<const Dialect> dialect;
  Expr goal;
  Expr actual;
  // Has the standpoint if the system is centred, the better world, and the worse.
  Symbol better;
  // Identity at a world, since it may be contingent.
  Symbol same;
  std::vector<Condition> conditions = {};
  // The assumptions after these are seldom needed.
  std::size_t usual_assumptions = 0;
};

// The problem's assumptions keep their places. Any other problem is given back as it is.
Problem over_worlds(Problem problem);

// For a problem over worlds. A finite model of the result has no circle of better worlds.
Problem without_circles(Problem reduced);

}  // namespace gnomon
