#include "search/first_order/ordering.hpp"

#include <array>

namespace gnomon::first_order {

namespace {

Order reversed(Order order) {
  if (order == Order::Less) {
    return Order::Greater;
  }
  return order == Order::Greater ? Order::Less : order;
}

}  // namespace

// Gives the term's weight.
std::int64_t Ordering::tally(Term term, int sign) {
  std::int64_t weight = 0;
  for (const Cell& cell : cells_of(term)) {
    if (!is_variable(&cell)) {
      weight += signature_[cell.head].weight;
      continue;
    }
    const std::uint32_t number = variable_number(&cell);
    if (number >= balance_.size()) {
      balance_.resize(number + 1);
    }
    balance_[number] += sign;
    ++weight;
  }
  return weight;
}

void Ordering::settle(Term term, Surplus& surplus) {
  for (const Cell& cell : cells_of(term)) {
    if (is_variable(&cell)) {
      int& balance = balance_[variable_number(&cell)];
      surplus.left |= balance > 0;
      surplus.right |= balance < 0;
      balance = 0;
    }
  }
}

Order Ordering::compare(Term left, Term right) {
  if (same_term(left, right)) {
    return Order::Equal;
  }
  Surplus surplus;
  while (true) {
    budget_.spend(2 + (left->size + right->size) / 2);
    const std::int64_t lead = tally(left, 1) - tally(right, -1);
    settle(left, surplus);
    settle(right, surplus);
    if ((surplus.left && surplus.right) ||
        (lead == 0 && (is_variable(left) || is_variable(right)))) {
      return Order::Incomparable;
    }
    if (lead != 0 || left->head != right->head) {
      const bool left_wins =
          lead != 0 ? lead > 0
                    : signature_[left->head].precedence > signature_[right->head].precedence;
      if (left_wins ? surplus.right : surplus.left) {
        return Order::Incomparable;
      }
      return left_wins ? Order::Greater : Order::Less;
    }
    // The first arguments that differ decide.
    for (++left, ++right; same_term(left, right); right = after(right)) {
      left = after(left);
    }
  }
}

Order Ordering::compare(const FlatClause& clause, const FlatLiteral& left,
                        const FlatLiteral& right) {
  const Term left_atom = clause.atom(left);
  const Term right_atom = clause.atom(right);
  const Level left_level = signature_[left_atom->head].level;
  const Level right_level = signature_[right_atom->head].level;
  if (literal_order_ == LiteralOrder::Uniform &&
      is_equation(left_atom) != is_equation(right_atom)) {
    return is_equation(right_atom) ? compare_with_equation(left_atom, right_atom)
                                   : reversed(compare_with_equation(right_atom, left_atom));
  }
  if (literal_order_ != LiteralOrder::Uniform && left_level != right_level) {
    return left_level > right_level ? Order::Greater : Order::Less;
  }
  if (left_level == Level::Equation) {
    return compare_equations(left_atom, left.positive, right_atom, right.positive);
  }
  if (literal_order_ == LiteralOrder::Predicates && left_atom->head != right_atom->head) {
    return signature_[left_atom->head].precedence > signature_[right_atom->head].precedence
               ? Order::Greater
               : Order::Less;
  }
  return compare(left_atom, right_atom);
}

Order Ordering::compare_with_equation(Term atom, Term equation) {
  const Order left = compare(atom, left_side(equation));
  const Order right = compare(atom, right_side(equation));
  if (left == Order::Less || right == Order::Less) {
    return Order::Less;
  }
  return left == right ? left : Order::Incomparable;
}

// As multisets: {s, t} for `s = t`, and {s, s, t, t} for `s != t`.
Order Ordering::compare_equations(Term left, bool left_positive, Term right, bool right_positive) {
  const std::array<Term, 2> left_sides{left_side(left), right_side(left)};
  const std::array<Term, 2> right_sides{left_side(right), right_side(right)};
  std::array<int, 2> left_copies{};
  std::array<int, 2> right_copies{};
  left_copies.fill(left_positive ? 1 : 2);
  right_copies.fill(right_positive ? 1 : 2);

  std::array<std::array<Order, 2>, 2> orders{};
  for (int i : {0, 1}) {
    for (int j : {0, 1}) {
      orders[i][j] = compare(left_sides[i], right_sides[j]);
      if (orders[i][j] == Order::Equal) {
        const int shared = std::min(left_copies[i], right_copies[j]);
        left_copies[i] -= shared;
        right_copies[j] -= shared;
      }
    }
  }
  bool greater = true;
  bool less = true;
  for (int i : {0, 1}) {
    bool right_is_covered = right_copies[i] == 0;
    bool left_is_covered = left_copies[i] == 0;
    for (int j : {0, 1}) {
      right_is_covered |= left_copies[j] > 0 && orders[j][i] == Order::Greater;
      left_is_covered |= right_copies[j] > 0 && orders[i][j] == Order::Less;
    }
    greater &= right_is_covered;
    less &= left_is_covered;
  }
  if (greater == less) {
    return greater ? Order::Equal : Order::Incomparable;
  }
  return greater ? Order::Greater : Order::Less;
}

}  // namespace gnomon::first_order
