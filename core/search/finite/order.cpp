#include "search/finite/order.hpp"

#include <algorithm>
#include <array>

namespace gnomon::finite {

void Order::add_world() {
  const auto world = static_cast<WorldId>(pairs_.size());
  pairs_.emplace_back(domain_.size());
  for (Group group = 0; group < spec_.group_count; ++group) {
    if (!spec_.has_ties[group] && !spec_.is_ordered[group]) {
      continue;
    }
    const GroupRange& range = domain_.range(group);
    for (ElementId free = range.first_free; free < range.end; ++free) {
      for (ElementId earlier = range.first; earlier < free; ++earlier) {
        pairs_[world][free].push_back(make_pair(free, earlier));
      }
    }
    add_transitivity(world, group);
  }
}

bool Order::may_be_equal(ElementId left, ElementId right) const {
  const ElementId first = std::min(left, right);
  return spec_.has_ties[domain_.group_of(left)] && !domain_.is_fixed(std::max(left, right)) &&
         !domain_.is_stretch(first) && !(spec_.calculates() && domain_.number_of(first));
}

Order::Pair Order::make_pair(ElementId free, ElementId earlier) {
  Pair made;
  if (may_be_equal(free, earlier)) {
    made.equal = clauses_.fresh();
    ties_.push_back(made.equal);
  }
  if (!spec_.is_ordered[domain_.group_of(free)]) {
    return made;
  }
  made.at_most = clauses_.fresh();
  made.at_least = ~made.at_most;
  if (made.equal != kFalse) {
    made.at_least = clauses_.fresh();
    clauses_.add({made.at_most, made.at_least});
    clauses_.add({~made.at_most, ~made.at_least, made.equal});
    clauses_.add({~made.equal, made.at_most});
    clauses_.add({~made.equal, made.at_least});
  }
  return made;
}

void Order::add_transitivity(WorldId world, Group group) {
  const GroupRange& range = domain_.range(group);
  for (ElementId third = range.first_free; third < range.end; ++third) {
    for (ElementId second = range.first + 1; second < third; ++second) {
      const ElementId start = domain_.is_fixed(second) ? second - 1 : range.first;
      for (ElementId first = start; first < second; ++first) {
        add_triangle(world, first, second, third);
      }
    }
  }
}

void Order::add_triangle(WorldId world, ElementId first, ElementId second, ElementId third) {
  std::array<ElementId, 3> corners = {first, second, third};
  do {
    const auto [from, via, to] = corners;
    if (spec_.is_ordered[domain_.group_of(from)]) {
      clauses_.add(
          {~at_most(world, from, via), ~at_most(world, via, to), at_most(world, from, to)});
    } else if (from < to) {
      clauses_.add({~equal(world, from, via), ~equal(world, via, to), equal(world, from, to)});
    }
  } while (std::next_permutation(corners.begin(), corners.end()));
}

const Order::Pair& Order::pair(WorldId world, ElementId free, ElementId earlier) const {
  return pairs_[world][free][earlier - domain_.range(domain_.group_of(free)).first];
}

Lit Order::equal(WorldId world, ElementId left, ElementId right) const {
  if (left == right || !may_be_equal(left, right)) {
    return constant(left == right);
  }
  return pair(world, std::max(left, right), std::min(left, right)).equal;
}

Lit Order::at_most(WorldId world, ElementId left, ElementId right) const {
  if (left == right || domain_.is_fixed(std::max(left, right))) {
    return constant(left <= right);
  }
  return left > right ? pair(world, left, right).at_most : pair(world, right, left).at_least;
}

std::vector<ElementId> Order::possible_predecessors(ElementId time) const {
  const GroupRange& range = domain_.range(spec_.time_group);
  const bool is_fixed = domain_.is_fixed(time);
  std::vector<ElementId> found;
  if (is_fixed && time > range.first) {
    found.push_back(time - 1);
  }
  for (ElementId other = is_fixed ? range.first_free : range.first; other < range.end; ++other) {
    if (other != time) {
      found.push_back(other);
    }
  }
  return found;
}

std::vector<ElementId> Order::possible_equals(ElementId element) const {
  const Group group = domain_.group_of(element);
  if (!spec_.has_ties[group]) {
    return {};
  }
  const GroupRange& range = domain_.range(group);
  std::vector<ElementId> found;
  for (ElementId other = domain_.is_fixed(element) ? range.first_free : range.first;
       other < range.end; ++other) {
    if (other != element && may_be_equal(element, other)) {
      found.push_back(other);
    }
  }
  return found;
}

std::vector<Lit> Order::identities(WorldId world) const {
  std::vector<Lit> found;
  for (ElementId free = 0; free < domain_.size(); ++free) {
    for (const Pair& each : pairs_[world][free]) {
      found.push_back(each.equal);
      if (domain_.group_of(free) == spec_.number_group) {
        found.push_back(each.at_most);
      }
    }
  }
  return found;
}

// The classes of equal elements: in their order, if the group has one.
std::vector<std::vector<ElementId>> Order::classes(WorldId world, Group group,
                                                   const Assignment& holds) const {
  std::vector<std::vector<ElementId>> found;
  const GroupRange& range = domain_.range(group);
  for (ElementId element = range.first; element < range.end; ++element) {
    const auto comes_next = [&](const std::vector<ElementId>& others) {
      return holds(spec_.is_ordered[group] ? at_most(world, element, others[0])
                                           : equal(world, element, others[0]));
    };
    auto next = domain_.is_fixed(element) ? found.end()
                                          : std::find_if(found.begin(), found.end(), comes_next);
    if (next == found.end() || !holds(equal(world, element, next->front()))) {
      next = found.emplace(next);
    }
    next->push_back(element);
  }
  return found;
}

std::vector<std::uint32_t> Order::ranks(WorldId world, const Assignment& holds) const {
  std::vector<std::uint32_t> ranks(domain_.size());
  std::uint32_t next = 0;
  for (Group group = 0; group < spec_.group_count; ++group) {
    for (const std::vector<ElementId>& equals : classes(world, group, holds)) {
      for (ElementId element : equals) {
        ranks[element] = next;
      }
      ++next;
    }
  }
  return ranks;
}

}  // namespace gnomon::finite
