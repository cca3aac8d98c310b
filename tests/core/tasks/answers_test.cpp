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
