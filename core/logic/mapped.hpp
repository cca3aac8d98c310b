// Emscripten's library has no std::ranges::transform.
#pragma once

#include <algorithm>
#include <type_traits>
#include <vector>

namespace gnomon {

// What `make` gives for each item. It is called in order.
template <typename Items, typename Make>
auto mapped(const Items& items, const Make& make) {
  std::vector<std::decay_t<decltype(make(*items.begin()))>> made;
  made.reserve(items.size());
  for (const auto& item : items) {
    made.push_back(make(item));
  }
  return made;
}

template <typename Item>
void add_once(std::vector<Item>& items, const Item& item) {
  if (std::find(items.begin(), items.end(), item) == items.end()) {
    items.push_back(item);
  }
}

}  // namespace gnomon
