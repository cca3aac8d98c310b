// The sorts: things, times, numbers, and lists of them.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace gnomon {

// What searches and models tell apart. To them all lists are alike.
enum class Category : std::uint8_t { Thing, Time, Number, List };

inline constexpr std::array kCategories = {Category::Thing, Category::Time, Category::Number,
                                           Category::List};

struct Sort {
  // Never List.
  Category base = Category::Thing;
  // 1 for lists of the base, 2 for lists of such lists, and so on.
  std::uint8_t depth = 0;

  Category category() const { return depth > 0 ? Category::List : base; }
  bool operator==(const Sort&) const = default;
  bool operator<(Sort other) const {
    return base != other.base ? base < other.base : depth < other.depth;
  }
};

constexpr Sort kThing{Category::Thing};
constexpr Sort kTime{Category::Time};
constexpr Sort kNumber{Category::Number};
constexpr std::uint8_t kDeepestSort = 8;

// These names are stable: results have them.
inline std::string_view name_of(Category category) {
  constexpr std::array<std::string_view, 4> kNames = {"thing", "time", "number", "list"};
  return kNames[static_cast<std::size_t>(category)];
}

// As in "time" and "list of lists of numbers".
inline std::string name_of(Sort sort) {
  std::string name;
  for (std::uint8_t level = 0; level < sort.depth; ++level) {
    name += level == 0 ? "list of " : "lists of ";
  }
  return name + std::string(name_of(sort.base)) + (sort.depth > 0 ? "s" : "");
}

}  // namespace gnomon
