#include "search/first_order/features.hpp"

namespace gnomon::first_order {
namespace {

std::uint64_t bit_for(std::uint32_t key) {
  return std::uint64_t{1} << (key * 0x9E3779B1U >> 26);
}

void add_features(Term term, Features& features) {
  for (const Cell& cell : cells_of(term)) {
    if (is_variable(&cell)) {
      continue;
    }
    const auto head = static_cast<std::uint32_t>(cell.head);
    features.symbols |= std::uint64_t{1} << (head % 64);
    std::uint32_t place = head * 7919;
    for (Term arg = &cell + 1; arg != after(&cell); arg = after(arg)) {
      if (!is_variable(arg)) {
        features.edges |= bit_for(place + static_cast<std::uint32_t>(arg->head));
      }
      // An equation may match either way round.
      place += is_equation(&cell) ? 0 : 613;
    }
  }
}

}  // namespace

Features features_of(Term term) {
  Features features;
  add_features(term, features);
  return features;
}

Features features_of(const FlatClause& clause) {
  Features features;
  for (const FlatLiteral& literal : clause.literals) {
    const Term atom = clause.atom(literal);
    add_features(atom, features);
    features.signed_heads |= 1U << ((2 * atom->head + (literal.positive ? 1 : 0)) % 32);
  }
  features.literals = static_cast<std::uint32_t>(clause.literals.size());
  return features;
}

}  // namespace gnomon::first_order
