// The truth values that would make a step's conclusion false. Every rule is checked by showing
// that its premises cannot hold under them.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "logic/calculus.hpp"
#include "logic/clause.hpp"

namespace gnomon {

class Assignment {
 public:
  // A literal speaks of its clause's world, and a tag of the world outside.
  enum class Side { Literal, Tag };

  Assignment(Store& store, Calculus calculus) : store_(store), calculus_(calculus) {}

  // Forgets all, and makes these false. Returns false if they cannot all be.
  bool falsify(std::span<const Literal> literals, std::span<const Literal> tags);
  void make_true(Literal literal, Side side);

  std::optional<bool> value(Literal literal, Side side);
  bool is_false(Literal literal, Side side = Side::Literal) {
    return value(literal, side) == false;
  }
  bool are_false(std::span<const Literal> literals, Side side);

  // Without leading negations, and with the sides of an equation in a fixed order.
  Literal normal(Literal literal);

 private:
  struct Entry {
    std::uint32_t round = 0;
    bool value = false;
  };

  Entry& entry(Expr atom, Side side);

  Store& store_;
  Calculus calculus_;
  std::vector<Entry> entries_;
  std::uint32_t round_ = 0;
};

}  // namespace gnomon
