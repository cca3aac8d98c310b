// The record of how each clause came about, from which a proof is built afterwards.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "search/sat/literal.hpp"

namespace gnomon::sat {

// Dense, and greater than the ids of the clause's antecedents.
using ClauseId = std::uint32_t;

class Derivations {
 public:
  ClauseId add(Lits clause, std::span<const ClauseId> antecedents) {
    literals_.insert(literals_.end(), clause.begin(), clause.end());
    antecedents_.insert(antecedents_.end(), antecedents.begin(), antecedents.end());
    starts_.push_back({literals_.size(), antecedents_.size()});
    return static_cast<ClauseId>(size() - 1);
  }

  Lits literals(ClauseId id) const {
    return {literals_.data() + starts_[id].literals, literals_.data() + starts_[id + 1].literals};
  }
  // None for a clause that was given. Otherwise, with the clause's literals false, each antecedent
  // in turn has one literal left, which becomes true, and the last has none.
  std::span<const ClauseId> antecedents(ClauseId id) const {
    return {antecedents_.data() + starts_[id].antecedents,
            antecedents_.data() + starts_[id + 1].antecedents};
  }

  // Those that `last` rests on, itself included, in rising order.
  std::vector<ClauseId> needed_for(ClauseId last) const {
    std::vector<bool> is_needed(last + 1);
    is_needed[last] = true;
    std::vector<ClauseId> needed;
    for (ClauseId id = last + 1; id-- > 0;) {
      if (is_needed[id]) {
        needed.push_back(id);
        for (ClauseId antecedent : antecedents(id)) {
          is_needed[antecedent] = true;
        }
      }
    }
    return {needed.rbegin(), needed.rend()};
  }

  std::size_t size() const { return starts_.size() - 1; }
  std::size_t bytes() const {
    return literals_.capacity() * sizeof(Lit) + antecedents_.capacity() * sizeof(ClauseId) +
           starts_.capacity() * sizeof(Start);
  }

 private:
  struct Start {
    std::size_t literals;
    std::size_t antecedents;
  };

  std::vector<Lit> literals_;
  std::vector<ClauseId> antecedents_;
  std::vector<Start> starts_ = {{0, 0}};
};

}  // namespace gnomon::sat
