#include <set>

#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

using Lines = std::set<std::string>;

// The indented lines under the verdict.
Lines answers_to(const std::string& problem, const Options& options = {}) {
  std::istringstream text(outcome_of(problem, options).text());
  Lines answers;
  for (std::string line; std::getline(text, line) && (answers.empty() || line.starts_with("  "));) {
    if (line.starts_with("  ")) {
      answers.insert(line.substr(2));
    }
  }
  return answers;
}

bool result_has(const std::string& problem, const std::string& part, const Options& options = {}) {
  return outcome_of(problem, options).json().find(part) != std::string::npos;
}

TEST(Answers, StandInAnyPlace) {
  EXPECT_EQ(answers_to("B(a, t1, p)\nK(b, t1, p & q)\nB(c, t3, p)\nfind x: B(x, t2, p)"),
            Lines({"x = a", "x = b"}));
  EXPECT_EQ(answers_to("B(a, t1, P(c) & forall x. P(x) -> Q(f(x)))\nfind y: B(a, t1, Q(y))"),
            Lines({"y = f(c)"}));
}

TEST(Answers, GiveTheEarliestTime) {
  EXPECT_EQ(answers_to("B(a, t4, q)\nB(a, t1, p)\nB(a, t2, p -> q)\nfind t: B(a, t, q)"),
            Lines({"t = t2 and later"}));
  EXPECT_EQ(answers_to("s < u\nB(a, u, p)\nB(a, s, p)\nfind t: B(a, t, p)"),
            Lines({"t = s and later"}));
  EXPECT_EQ(answers_to("Intends(a, t2, p)\nfind t: Intends(a, t, p)"), Lines({"t = t2"}));
}

TEST(Answers, IncludeMomentsThatNoOneNames) {
  EXPECT_EQ(answers_to("find t: t1 < t & t <= t4"), Lines({"t = t2", "t = t3", "t = t4"}));
  EXPECT_EQ(answers_to("find t: t1 < t"), Lines({"t = t2 and later"}));
}

TEST(Answers, GiveEveryNameButRespectOpacity) {
  EXPECT_EQ(answers_to("c = d\nP(c)\nfind x: P(x)"), Lines({"x = c", "x = d"}));
  EXPECT_EQ(answers_to("c = d\nB(a, t1, P(c))\nfind x: B(a, t1, P(x))"), Lines({"x = c"}));
}

TEST(Answers, LeaveOutRoundaboutNames) {
  EXPECT_EQ(answers_to("f(c) = c\nP(c)\nfind x: P(x)"), Lines({"x = c", "x = f(c)"}));
  EXPECT_EQ(answers_to("find n: n = length([c, d])"), Lines({"n = 2"}));
}

TEST(Answers, ShowNoInternalSymbol) {
  EXPECT_TRUE(result_has("exists x. P(x)\nfind x: P(x)", R"("kind":"unnamed")"));
  EXPECT_TRUE(result_has("P(c) | P(d)\nfind x: P(x)", R"("kind":"disjunction")"));
  EXPECT_EQ(answers_to("forall x. R(x, c)\nfind x, y: R(x, y)"), Lines({"x = anything, y = c"}));
}

TEST(Answers, GiveTheLatestTime) {
  EXPECT_EQ(answers_to("~B(a, t3, p)\nfind t: ~B(a, t, p)"), Lines({"t = t3 and earlier"}));
  EXPECT_EQ(answers_to("B(a, t2, p)\n~B(a, t5, q)\nfind t: B(a, t, p) & ~B(a, t, q)"),
            Lines({"t = t2", "t = t3", "t = t4", "t = t5"}));
}

TEST(Answers, TellMomentsApartThatOnlyAQuantifierDoes) {
  EXPECT_EQ(answers_to("P(t0)\nforall s, t, u. t3 < s & s < t & t < u -> P(u)\nfind t: P(t)"),
            Lines({"t = t0", "t = t6 and later"}));
}

TEST(Answers, DoNotPileUpStars) {
  EXPECT_EQ(answers_to("P(a*)\nfind x: P(x)"), Lines({"x = a", "x = a*"}));
  EXPECT_EQ(answers_to("B(a, t1, P(a*))\nfind x: B(a, t1, P(x))"), Lines({"x = a*"}));
}

TEST(Answers, KeepToTheirSorts) {
  EXPECT_EQ(answers_to("[](t2 <= t3)\nfind x, y: [](x <= y)"),
            Lines({"x = anything, y = anything"}));
}

TEST(Answers, AreAllOnlyByEvidence) {
  const std::string complete = R"("answers_complete":true)";
  for (const char* text :
       {"P(a) | P(b)\nP(c)\nfind x: P(x)", "Age(ann, 30)\nfind x: Age(ann, x)",
        "find x: x + 3 = 10", "P(a*)\nfind x: P(x)", "B(a, p)\nfind t: B(a, t, p)",
        "P(f(a))\nfind x: P(x)", "forall t. Day(t) -> Light(t)\nDay(t1)\nfind t: Light(t)",
        "forall x. R(x, x)\nR(a, b)\nfind x, y: R(x, y)"}) {
    EXPECT_TRUE(result_has(text, complete)) << text;
  }
  for (const char* text :
       {"B(a, t1, B(b, t1, p))\nfind t: B(a, t1, B(b, t, p))",
        "P(1)\nforall x. x > 5 -> P(x)\nfind x: P(x)",
        "P(2)\nP(n + 1)\nn = 1 | n = 7\nforall x. P(x) -> P(x + 9)\nfind x: P(x)"}) {
    EXPECT_FALSE(result_has(text, complete, {.max_answers = 2})) << text;
  }
}

TEST(Answers, SayWhetherTheyAreComplete) {
  const std::string complete = R"("answers_complete":true)";
  const std::string endless = "N(z)\nforall x. N(x) -> N(s(x))\nfind x: N(x)";
  EXPECT_TRUE(result_has("P(c)\nP(d)\nfind x: P(x)", complete, {.max_answers = 2}));
  EXPECT_TRUE(result_has("P(c)\nfind x: Q(x)", complete));
  EXPECT_FALSE(result_has(endless, complete, {.max_answers = 5}));
  EXPECT_EQ(answers_to(endless, {.max_answers = 5}).size(), 5);
}

TEST(Answers, ArriveOneByOne) {
  std::size_t count = 0;
  prove("P(c)\nP(d)\nfind x: P(x)",
        {.on_answer = [&](std::size_t, const std::string&) { ++count; }});
  EXPECT_EQ(count, 2);
}

}  // namespace
}  // namespace gnomon::testing
