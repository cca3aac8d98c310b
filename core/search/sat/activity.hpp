// VSIDS: a heap of variables, with those of recent conflicts on top.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "search/sat/literal.hpp"

namespace gnomon::sat {

class ActivityHeap {
 public:
  void add_variable();

  bool empty() const { return heap_.empty(); }
  void insert(Var var);
  // Of equally active variables, the oldest.
  Var pop();
  void clear();

  void bump(Var var);
  // Makes later bumps count for more.
  void decay();

 private:
  static constexpr std::uint32_t kAbsent = std::numeric_limits<std::uint32_t>::max();

  bool before(Var left, Var right) const;
  void place(Var var, std::size_t position);
  void sift_up(Var var, std::size_t position);
  void sift_down(Var var, std::size_t position);

  std::vector<double> activities_;
  std::vector<std::uint32_t> positions_;
  std::vector<Var> heap_;
  double increment_ = 1;
};

}  // namespace gnomon::sat
