#include "search/finite/tuple_table.hpp"

#include <algorithm>

namespace gnomon::finite {

TupleTable::Entry TupleTable::intern(const Tuple& tuple) {
  if (2 * hashes_.size() >= slots_.size()) {
    grow();
  }
  const auto hash = static_cast<std::uint32_t>(TupleHash()(tuple));
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = hash & mask;
  for (; slots_[slot] != 0; slot = (slot + 1) & mask) {
    const std::uint32_t id = slots_[slot] - 1;
    if (hashes_[id] == hash &&
        std::equal(tuple.begin(), tuple.end(), (*this)[id].begin(), (*this)[id].end())) {
      return {id, false};
    }
  }
  items_.insert(items_.end(), tuple.begin(), tuple.end());
  starts_.push_back(static_cast<std::uint32_t>(items_.size()));
  hashes_.push_back(hash);
  slots_[slot] = size();
  return {size() - 1, true};
}

void TupleTable::grow() {
  slots_.assign(std::max<std::size_t>(64, 4 * hashes_.size()), 0);
  const std::size_t mask = slots_.size() - 1;
  for (std::uint32_t id = 0; id < size(); ++id) {
    std::size_t slot = hashes_[id] & mask;
    while (slots_[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    slots_[slot] = id + 1;
  }
}

std::size_t TupleTable::bytes() const {
  return (items_.capacity() + starts_.capacity() + hashes_.capacity() + slots_.size()) *
         sizeof(std::uint32_t);
}

}  // namespace gnomon::finite
