// Demodulation: unit equations rewrite other clauses towards smaller terms.
#pragma once

#include <vector>

#include "search/first_order/occurrences.hpp"
#include "search/first_order/term_index.hpp"
#include "search/first_order/workbench.hpp"

namespace gnomon::first_order {

// Whether the equation with a side at `rule` rewrites this position. If so, the bench's scratch
// holds the new term, and its matcher the substitution.
bool rewrites(Workbench& bench, Site rule, const FlatClause& clause, Position position);

class Demodulation {
 public:
  explicit Demodulation(Workbench& bench) : bench_(bench), rules_(bench.budget) {}

  // If the clause is a unit equation, makes it a rule and appends the clauses that it rewrites.
  void add(Kept& kept, Occurrences& occurrences, std::vector<Kept*>& rewritten);
  // Rewrites until no rule applies.
  Outcome simplify(Draft& draft);

  std::size_t bytes() const { return rules_.bytes(); }

 private:
  bool heads_a_rule(Head head) const {
    return static_cast<std::size_t>(head) < rule_heads_.size() && rule_heads_[head] != 0;
  }
  bool rewrites_somewhere(Site rule, const FlatClause& clause);
  bool rewrite_at(Draft& draft, Position position);

  Workbench& bench_;
  TermIndex rules_;
  std::vector<std::uint8_t> rule_heads_;
};

}  // namespace gnomon::first_order
