// For each symbol, the kept clauses that hold it. A new clause can simplify only those that hold
// its rarest symbol, and these lists cost far less to keep than an index of all subterms.
#pragma once

#include <span>
#include <vector>

#include "search/first_order/kept.hpp"

namespace gnomon::first_order {

class Occurrences {
 public:
  explicit Occurrences(Budget& budget) : budget_(budget) {}

  void insert(Kept& kept);
  // The clauses that may hold an instance of these cells. Lasts until the next query.
  const std::vector<Kept*>& candidates(std::span<const Cell> cells, const Features& features);

  std::size_t bytes() const;

 private:
  struct Entry {
    Features features;
    Kept* kept;
  };

  Budget& budget_;
  std::vector<std::vector<Entry>> lists_;
  std::size_t entries_ = 0;
  std::vector<Kept*> found_;
};

}  // namespace gnomon::first_order
