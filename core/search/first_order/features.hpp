// Feature vectors packed as bit sets. Instantiating a clause or adding literals to it only adds
// features, so a few word operations rule out most attempts at matching.
#pragma once

#include <cstdint>

#include "search/first_order/flat_clause.hpp"

namespace gnomon::first_order {

struct Features {
  std::uint64_t symbols = 0;
  // Each symbol together with its parent and its place there.
  std::uint64_t edges = 0;
  // Each literal's predicate together with its sign.
  std::uint32_t signed_heads = 0;
  std::uint32_t literals = 0;

  // One signed head may be missing, for subsumption resolution.
  bool may_embed_in(const Features& other) const {
    const std::uint32_t missing = signed_heads & ~other.signed_heads;
    return ((symbols & ~other.symbols) | (edges & ~other.edges) | (missing & (missing - 1))) == 0 &&
           literals <= other.literals;
  }
};

Features features_of(Term term);
Features features_of(const FlatClause& clause);

}  // namespace gnomon::first_order
