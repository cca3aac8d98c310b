// The attempts of a schedule take turns on a set of clauses. Each picks its premises, drops pure
// clauses, and saturates the rest under its own strategy, keeping its state between turns.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "search/first_order/definitions.hpp"
#include "search/first_order/relevance.hpp"
#include "search/first_order/saturation.hpp"
#include "search/first_order/schedule.hpp"

namespace gnomon::first_order {

class Attempts {
 public:
  // `sources` has a formula with the symbols of each source of premises. The last is the goal.
  Attempts(Store& store, Budget& budget, SaturationHost& host, Proof& proof,
           std::span<const Attempt> schedule, std::vector<Expr> sources);

  // All come before the first turn.
  void add(Premise premise);
  // Goes on for at most about `work`. Gives the step with the empty clause, once there is one.
  // The other attempts can go on after that.
  std::optional<StepId> take_turn(Work work);
  // Once a complete attempt has run out of clauses, no other can succeed.
  bool are_over() const { return are_over_; }
  std::size_t bytes() const;

 private:
  struct Run {
    std::unique_ptr<Saturation> saturation;
    Work spent = 0;
    bool is_over = false;
  };

  std::uint32_t goal_source() const { return sources_.size() - 1; }
  void make_room();
  void pass_turn();
  std::unique_ptr<Saturation> begin(const Attempt& attempt);
  std::vector<std::uint32_t> distances_for(const Attempt& attempt);
  const std::vector<Premise>& unfolded();

  Store& store_;
  Budget& budget_;
  SaturationHost& host_;
  Proof& proof_;
  std::span<const Attempt> schedule_;
  std::vector<Expr> sources_;

  std::vector<Premise> premises_;
  Work symbols_ = 0;
  std::optional<std::vector<Premise>> unfolded_;
  std::optional<Relevance> relevance_;

  std::vector<Run> runs_;
  std::size_t current_ = 0;
  Work rounds_ = 1;
  bool are_over_ = false;
};

}  // namespace gnomon::first_order
