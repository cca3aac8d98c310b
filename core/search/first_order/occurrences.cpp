#include "search/first_order/occurrences.hpp"

namespace gnomon::first_order {

void Occurrences::insert(Kept& kept) {
  budget_.spend(2 * kept.clause.cells.size());
  for (const Cell& cell : kept.clause.cells) {
    if (is_variable(&cell)) {
      continue;
    }
    if (static_cast<std::size_t>(cell.head) >= lists_.size()) {
      lists_.resize(cell.head + 1);
    }
    std::vector<Entry>& list = lists_[cell.head];
    if (list.empty() || list.back().kept != &kept) {
      list.push_back({kept.features, &kept});
      ++entries_;
    }
  }
}

const std::vector<Kept*>& Occurrences::candidates(std::span<const Cell> cells,
                                                  const Features& features) {
  found_.clear();
  std::vector<Entry>* shortest = nullptr;
  for (const Cell& cell : cells) {
    if (is_variable(&cell)) {
      continue;
    }
    if (static_cast<std::size_t>(cell.head) >= lists_.size()) {
      return found_;
    }
    if (shortest == nullptr || lists_[cell.head].size() < shortest->size()) {
      shortest = &lists_[cell.head];
    }
  }
  if (shortest == nullptr) {
    return found_;
  }
  std::vector<Entry>& list = *shortest;
  budget_.spend(2 + list.size() / 5);
  for (std::size_t i = 0; i < list.size();) {
    if (!features.may_embed_in(list[i].features)) {
      ++i;
    } else if (list[i].kept->state != State::Retired) {
      found_.push_back(list[i++].kept);
    } else {
      list[i] = list.back();
      list.pop_back();
    }
  }
  budget_.spend(found_.size());
  return found_;
}

std::size_t Occurrences::bytes() const {
  return lists_.capacity() * sizeof(std::vector<Entry>) + entries_ * sizeof(Entry) * 3 / 2;
}

}  // namespace gnomon::first_order
