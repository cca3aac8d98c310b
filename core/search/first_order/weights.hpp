// Clause weights: how unpromising a clause looks to each queue of a strategy.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "search/first_order/kept.hpp"
#include "search/first_order/strategy.hpp"

namespace gnomon::first_order {

using Weights = std::array<std::uint64_t, kQueues>;

class Scales {
 public:
  Scales(const Signature& signature, const Strategy& strategy, Budget& budget);

  // Its ground terms become goal terms.
  void note_goal(const FlatClause& clause);
  Weights weigh(const Draft& draft);

 private:
  enum Sort : std::uint8_t { kSymbol, kGoalSymbol, kVariable, kSorts };
  enum Novelty : std::uint8_t { kNew, kRepeat, kGoalTerm, kNovelties };

  Sort sort_of(Term cell) const;
  void hash_terms(const FlatClause& clause);
  Novelty novelty_of(const FlatClause& clause, Term term);
  Weights weigh_atom(const FlatClause& clause, Term atom);

  const Signature& signature_;
  const Strategy& strategy_;
  Budget& budget_;
  // What one cell adds, in hundredths.
  std::array<std::array<std::array<std::uint32_t, kQueues>, kSorts>, kNovelties> prices_{};
  bool looks_at_terms_ = false;

  // By position in the clause at hand.
  std::vector<std::uint32_t> hashes_;
  // Hashes, each in the slot that it gives. A collision only makes a weight a little off.
  std::vector<std::uint32_t> goal_terms_;
  std::vector<std::uint32_t> seen_terms_;
  // Mixed into seen_terms_, which then need not be cleared for each clause.
  std::uint32_t clauses_weighed_ = 0;
};

}  // namespace gnomon::first_order
