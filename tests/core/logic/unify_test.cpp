#include "logic/unify.hpp"

#include <gtest/gtest.h>

#include <random>

namespace gnomon {
namespace {

constexpr std::uint32_t kVariables = 4;

Expr random_term(Store& store, std::mt19937& random, int depth, bool is_ground) {
  const auto part = [&] { return random_term(store, random, depth - 1, is_ground); };
  const auto choice = random() % (depth > 0 ? 5 : 3);
  if (choice < 2 && !is_ground) {
    return store.variable(random() % kVariables);
  }
  if (choice < 3) {
    return store.named(Kind::Function, random() % 2 == 0 ? "a" : "b");
  }
  const std::vector<Expr> args = choice == 3 ? std::vector{part()} : std::vector{part(), part()};
  return store.named(Kind::Function, "f", args);
}

TEST(Unifier, FindsAMostGeneralUnifierOrChangesNothing) {
  Store store;
  std::mt19937 random(1);
  int unified = 0;
  for (int round = 0; round < 3000; ++round) {
    const Expr left = random_term(store, random, 3, false);
    const Expr right = random_term(store, random, 3, false);
    Substitution some;
    for (std::uint32_t variable = 0; variable < kVariables; ++variable) {
      some.bind(variable, random_term(store, random, 1, true));
    }
    const bool some_unifies = substitute(store, left, some) == substitute(store, right, some);
    Unifier unifier(store);
    if (!unifier.unify(left, right)) {
      EXPECT_FALSE(some_unifies);
      EXPECT_EQ(unifier.apply(left), left);
      continue;
    }
    ++unified;
    EXPECT_EQ(unifier.apply(left), unifier.apply(right));
    Substitution further;
    EXPECT_TRUE(!some_unifies ||
                match(store, unifier.apply(left), substitute(store, left, some), further));
  }
  EXPECT_GT(unified, 500);
}

}  // namespace
}  // namespace gnomon
