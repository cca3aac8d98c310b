#include "search/fitch/derivation.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace gnomon::fitch {

Derivation::Derivation(const Book& book, RuleSet rules, Budget& budget)
    : book_(book), rules_(rules.within(book.rule_set())), budget_(budget), nodes_(1) {
  // Such a step is then no line: see pairs.hpp.
  if (!book.has_falsum) {
    rules_.allow(FitchRule::NotElim);
  }
}

std::span<const Node> Derivation::parts(Node node) const {
  return {parts_.data() + (*this)[node].first_part, (*this)[node].part_count};
}

Node Derivation::push(Derived derived, std::span<const Node> parts) {
  constexpr Work kPerNode = 4;
  budget_.spend(kPerNode);
  derived.first_part = static_cast<std::uint32_t>(parts_.size());
  derived.part_count = static_cast<std::uint32_t>(parts.size());
  parts_.insert(parts_.end(), parts.begin(), parts.end());
  nodes_.push_back(derived);
  return static_cast<Node>(nodes_.size() - 1);
}

Node Derivation::add(Expr formula, FitchRule rule, std::span<const Node> parts, Node header) {
  if (!rules_.has(rule) || std::find(parts.begin(), parts.end(), Node::None) != parts.end()) {
    return Node::None;
  }
  Derived derived{.formula = formula, .rule = rule};
  derived.world = (*this)[header].world;
  derived.rests_on = (*this)[header].rests_on;
  for (Node part : parts) {
    derived.rests_on |= (*this)[part].rests_on;
  }
  return push(derived, parts);
}

Node Derivation::suppose(Expr formula, std::size_t depth, std::size_t world, bool is_strict) {
  Derived derived{.formula = formula, .rule = FitchRule::Supposition, .is_strict = is_strict};
  derived.world = static_cast<std::uint8_t>(world);
  derived.rests_on = Suppositions{1} << depth;
  return push(derived, {});
}

Node Derivation::subproof(Node supposition, Node last) {
  if (last == Node::None) {
    return Node::None;
  }
  Derived derived = (*this)[supposition];
  derived.is_subproof = true;
  derived.rests_on = (*this)[last].rests_on & ~derived.rests_on;
  return push(derived, std::array{supposition, last});
}

bool Derivation::is_free_of(Node node, Node supposition) const {
  return (*this)[node].rests_on < (*this)[supposition].rests_on;
}

std::vector<Node> Derivation::ancestry(Node node) {
  last_visit_.resize(nodes_.size());
  ++visits_;
  std::vector<Node> found = {node};
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (Node part : parts(found[next])) {
      if (std::exchange(last_visit_[static_cast<std::size_t>(part)], visits_) != visits_) {
        found.push_back(part);
      }
    }
  }
  return found;
}

}  // namespace gnomon::fitch
