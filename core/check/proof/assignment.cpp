#include "check/proof/assignment.hpp"

#include <algorithm>

#include "logic/constants.hpp"

namespace gnomon {

Literal Assignment::normal(Literal literal) {
  literal = without_negations(store_, literal);
  if (store_.kind(literal.atom) == Kind::Equal) {
    const Args sides = store_.args(literal.atom);
    if (sides[1] < sides[0]) {
      literal.atom = store_.make(Kind::Equal, {sides[1], sides[0]});
    }
  }
  return literal;
}

Assignment::Entry& Assignment::entry(Expr atom, Side side) {
  const std::size_t position = std::size_t{index_of(atom)} * 2 + (side == Side::Tag ? 1 : 0);
  if (position >= entries_.size()) {
    entries_.resize(store_.expr_count() * 2);
  }
  return entries_[position];
}

bool Assignment::falsify(std::span<const Literal> literals, std::span<const Literal> tags) {
  ++round_;
  for (Side side : {Side::Literal, Side::Tag}) {
    for (const Literal& literal : side == Side::Tag ? tags : literals) {
      if (value(literal, side) == true) {
        return false;
      }
      make_true(~literal, side);
    }
  }
  return true;
}

void Assignment::make_true(Literal literal, Side side) {
  literal = normal(literal);
  entry(literal.atom, side) = {round_, literal.positive};
}

std::optional<bool> Assignment::value(Literal literal, Side side) {
  literal = normal(literal);
  const Entry& known = entry(literal.atom, side);
  if (known.round == round_) {
    return known.value == literal.positive;
  }
  return plain_value(store_, literal, calculus_);
}

bool Assignment::are_false(std::span<const Literal> literals, Side side) {
  return std::all_of(literals.begin(), literals.end(),
                     [&](Literal literal) { return is_false(literal, side); });
}

}  // namespace gnomon
