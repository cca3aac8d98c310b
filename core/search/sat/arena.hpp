// Clauses side by side in one array, so that propagation touches one cache line for most of them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "search/sat/derivations.hpp"
#include "search/sat/literal.hpp"

namespace gnomon::sat {

// A position in the arena.
using ClauseRef = std::uint32_t;
constexpr ClauseRef kNoClause = std::numeric_limits<ClauseRef>::max();

class Arena {
 public:
  ClauseRef add(Lits clause, ClauseId id) {
    const ClauseRef ref = end();
    words_.resize(ref + kHeader);
    words_.insert(words_.end(), clause.begin(), clause.end());
    set(ref, kSize, static_cast<std::uint32_t>(clause.size()));
    set(ref, kId, id);
    return ref;
  }

  std::span<Lit> literals(ClauseRef ref) { return {&words_[ref + kHeader], get(ref, kSize)}; }
  ClauseId id(ClauseRef ref) const { return get(ref, kId); }

  // The number of the last conflict that the clause took part in.
  std::uint32_t last_use(ClauseRef ref) const { return get(ref, kLastUse); }
  void set_last_use(ClauseRef ref, std::uint32_t conflict) { set(ref, kLastUse, conflict); }

  ClauseRef next(ClauseRef ref) const { return ref + kHeader + get(ref, kSize); }
  ClauseRef end() const { return static_cast<ClauseRef>(words_.size()); }
  std::size_t bytes() const { return words_.capacity() * sizeof(Lit); }

 private:
  enum Field : std::uint32_t { kId, kLastUse, kSize, kHeader };

  std::uint32_t get(ClauseRef ref, Field field) const { return words_[ref + field].code(); }
  void set(ClauseRef ref, Field field, std::uint32_t value) {
    words_[ref + field] = Lit::from_code(value);
  }

  std::vector<Lit> words_;
};

}  // namespace gnomon::sat
