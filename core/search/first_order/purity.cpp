#include "search/first_order/purity.hpp"

#include <cstdint>
#include <unordered_map>

namespace gnomon::first_order {
namespace {

struct Uses {
  std::vector<std::uint32_t> clauses;
  // Those that are still in.
  std::size_t left = 0;
};

std::uint32_t signed_symbol(const Store& store, Literal literal) {
  return 2 * index_of(store.head(literal.atom)) + (literal.positive ? 1 : 0);
}

}  // namespace

std::vector<bool> pure_clauses(const Store& store, const std::vector<const Clause*>& clauses,
                               Budget& budget) {
  std::unordered_map<std::uint32_t, Uses> uses;
  std::vector<std::uint32_t> to_test;
  for (std::uint32_t index = 0; index < clauses.size(); ++index) {
    for (const Literal& literal : clauses[index]->literals) {
      budget.spend(6);
      if (is_named(store.kind(literal.atom))) {
        Uses& own = uses[signed_symbol(store, literal)];
        own.clauses.push_back(index);
        if (own.left++ == 0) {
          to_test.push_back(signed_symbol(store, literal));
        }
      }
    }
  }
  std::vector<bool> is_pure(clauses.size());
  while (!to_test.empty()) {
    const std::uint32_t key = to_test.back();
    to_test.pop_back();
    if (uses[key ^ 1].left > 0) {
      continue;
    }
    for (std::uint32_t index : uses[key].clauses) {
      if (is_pure[index]) {
        continue;
      }
      is_pure[index] = true;
      for (const Literal& literal : clauses[index]->literals) {
        budget.spend(3);
        if (is_named(store.kind(literal.atom)) && --uses[signed_symbol(store, literal)].left == 0) {
          to_test.push_back(signed_symbol(store, ~literal));
        }
      }
    }
  }
  return is_pure;
}

}  // namespace gnomon::first_order
