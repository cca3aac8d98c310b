// Relevance filtering, after Hoder and Voronkov's SInE: a premise is about its rarest symbols, and
// matters when one of them occurs in the goal or in a premise that matters.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "logic/budget.hpp"
#include "logic/store.hpp"

namespace gnomon::first_order {

constexpr std::uint32_t kUnrelated = std::numeric_limits<std::uint32_t>::max();

class Relevance {
 public:
  // The last of `formulas` is the goal, and the others are assumptions.
  Relevance(const Store& store, Args formulas, Budget& budget);

  // For each assumption, the steps from the goal to it, from 1, or kUnrelated. A premise is about
  // each symbol that is at most `tolerance_percent` as common as its rarest.
  std::vector<std::uint32_t> distances(std::uint32_t tolerance_percent) const;

 private:
  Budget& budget_;
  // The symbols of each assumption, and last of the goal, numbered densely.
  std::vector<std::vector<std::uint32_t>> symbols_;
  // For each symbol, the formulas that have it.
  std::vector<std::vector<std::uint32_t>> holders_;
};

}  // namespace gnomon::first_order
