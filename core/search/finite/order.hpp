// The variables for the order and the equality at each world, and their laws.
#pragma once

#include <cstdint>
#include <vector>

#include "search/finite/clauses.hpp"
#include "search/finite/domain.hpp"

namespace gnomon::finite {

class Order {
 public:
  Order(const Specification& specification, const Domain& domain, Clauses& clauses)
      : spec_(specification), domain_(domain), clauses_(clauses) {}

  void add_world();

  // For two elements of one group.
  Lit equal(WorldId world, ElementId left, ElementId right) const;
  // For two elements of one ordered group.
  Lit at_most(WorldId world, ElementId left, ElementId right) const;
  // The times that some world may put just before `time`, or hold equal to it.
  std::vector<ElementId> possible_predecessors(ElementId time) const;
  // The elements that some world may hold equal to `element`, apart from itself.
  std::vector<ElementId> possible_equals(ElementId element) const;

  // The variables that say what is equal at a world, and what each number is.
  std::vector<Lit> identities(WorldId world) const;

  const std::vector<Lit>& ties() const { return ties_; }
  std::vector<std::uint32_t> ranks(WorldId world, const Assignment& holds) const;

 private:
  // About a free element and an element of its group that comes before it.
  struct Pair {
    Lit equal = kFalse;
    Lit at_most = kFalse;
    Lit at_least = kFalse;
  };

  const Pair& pair(WorldId world, ElementId free, ElementId earlier) const;
  bool may_be_equal(ElementId left, ElementId right) const;
  Pair make_pair(ElementId free, ElementId earlier);
  void add_transitivity(WorldId world, Group group);
  void add_triangle(WorldId world, ElementId first, ElementId second, ElementId third);
  std::vector<std::vector<ElementId>> classes(WorldId world, Group group,
                                              const Assignment& holds) const;

  const Specification& spec_;
  const Domain& domain_;
  Clauses& clauses_;
  // By world, free element, and the earlier element's position in its group.
  std::vector<std::vector<std::vector<Pair>>> pairs_;
  std::vector<Lit> ties_;
};

}  // namespace gnomon::finite
