// Numbers tuples densely, in the order in which they are first seen.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "evidence/model.hpp"

namespace gnomon::finite {

class TupleTable {
 public:
  struct Entry {
    std::uint32_t id;
    bool is_new;
  };

  Entry intern(const Tuple& tuple);
  // Valid until the next intern().
  std::span<const std::uint32_t> operator[](std::uint32_t id) const {
    return {items_.data() + starts_[id], items_.data() + starts_[id + 1]};
  }
  std::uint32_t size() const { return static_cast<std::uint32_t>(hashes_.size()); }
  std::size_t bytes() const;

 private:
  void grow();

  std::vector<std::uint32_t> items_;
  std::vector<std::uint32_t> starts_ = {0};
  std::vector<std::uint32_t> hashes_;
  // One more than an id, or 0 for a free slot.
  std::vector<std::uint32_t> slots_;
};

}  // namespace gnomon::finite
