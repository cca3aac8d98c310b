// Guides the solver to decide only what a world's own formulas need. A world then costs as much as
// those formulas, not the whole problem, and asks for no more successors than it must.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "ground/encoding.hpp"
#include "logic/budget.hpp"
#include "sat/solver.hpp"

namespace gnomon::ground {

class Justification : public sat::Guide {
 public:
  Justification(const Encoding& encoding, const sat::Solver& solver, Budget& budget)
      : encoding_(encoding), solver_(solver), budget_(budget) {}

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
    // The cursor: a position in `needed_`, and how many of that literal's requirements are met.
    std::size_t position = 0;
    std::uint32_t met = 0;
  };

  void need(sat::Lit lit);
  void forget_after(std::size_t count);
  std::optional<sat::Lit> meet(sat::Lits choices);

  const Encoding& encoding_;
  const sat::Solver& solver_;
  Budget& budget_;
  std::vector<sat::Lit> needed_;
  std::vector<std::uint8_t> is_needed_;
  // One for the start, then one for each decision asked for that may still stand.
  std::vector<Progress> history_;
};

}  // namespace gnomon::ground
