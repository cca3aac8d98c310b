// For each literal, the clauses that a world must meet if it needs that literal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "search/sat/literal.hpp"

namespace gnomon::ground {

class Requirements {
 public:
  using Id = std::uint32_t;
  static constexpr Id kNone = 0;

  void add_variable() { lists_.resize(lists_.size() + 2); }

  // One of the first `excuses` choices need only be true in the solver, not made true at the world.
  void add(sat::Lit head, sat::Lits choices, std::size_t excuses = 0) {
    const auto id = static_cast<Id>(entries_.size());
    entries_.push_back({static_cast<std::uint32_t>(choices_.size()),
                        static_cast<std::uint32_t>(choices.size()),
                        static_cast<std::uint32_t>(excuses)});
    choices_.insert(choices_.end(), choices.begin(), choices.end());
    List& list = lists_[head.code()];
    (list.first == kNone ? list.first : entries_[list.last].next) = id;
    list.last = id;
  }

  Id first(sat::Lit head) const { return lists_[head.code()].first; }
  Id next(Id id) const { return entries_[id].next; }
  // The best first.
  sat::Lits choices(Id id) const {
    return {choices_.data() + entries_[id].begin, entries_[id].size};
  }
  std::size_t excuses(Id id) const { return entries_[id].excuses; }

  std::size_t bytes() const {
    return lists_.capacity() * sizeof(List) + entries_.capacity() * sizeof(Entry) +
           choices_.capacity() * sizeof(sat::Lit);
  }

 private:
  struct List {
    Id first = kNone;
    Id last = kNone;
  };
  struct Entry {
    std::uint32_t begin = 0;
    std::uint32_t size = 0;
    std::uint32_t excuses = 0;
    Id next = kNone;
  };

  std::vector<List> lists_;
  std::vector<Entry> entries_ = {Entry()};
  std::vector<sat::Lit> choices_;
};

}  // namespace gnomon::ground
