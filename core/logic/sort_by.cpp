#include "logic/sort_by.hpp"

#include <algorithm>
#include <numeric>

namespace gnomon {

std::vector<std::size_t> sorted_positions(
    std::size_t count, const std::function<bool(std::size_t, std::size_t)>& is_before) {
  std::vector<std::size_t> positions(count);
  std::iota(positions.begin(), positions.end(), 0);
  std::stable_sort(positions.begin(), positions.end(), std::cref(is_before));
  return positions;
}

}  // namespace gnomon
