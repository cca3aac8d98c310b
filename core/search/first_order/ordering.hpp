// The Knuth-Bendix ordering, which says which way equations rewrite and which literals go first.
#pragma once

#include <cstdint>
#include <vector>

#include "search/first_order/flat_clause.hpp"
#include "search/first_order/signature.hpp"

namespace gnomon::first_order {

class Ordering {
 public:
  Ordering(const Signature& signature, Budget& budget, LiteralOrder literal_order)
      : signature_(signature), budget_(budget), literal_order_(literal_order) {}

  Order compare(Term left, Term right);
  // Two literals of one clause.
  Order compare(const FlatClause& clause, const FlatLiteral& left, const FlatLiteral& right);

 private:
  // Whether each term has some variable more often than the other.
  struct Surplus {
    bool left = false;
    bool right = false;
  };

  std::int64_t tally(Term term, int sign);
  void settle(Term term, Surplus& surplus);
  Order compare_with_equation(Term atom, Term equation);
  Order compare_equations(Term left, bool left_positive, Term right, bool right_positive);

  const Signature& signature_;
  Budget& budget_;
  LiteralOrder literal_order_;
  // For each variable, its occurrences on the left less those on the right. All zero at rest.
  std::vector<int> balance_;
};

}  // namespace gnomon::first_order
