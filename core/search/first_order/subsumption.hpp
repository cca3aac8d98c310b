// Subsumption, which drops a clause that holds an instance of another, and subsumption
// resolution, which cuts one literal from a clause that would do so but for that literal's sign.
#pragma once

#include <cstdint>
#include <vector>

#include "search/first_order/occurrences.hpp"
#include "search/first_order/term_index.hpp"
#include "search/first_order/workbench.hpp"

namespace gnomon::first_order {

// The same clause with its most telling literals first, which is how they are best matched.
FlatClause sorted_for_matching(const FlatClause& clause);

class Subsumption {
 public:
  explicit Subsumption(Workbench& bench);

  // Adds a clause, and appends those that it subsumes and those that it can shorten.
  void add(Kept& kept, Occurrences& occurrences, std::vector<Kept*>& subsumed,
           std::vector<Kept*>& shortened);

  Outcome simplify_by_units(Draft& draft);
  Outcome simplify_by_others(Draft& draft);

  std::size_t bytes() const { return units_.bytes() + others_.bytes() + worlds_.bytes(); }

 private:
  Outcome simplify(Draft& draft, TermIndex& index, const Features& features);
  Outcome simplify_at(Draft& draft, Term key, TermIndex& index, const Features& features);

  Workbench& bench_;
  // Each clause is filed under its first literal, or if it is empty under its world.
  TermIndex units_;
  TermIndex others_;
  TermIndex worlds_;
  Cells turned_;
  std::uint64_t queries_ = 0;
};

}  // namespace gnomon::first_order
