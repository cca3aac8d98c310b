// Small pieces of English.
#pragma once

#include <string>
#include <vector>

namespace gnomon {

// "a", "a and b", "a, b and c". A long list is cut short.
inline std::string listed(std::vector<std::string> items, const std::string& last_joint = "and") {
  constexpr std::size_t kMostItems = 12;
  if (items.size() > kMostItems) {
    const std::size_t more = items.size() - (kMostItems - 1);
    items.resize(kMostItems - 1);
    items.push_back(std::to_string(more) + " more");
  }
  std::string text;
  for (std::size_t place = 0; place < items.size(); ++place) {
    if (place > 0) {
      text += place + 1 == items.size() ? " " + last_joint + " " : ", ";
    }
    text += items[place];
  }
  return text;
}

}  // namespace gnomon
