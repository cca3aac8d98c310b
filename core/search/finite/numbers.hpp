// The rationals that a model search has met, numbered, and the ones that it tries as elements.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "search/finite/specification.hpp"

namespace gnomon::finite {

using NumberId = std::uint32_t;

class Numbers {
 public:
  // Numeral i of the specification has id i.
  Numbers(Store& store, const Specification& specification, Budget& budget);
  ~Numbers();

  // The problem's own numbers, and `extra` others that its constants are likely to need, in rising
  // order. A larger `extra` only adds to them.
  std::vector<NumberId> candidates(std::size_t extra);

  // Negate ignores `right`. Nothing for a division by zero, or a result that is too long.
  std::optional<NumberId> calculate(Kind kind, NumberId left, NumberId right);
  int compare(NumberId left, NumberId right) const;
  Expr numeral_of(NumberId number) const;
  std::size_t bytes() const;

 private:
  struct Values;

  void add_ground_results(const Specification& specification);
  void add_candidate(std::optional<NumberId> number);
  void derive_candidates();

  Store& store_;
  Budget& budget_;
  KindSet kinds_;
  std::unique_ptr<Values> values_;
  std::vector<NumberId> candidates_;
  std::vector<bool> is_candidate_;
  std::size_t own_count_ = 0;
  // Candidates before this one have been combined with each other.
  std::size_t combined_ = 0;
};

}  // namespace gnomon::finite
