// A stable sort for all but the inner loops. Each use of std::sort adds kilobytes to the download.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "logic/callback.hpp"

namespace gnomon {

// The positions from 0 to below `count`, in order.
std::vector<std::size_t> sorted_positions(
    std::size_t count, const Callback<bool(std::size_t, std::size_t)>& is_before);

template <typename Item, typename IsBefore = std::less<>>
void sort_by(std::vector<Item>& items, const IsBefore& is_before = {}) {
  const auto is_earlier = [&](std::size_t left, std::size_t right) {
    return is_before(items[left], items[right]);
  };
  std::vector<Item> sorted;
  sorted.reserve(items.size());
  for (const std::size_t position : sorted_positions(items.size(), is_earlier)) {
    sorted.push_back(std::move(items[position]));
  }
  items = std::move(sorted);
}

}  // namespace gnomon
