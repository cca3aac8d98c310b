// One-way matching: of a term onto a term, and of a clause into a clause.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "logic/budget.hpp"
#include "search/first_order/flat_clause.hpp"

namespace gnomon::first_order {

constexpr std::size_t kNoLiteral = std::numeric_limits<std::size_t>::max();

class Matcher {
 public:
  explicit Matcher(Budget& budget) : budget_(budget) {}

  // Forgets all bindings, and makes room for pattern variables below the limit.
  void reset(std::uint32_t variable_limit);
  // Extends the bindings. After a failure they are unspecified.
  bool match(Term pattern, Term target);
  // Null for a variable that is not bound.
  Term binding(std::uint32_t variable) const { return bindings_[variable]; }
  // Appends the instance of a term whose variables are all bound, leaving sizes to be measured.
  void instantiate(Term pattern, Cells& out) const;

  // Whether an instance of `general` is part of `specific`, but for at most one proper literal
  // whose sign differs. It gives up on a pair that takes too long.
  bool embed(const FlatClause& general, const FlatClause& specific);
  // After embed(): the literal of `specific` whose sign differs, or kNoLiteral.
  std::size_t opposed_literal() const { return opposed_; }
  // Extends the bindings so that the world and the tags of `general` are among those of `specific`.
  bool embed_conditions(const FlatClause& general, const FlatClause& specific);

 private:
  bool start_embedding(const FlatClause& general, const FlatClause& specific, bool tags_only);
  bool embed_from(std::size_t index);
  bool embed_at(std::size_t index, std::size_t place);
  void undo(std::size_t trail_size);

  Budget& budget_;
  std::vector<Term> bindings_;
  std::vector<std::uint32_t> trail_;

  const FlatClause* general_ = nullptr;
  const FlatClause* specific_ = nullptr;
  std::vector<std::uint8_t> taken_;
  std::size_t opposed_ = kNoLiteral;
  std::size_t tries_left_ = 0;
  bool tags_only_ = false;
};

}  // namespace gnomon::first_order
