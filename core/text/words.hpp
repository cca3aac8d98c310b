// Small pieces of English.
#pragma once

#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "logic/frames.hpp"

namespace gnomon {

inline std::string joined(const std::vector<std::string>& parts, const char* separator) {
  std::string text;
  for (const std::string& part : parts) {
    text += &part == parts.data() ? "" : separator;
    text += part;
  }
  return text;
}

struct ListStyle {
  std::string_view last_joint = "and";
  // A list of more than `most` items shows `kept` of them, and ends in "and 7 more".
  std::size_t most = 12;
  std::size_t kept = 11;
};
constexpr ListStyle kBriefList = {.most = 5, .kept = 3};
constexpr ListStyle kWholeList = {.most = std::numeric_limits<std::size_t>::max()};
constexpr ListStyle kChoices = {.last_joint = "or", .most = kWholeList.most};

// "a", "a and b", "a, b and c".
inline std::string listed(std::vector<std::string> items, ListStyle style = {}) {
  if (items.size() > style.most) {
    const std::size_t more = items.size() - style.kept;
    items.resize(style.kept);
    items.push_back(std::to_string(more) + " more");
  }
  std::string text;
  for (std::size_t place = 0; place < items.size(); ++place) {
    if (place > 0) {
      text += place + 1 == items.size() ? " " + std::string(style.last_joint) + " " : ", ";
    }
    text += items[place];
  }
  return text;
}

// "K, D, T, S4 or S5".
inline std::string listed_systems(ListStyle style = kChoices) {
  std::vector<std::string> names;
  for (const System& system : kSystems) {
    names.emplace_back(system.name);
  }
  return listed(names, style);
}

}  // namespace gnomon
