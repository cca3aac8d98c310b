// Keeps the clauses of a saturation simplified by each other: a new clause by the old ones, and
// the old ones by each that is kept.
#pragma once

#include <vector>

#include "search/first_order/demodulation.hpp"
#include "search/first_order/occurrences.hpp"
#include "search/first_order/subsumption.hpp"
#include "search/first_order/workbench.hpp"

namespace gnomon::first_order {

class Simplifier {
 public:
  explicit Simplifier(Workbench& bench);

  // These give false if the draft is redundant.
  // By unit clauses, which is quick enough for every clause derived.
  bool simplify_quickly(Draft& draft);
  // The rest, after simplify_quickly().
  bool simplify_further(Draft& draft);

  // Retires the clauses that this one simplifies, and appends copies of those still needed.
  // Gives those that it subsumes.
  std::vector<Kept*> add(Kept& kept, std::vector<Inference>& copies);

  std::size_t bytes() const;

 private:
  bool tidy_up(Draft& draft);

  Workbench& bench_;
  Occurrences occurrences_;
  Demodulation demodulation_;
  Subsumption subsumption_;
};

}  // namespace gnomon::first_order
