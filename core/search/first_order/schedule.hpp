// The strategies that take turns on a first-order problem. Most problems that can be solved at all
// fall quickly to some strategy, so several unlike ones do better than any one.
#pragma once

#include <cstdint>
#include <span>

#include "search/first_order/strategy.hpp"

namespace gnomon::first_order {

struct Attempt {
  Strategy strategy;
  // Its share of the work.
  std::uint8_t share = 1;
  // See Relevance. With no tolerance, all premises are taken, and taken as equally near.
  std::uint16_t tolerance_percent = 0;
  // Premises further from the goal than this are left out. Incomplete, unless it is zero.
  std::uint8_t most_distance = 0;
  bool unfolds_definitions = false;

  bool is_complete() const {
    return strategy.is_complete() && most_distance == 0 && !unfolds_definitions;
  }
};

// At least one is complete.
std::span<const Attempt> default_schedule();

}  // namespace gnomon::first_order
