// Guides the solver to decide only what a world's own formulas need. A world then costs as much as
// those formulas, not the whole problem, and asks for no more successors than it must.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "logic/budget.hpp"
#include "search/ground/requirements.hpp"
#include "search/sat/solver.hpp"

namespace gnomon::ground {

class Needs : public sat::Guide {
 public:
  Needs(const Requirements& requirements, const sat::Solver& solver, Budget& budget)
      : requirements_(requirements), solver_(solver), budget_(budget) {}

  // Starts on another world. The solver takes `roots` for true.
  void start(sat::Lits roots);
  std::optional<sat::Lit> next_decision(sat::Level level, sat::Level intact) override;

  // After Satisfiable: the roots, and a true literal for each requirement of a needed one.
  const std::vector<sat::Lit>& needed() const { return needed_; }
  bool is_needed(sat::Lit lit) const { return is_needed_[lit.code()] != 0; }

 private:
  struct Progress {
    // The assignment up to this level meets every requirement before the cursor.
    sat::Level level = 0;
    std::size_t needed_count = 0;
    // The cursor: a position in `needed_`, and a requirement of the literal before it.
    std::size_t position = 0;
    Requirements::Id requirement = Requirements::kNone;
  };

  void need(sat::Lit lit);
  void forget_after(std::size_t count);
  std::optional<sat::Lit> meet(Requirements::Id requirement);

  const Requirements& requirements_;
  const sat::Solver& solver_;
  Budget& budget_;
  std::vector<sat::Lit> needed_;
  std::vector<std::uint8_t> is_needed_;
  // One for the start, then one for each decision asked for that may still stand.
  std::vector<Progress> history_;
};

}  // namespace gnomon::ground
