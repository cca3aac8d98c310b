#include "logic/sort_by.hpp"

#include <algorithm>
#include <numeric>

namespace gnomon {

std::vector<std::size_t> sorted_positions(
    std::size_t count, const Callback<bool(std::size_t, std::size_t)>& is_before) {
  std::vector<std::size_t> positions(count);
  std::iota(positions.begin(), positions.end(), 0);
  std::stable_sort(positions.begin(), positions.end(),
                   [&](std::size_t left, std::size_t right) { return is_before(left, right); });
  return positions;
}

}  // namespace gnomon
