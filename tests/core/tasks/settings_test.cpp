// `identity:` and `domains:` hold in every question that is asked on the way.
#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

TEST(Settings, IdentityIsNecessaryHoweverAnEquationArises) {
  expect_all("proved",
             {"a in [b], []P(a) |= []P(b)", "dusk <= t1, t1 <= dusk |= [](dusk < t2)",
              "n > 2 |= [](n > 2)", "n <= 2 |= [](n < 3)", "<>(n > 2) |= n > 1",
              "a <= b, b <= a, [k]P(a) |= [k]P(b)"},
             {.identity = "necessary"});
  expect_all("refuted",
             {"n > 2 |= [](n > 5)", "a < b |= [](a < b)", "dusk < t1 |= [](dusk < t1)",
              "a = b, []B(c, t1, P(a)) |= []B(c, t1, P(b))", "a = b, <>p |= B(c, t1, a = b)",
              "B(a, n, p), <>q |= []B(a, 3, p)"},
             {.identity = "necessary"});
}

TEST(Settings, HoldForAnswersAndCounterfactuals) {
  const std::string found =
      outcome_of("identity: necessary\na <= b\nb <= a\n[]P(a)\nfind x: []P(x)").text();
  EXPECT_NE(found.find("x = b"), std::string::npos) << found;
  expect_all("proved", {"identity: necessary\nq |= a = b ~> [](a = b)",
                        "domains: decreasing\n|= (<>Exists(a) & ~Exists(a)) ~> false"});
  expect_all("refuted", {"domains: cumulative\nExists(a) |= <>~Exists(a) ~> Exists(a)"});
}

TEST(Settings, BeliefIsConsistentWithWhatIsKnownLater) {
  expect_all("proved", {"system: Believes D\nB(a, t1, p) |= ~K(a, t2, ~p)",
                        "system: Believes D\nB(a, t1, p) |= ~Common(t2, ~p)"});
  expect_all("refuted", {"B(a, t1, p) |= ~K(a, t2, ~p)"});
}

TEST(Settings, ABoxCannotDenyTheCourseOfEvents) {
  const std::string laws = "horizon: 5\ne happens at 1\ne initiates f\n";
  for (const char* denial :
       {"[]Happens(d, 2)", "~<>Happens(e, 1)", "exists t. [][]Happens(d, t)"}) {
    const Outcome outcome = prove(laws + denial + "\nprove p", {.system = "T"}).at(0);
    EXPECT_NE(outcome.text().find("false in the course of events"), std::string::npos) << denial;
  }
  const Outcome symmetric = outcome_of(laws + "<>[]Happens(d, 2)\nprove p", {.system = "KB"});
  EXPECT_NE(symmetric.json().find("\"contradictory\""), std::string::npos);
  EXPECT_EQ(outcome_of(laws + "[]Happens(d, 2)\nprove p").status(), "refuted");
}

bool says_confused(const std::string& text) {
  return outcome_of(text).hints().find("contradict each other") != std::string::npos;
}

TEST(Confusion, IsNamedWhereAProofNeedsIt) {
  const std::string both = "seen: B(a, t1, p)\nlater: B(a, t2, ~p)\n";
  EXPECT_NE(outcome_of(both + "prove B(a, t2, q)").hints().find("assumptions seen and later"),
            std::string::npos);
  EXPECT_TRUE(says_confused(both + "r\nprove r & B(a, t3, p & ~p)"));
  EXPECT_TRUE(says_confused(both + "find x: B(a, t2, Q(x))"));
  EXPECT_TRUE(says_confused("K(b, t1, B(a, t1, p) & B(a, t1, ~p)) |= K(b, t1, B(a, t1, q))"));
  EXPECT_FALSE(says_confused(both + "prove B(a, t2, p | q)"));
  EXPECT_FALSE(says_confused(both + "prove B(a, t2, false)"));
  EXPECT_FALSE(says_confused(both + "B(a, t1, q)\nprove B(a, t2, q)"));
}

}  // namespace
}  // namespace gnomon::testing
