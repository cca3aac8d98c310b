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
  bool may_see(WorldId from, WorldId to) const {
    return !spec_.taste.worlds_in_line || to == from || to == from + 1;
  }
  bool is_universal() const { return spec_.is_one_cluster(); }
  const std::vector<Lit>& choices() const { return choices_; }
  // Leaves out most that follow from others.
  std::vector<Arrow> arrows(WorldId from, const Assignment& holds) const;

 private:
  // All the arrows of one operator from one world, in the order of their variables.
  std::vector<Arrow> all_arrows(const Modality& modality) const;
  std::size_t position_of(const Arrow& arrow) const;
  GroupRange range_or_one(bool is_used, Group group) const;
  void add_necessary_identity(WorldId world);
  void add_seriality(WorldId world);
  void add_place_conditions(WorldId world, const Arrow& arrow);
  void add_path_conditions(WorldId world, const Arrow& arrow);
  bool is_loop_required(WorldId world, const Arrow& arrow) const;
  bool is_implied(WorldId from, const Arrow& arrow, const Assignment& holds) const;

  const Specification& spec_;
  const Domain& domain_;
  const Order& order_;
  std::uint32_t worlds_;
  Clauses& clauses_;
  // By world, and position among the modalities.
  std::vector<std::vector<std::vector<Lit>>> arrows_;
  std::vector<Lit> choices_;
};

}  // namespace gnomon::finite
