#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

const Options kProofOnly{.only = "proof"};

TEST(Shadowing, CarriesVariablesAcrossOperators) {
  expect_all("proved",
             {
                 "forall x. B(a, t1, P(x)) |= B(a, t1, forall x. P(x))",
                 "B(a, t1, forall x. P(x)) |= forall x. B(a, t2, P(x))",
                 "exists x. B(a, t1, P(x)) |= B(a, t1, exists x. P(x))",
                 "forall x. Q(x) -> K(x, t1, P(x)), Q(c) |= exists y. B(y, t3, P(c) | r)",
                 "B(a, t1, p) | B(a, t1, q) |= B(a, t1, p | q)",
                 "forall t. A(t) -> B(a, t, p), A(t2) |= B(a, t5, p)",
                 "s < u, u < v, B(a, s, p), B(a, u, p -> q) |= B(a, v, q)",
                 "Common(t0, forall x. P(x)) |= K(a, t1, K(b, t2, Common(t3, P(c))))",
             },
             kProofOnly);
}

TEST(Shadowing, KeepsWitnessesAndAlternativesInside) {
  expect_all("refuted", {
                            "B(a, t1, exists x. P(x)) |= exists x. B(a, t1, P(x))",
                            "B(a, t1, P(c) | P(d)) |= exists x. B(a, t1, P(x))",
                            "c = d, B(a, t1, P(c)) |= B(a, t1, P(d))",
                        });
}

TEST(Shadowing, UsesEqualityOfAgentsAndOfNamesOnTheirWayIn) {
  expect_all("proved",
             {
                 "a = b, B(a, t1, p), B(b, t1, q) |= B(a, t2, p & q)",
                 "c = d, P(c), forall x. P(x) -> B(a, t1, Q(x)) |= B(a, t1, Q(c) & Q(d))",
                 "s = u, Intends(a, s, p & q) |= Intends(a, u, p)",
                 "B(a*, t1, p) |= B(a, t1, p)",
             },
             kProofOnly);
}

TEST(Shadowing, KnowsEachSystem) {
  expect_all("proved",
             {
                 "system: D\n[] forall x. P(x) |= <> P(c)",
                 "system: T\n[] [] forall x. P(x) |= P(c)",
                 "system: S4\n<> <> exists x. P(x) |= exists x. <> P(x)",
                 "system: S5\n<> forall x. [] P(x) |= [] P(c)",
                 "system: S5\n<> exists x. P(x) |= [] exists x. <> P(x)",
             },
             kProofOnly);
}

TEST(Shadowing, AnEndlessContextStarvesNoOther) {
  expect_all("proved",
             {"B(b, t1, P(c) & forall x. P(x) -> P(f(x))), B(b, t1, forall x. ~P(x) -> r) -> s, "
              "B(a, t1, forall x. Q(x)) |= B(b, t1, r) | B(a, t1, Q(c))"},
             kProofOnly);
}

TEST(Shadowing, FollowsTheGoalAmongEndlessPossibilities) {
  expect_all("proved",
             {"system: S4\n[]<><>P(c), []<>P(d), []((<><>P(c) <-> (q -> []<>p)) & []<>[][]Q(c)), "
              "[]q |= [][]<> exists x. <>p"},
             {.max_work = 2'000'000, .only = "proof"});
}

TEST(Shadowing, HasNoFixedDepth) {
  std::string premise = "forall x. P(x)";
  std::string goal = "P(c)";
  for (int depth = 0; depth < 100; ++depth) {
    premise = "B(a, t1, " + premise + ")";
    goal = "B(a, t2, " + goal + ")";
  }
  EXPECT_EQ(outcome_of(premise + " |= " + goal, kProofOnly).status(), "proved");
}

TEST(Shadowing, KeepsToItsJustification) {
  const std::string problem = "K(a, t1, p & q) |= K(a, t1, p)";
  EXPECT_EQ(outcome_of("by: knowledge-closure\n" + problem).status(), "proved");
  EXPECT_EQ(outcome_of("by: first-order\n" + problem, {.max_work = 1'000'000}).status(), "unknown");
  EXPECT_EQ(outcome_of("by: knowledge-true\n" + problem, {.max_work = 1'000'000}).status(),
            "unknown");
}

}  // namespace
}  // namespace gnomon::testing
