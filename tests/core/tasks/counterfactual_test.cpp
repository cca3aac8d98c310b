#include <array>
#include <memory>
#include <random>

#include "check/check.hpp"
#include "ethics/solve.hpp"
#include "evidence/counterfactual.hpp"
#include "tasks/decide.hpp"
#include "text/read.hpp"
#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

TEST(Counterfactuals, SetAsideWhatDeniesTheSupposition) {
  expect_all("proved", {
                           "p -> q, ~p |= p ~> q",
                           "forall x. Waters(x) -> Grows(x), ~Waters(fern) |= "
                           "Waters(fern) ~> Grows(fern)",
                           "Tall(a), ~Tall(b), a != b |= a = b ~> Tall(b)",
                           "x = 3, y = 2 * x |= x = 4 ~> y = 8",
                           "|= p & ~p ~> q",
                           "p, ~p, q -> r |= q ~> r",
                           "~B(a, t1, p), B(a, t1, p -> q) |= B(a, t1, p) ~> B(a, t1, q)",
                       });
  expect_all("refuted", {
                            "~p |= p ~> q",
                            "p -> q, ~p |= p ~> r",
                            "p -> q, ~p |= p ~> false",
                            "(p -> q) & ~p |= p ~> q",
                            "p, ~p |= q ~> r",
                            "q |= p ~> r",
                            "x = 3, y = 2 * x |= x = 4 ~> y = 9",
                        });
}

TEST(Counterfactuals, ChooseAmongWhatAnAttitudeHolds) {
  expect_all("proved",
             {
                 "B(a, t1, p -> q), B(a, t1, ~p) |= B(a, t2, p ~> q)",
                 "B(a, t1, p -> q) & B(a, t1, ~p) |= B(a, t1, p ~> q)",
                 "Common(t1, p -> q), K(b, t1, ~p) |= K(a, t1, B(b, t1, p ~> q))",
                 "B(a, t1, B(b, t1, p -> q) & B(b, t1, ~p)) |= B(a, t1, B(b, t1, p ~> q))",
                 "forall x. B(x, t1, p -> q), Perceives(a, t1, ~p) |= B(a, t1, p ~> q)",
                 "r, r -> B(a, t1, p -> q), B(a, t1, ~p) |= B(a, t1, p ~> q)",
                 "[](p -> q), []~p |= [](p ~> q)",
             });
  expect_all("refuted", {
                            "B(a, t1, ~p) |= B(a, t1, p ~> q)",
                            "p -> q, B(a, t1, ~p) |= B(a, t1, p ~> q)",
                            "B(b, t1, p -> q), B(a, t1, ~p) |= B(a, t1, p ~> q)",
                            "B(a, t2, p -> q), B(a, t1, ~p) |= B(a, t1, p ~> q)",
                            "B(a, t1, (p -> q) & ~p) |= B(a, t1, p ~> q)",
                        });
}

TEST(Counterfactuals, CombineWithOtherGoals) {
  expect_all("proved", {
                           "p -> q, ~p |= ~p & (p ~> q) & (~q ~> ~p)",
                           "B(a, t1, p -> q), B(a, t1, ~p) |= B(a, t1, ~p & (p ~> q))",
                           "forall x. P(x) -> Q(x), forall x. ~P(x) |= forall x. P(x) ~> Q(x)",
                           "r -> p -> q, ~p |= r -> (p ~> q)",
                       });
  expect_all("refuted", {"p -> q, ~p |= r & (p ~> q)", "p -> q, ~p |= (p ~> q) & (p ~> r)",
                         "P(x) -> Q(x) |= forall x. P(x) ~> Q(x)"});
  expect_unproved({"~p |= (p ~> q) | r", "~p |= r ~> (p ~> q)", "~p |= exists x. p ~> Q(x)"});
}

TEST(Counterfactuals, GiveTheConditionalWhenAssumed) {
  expect_all("proved", {"p ~> q, p |= q", "p ~> q, ~p |= p ~> q", "p, ~q |= ~(p ~> q)",
                        "B(a, t1, p ~> q), B(a, t1, p) |= B(a, t1, q)"});
  expect_all("refuted", {"p ~> q |= q", "Desires(a, t1, p ~> q) |= Desires(a, t1, p -> q)"});
  expect_unproved({"(p ~> q) -> r, ~p |= r"});
}

// A formula over p, q and r, with the valuations that make it true as bits.
struct Proposition {
  std::string text;
  unsigned worlds;
};

Proposition random_proposition(std::mt19937& random, unsigned depth) {
  if (depth == 0) {
    const Proposition atom =
        std::array<Proposition, 3>{{{"p", 0xAA}, {"q", 0xCC}, {"r", 0xF0}}}[random() % 3];
    return random() % 2 == 0 ? atom : Proposition{"~" + atom.text, atom.worlds ^ 0xFF};
  }
  const Proposition left = random_proposition(random, random() % depth);
  const Proposition right = random_proposition(random, random() % depth);
  return random() % 3 == 0
             ? Proposition{"(" + left.text + " & " + right.text + ")", left.worlds & right.worlds}
             : Proposition{"(" + left.text + " | " + right.text + ")", left.worlds | right.worlds};
}

bool holds_by_definition(const std::vector<Proposition>& assumed, unsigned supposed,
                         unsigned consequent) {
  bool holds = supposed == 0;
  for (unsigned subset = 0; subset < 1U << assumed.size(); ++subset) {
    unsigned worlds = supposed;
    for (std::size_t place = 0; place < assumed.size(); ++place) {
      worlds &= (subset >> place & 1) != 0 ? assumed[place].worlds : 0xFF;
    }
    holds = holds || (worlds != 0 && (worlds & ~consequent) == 0);
  }
  return holds;
}

TEST(Counterfactuals, AgreeWithTheDefinitionOnRandomProblems) {
  std::mt19937 random(3);
  for (int trial = 0; trial < 120; ++trial) {
    const auto stated = [&](const std::string& formula) {
      return (trial % 2 == 0 ? formula : "B(a, t1, " + formula + ")") + "\n";
    };
    std::vector<Proposition> assumed;
    std::string text;
    while (assumed.size() < 4) {
      assumed.push_back(random_proposition(random, random() % 3));
      text += stated(assumed.back().text);
    }
    const Proposition supposed = random_proposition(random, random() % 2);
    const Proposition consequent = random_proposition(random, random() % 2);
    text += "prove " + stated(supposed.text + " ~> " + consequent.text);
    const bool holds = holds_by_definition(assumed, supposed.worlds, consequent.worlds);
    EXPECT_EQ(outcome_of(text).status(), holds ? "proved" : "refuted") << text;
  }
}

bool is_accepted(const Problem& problem, Status status, const CounterfactualEvidence& evidence) {
  try {
    check_counterfactual(
        problem,
        {.status = status, .counterfactual = std::make_shared<CounterfactualEvidence>(evidence)});
    return true;
  } catch (const Rejected&) {
    return false;
  }
}

TEST(Counterfactuals, NeedEachOfTheirFindings) {
  for (const char* text : {"p -> q, ~p, s |= s & (p ~> q)", "p -> q, ~q |= p ~> r"}) {
    const Problem problem = read_problems(text).at(0);
    const Result result = solve(problem, {.seconds = 600});
    ASSERT_NE(result.counterfactual, nullptr) << text;
    const CounterfactualEvidence& evidence = *result.counterfactual;
    EXPECT_TRUE(is_accepted(problem, result.status, evidence));
    const Status opposite = result.status == Status::Proved ? Status::Refuted : Status::Proved;
    EXPECT_FALSE(is_accepted(problem, opposite, evidence));
    for (std::size_t place = 0; place < evidence.findings.size(); ++place) {
      CounterfactualEvidence fewer = evidence;
      fewer.findings.erase(fewer.findings.begin() + place);
      EXPECT_FALSE(is_accepted(problem, result.status, fewer)) << text << ", without " << place;
      CounterfactualEvidence changed = evidence;
      changed.findings[place].premises.pop_back();
      EXPECT_FALSE(is_accepted(problem, result.status, changed)) << text << ", changed " << place;
    }
  }
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  const std::size_t place = text.find(from);
  EXPECT_NE(place, std::string::npos) << from;
  return text.replace(place, from.size(), to);
}

TEST(Counterfactuals, AreRejectedWhenTheStoredResultIsChanged) {
  const std::string json = outcome_of("p -> q, ~p |= p ~> q").json();
  for (const auto& [from, to] : std::initializer_list<std::array<const char*, 2>>{
           {R"("inquiry":"denial")", R"("inquiry":"conditional")"},
           {R"("premises":[0],"assumptions")", R"("premises":[1],"assumptions")"},
           {R"("premises":[0],"assumptions")", R"("premises":[7],"assumptions")"},
           {R"("claim":0)", R"("claim":-1)"},
           {R"("findings")", R"("nothing")"},
           {R"("rule":"assumption")", R"("rule":"order")"}}) {
    EXPECT_FALSE(check(replaced(json, from, to)).accepted) << to;
  }
}

TEST(Counterfactuals, AreNotProvedByAProofOfContradictoryAssumptions) {
  const Problem problem = read_problems("p, ~p |= q ~> r").at(0);
  Budget budget({.seconds = 600});
  const Result by_explosion = decide(problem, budget);
  ASSERT_EQ(by_explosion.status, Status::Proved);
  EXPECT_THROW(check_result(problem, by_explosion), Rejected);
}

}  // namespace
}  // namespace gnomon::testing
