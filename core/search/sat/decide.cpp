// Decisions: the assumptions first, then the most active variable in its saved phase, then what
// the guide asks for. Restarts follow the Luby sequence.
#include <bit>
#include <cassert>
#include <utility>

#include "search/sat/solver.hpp"

namespace gnomon::sat {
namespace {

// 1, 1, 2, 1, 1, 2, 4, ... for positions from 1.
std::uint32_t luby(std::uint32_t position) {
  while (!std::has_single_bit(position + 1)) {
    position -= std::bit_floor(position) - 1;
  }
  return (position + 1) / 2;
}

}  // namespace

std::optional<Outcome> Solver::decide() {
  assert(propagated_ == trail_.size());
  while (level() < assumptions_.size() && holds(assumptions_[level()])) {
    open_level();
  }
  const std::optional<Lit> decision =
      level() < assumptions_.size() ? assumptions_[level()] : next_decision();
  if (!decision) {
    assert(guide_ != nullptr || trail_.size() == variables_.size());
    return Outcome::Satisfiable;
  }
  if (fails(*decision)) {
    analyze_failure(*decision);
    return Outcome::Unsatisfiable;
  }
  open_level();
  assign(*decision, kNoClause);
  return std::nullopt;
}

std::optional<Lit> Solver::next_decision() {
  constexpr std::uint64_t kTicksPerPop = 8;
  while (!heap_.empty()) {
    ticks_ += kTicksPerPop;
    const Var var = heap_.pop();
    if (values_[Lit(var).code()] == Value::Unassigned) {
      return Lit(var, variables_[var].phase);
    }
  }
  if (guide_ == nullptr) {
    return std::nullopt;
  }
  return guide_->next_decision(level(), std::exchange(intact_for_guide_, level()));
}

void Solver::open_level() {
  level_starts_.push_back(static_cast<std::uint32_t>(trail_.size()));
}

void Solver::restart() {
  backtrack(static_cast<Level>(assumptions_.size()));
  ++restarts_;
  next_restart_ = conflicts_ + kRestartUnit * luby(restarts_ + 1);
}

}  // namespace gnomon::sat
