// The variables for the arrows between worlds, and the calculus's conditions on them.
#pragma once

#include <cstdint>
#include <vector>

#include "search/finite/order.hpp"

namespace gnomon::finite {

class Frame {
 public:
  Frame(const Specification& specification, const Domain& domain, const Order& order,
        std::uint32_t worlds, Clauses& clauses);

  // Every world is added before the conditions of any.
  void add_world();
  void add_conditions(WorldId world);

  // Whether `arrow` starts at `from`.
  Lit has(WorldId from, const Arrow& arrow) const;
  // In S5, with no other closed operator, every world can be taken to see every other.
  bool is_universal() const { return is_universal_; }

  const std::vector<Lit>& choices() const { return choices_; }
  // Leaves out most that follow from others.
  std::vector<Arrow> arrows(WorldId from, const Assignment& holds) const;

 private:
  // All the arrows of one operator from one world, in the order of their variables.
  std::vector<Arrow> all_arrows(Kind kind) const;
  GroupRange range_or_one(bool is_used, Group group) const;
  void add_place_conditions(WorldId world, const Arrow& arrow);
  void add_path_conditions(WorldId world, const Arrow& arrow);
  bool is_loop_required(WorldId world, const Arrow& arrow) const;
  bool is_implied(WorldId from, const Arrow& arrow, const Assignment& holds) const;

  const Specification& spec_;
  const Domain& domain_;
  const Order& order_;
  std::uint32_t worlds_;
  Clauses& clauses_;
  // The closed operators that the problem uses.
  std::vector<Kind> kinds_;
  bool is_universal_;
  // By world, and position in `kinds_`.
  std::vector<std::vector<std::vector<Lit>>> arrows_;
  std::vector<Lit> choices_;
};

}  // namespace gnomon::finite
