// Derivations as a graph. The search adds to it freely, and only what the result cites becomes
// lines.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "evidence/fitch/book.hpp"
#include "logic/budget.hpp"

namespace gnomon::fitch {

// Whatever cites None is None, so a failure needs no test until it matters.
enum class Node : std::uint32_t { None };

// A bit for each open supposition, the outermost lowest.
using Suppositions = std::uint64_t;
constexpr std::size_t kMostSuppositions = 63;

struct Derived {
  Expr formula;
  FitchRule rule;
  // Its parts are then the supposition and the last line.
  bool is_subproof;
  bool is_strict;
  // How many strict subproofs it stands in.
  std::uint8_t world;
  Suppositions rests_on;
  std::uint32_t first_part;
  std::uint32_t part_count;
};

class Derivation {
 public:
  Derivation(const Book& book, RuleSet rules, Budget& budget);

  const Derived& operator[](Node node) const { return nodes_[static_cast<std::size_t>(node)]; }
  // Valid until the next node is added.
  std::span<const Node> parts(Node node) const;
  const Book& book() const { return book_; }
  bool allows(FitchRule rule) const { return rules_.has(rule); }

  // `header` is the supposition that opened the world, or None at the actual one.
  Node add(Expr formula, FitchRule rule, std::span<const Node> parts, Node header);
  Node suppose(Expr formula, std::size_t depth, std::size_t world, bool is_strict);
  Node subproof(Node supposition, Node last);

  // Whether it can stand outside the subproof of this supposition.
  bool is_free_of(Node node, Node supposition) const;
  // Each node that it cites, and itself, once.
  std::vector<Node> ancestry(Node node);

 private:
  Node push(Derived derived, std::span<const Node> parts);

  const Book& book_;
  RuleSet rules_;
  Budget& budget_;
  std::vector<Derived> nodes_;
  std::vector<Node> parts_;
  std::vector<std::uint32_t> last_visit_;
  std::uint32_t visits_ = 0;
};

}  // namespace gnomon::fitch
