// The size of a model to look for, its elements, and what encoding it would cost.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "search/finite/numbers.hpp"
#include "search/finite/specification.hpp"

namespace gnomon::finite {

struct Size {
  std::uint32_t worlds = 1;
  // For each group: how many elements it has besides the problem's own moments and numbers.
  std::vector<std::uint32_t> extra;

  bool operator==(const Size&) const = default;
};

Size smallest_size(const Specification& specification);

// The elements of one group. The fixed ones come first, in the order that they have at every world;
// the rest are free to be anything, and so are interchangeable.
struct GroupRange {
  ElementId first;
  ElementId first_free;
  ElementId end;

  std::uint32_t size() const { return end - first; }
};

class Domain {
 public:
  Domain(const Specification& specification, Numbers& numbers, const Size& size);

  std::uint32_t size() const { return static_cast<std::uint32_t>(members_.size()); }
  const GroupRange& range(Group group) const { return ranges_[group]; }
  Group group_of(ElementId element) const { return members_[element].group; }
  bool is_fixed(ElementId element) const { return element < range(group_of(element)).first_free; }
  bool is_stretch(ElementId element) const { return members_[element].is_stretch; }
  std::optional<NumberId> number_of(ElementId element) const { return members_[element].number; }
  std::optional<ElementId> element_of(NumberId number) const;
  // For a position in the specification's functions: a constant that has no choice of element.
  std::optional<ElementId> fixed_value(std::uint32_t function) const;

 private:
  struct Member {
    Group group;
    std::optional<NumberId> number;
    bool is_stretch = false;
  };

  void add_moments(const Specification& specification);
  // Gives how many free elements the group of numbers is to have.
  std::uint32_t add_numbers(const Specification& specification, Numbers& numbers,
                            std::uint32_t extra);

  std::vector<Member> members_;
  std::vector<GroupRange> ranges_;
  std::unordered_map<NumberId, ElementId> numbers_;
  std::unordered_map<std::uint32_t, ElementId> fixed_values_;
};

// About how many clauses the encoding has.
double estimate_clauses(const Specification& specification, const Domain& domain,
                        std::uint32_t worlds);

}  // namespace gnomon::finite
