// Whole problems through the schedule. Every proof goes to the checker.
#include <gtest/gtest.h>

#include <iterator>
#include <random>
#include <sstream>

#include "check/check.hpp"
#include "files.hpp"
#include "search/first_order/first_order_search.hpp"
#include "text/read.hpp"

namespace gnomon::first_order {
namespace {

enum class End { Proved, Exhausted, Unfinished };

struct Finding {
  End end = End::Unfinished;
  Work work = 0;
  std::size_t steps = 0;
  std::size_t most_bytes = 0;
};

Finding search(const Problem& problem, const Limits& limits, Work slice = 5'000,
               std::span<const Attempt> schedule = default_schedule()) {
  EXPECT_TRUE(problem.errors.empty()) << problem.source;
  Budget budget({.seconds = 1000, .bytes = limits.bytes});
  const std::unique_ptr<Search> search = first_order_search(problem, budget, schedule);
  Finding finding;
  while (finding.end == End::Unfinished && budget.spent() < limits.work) {
    const std::optional<Result> result = search->advance(slice);
    finding.most_bytes = std::max(finding.most_bytes, search->bytes());
    if (result && result->proof) {
      EXPECT_NO_THROW(check_proof(problem, *result->proof)) << problem.source;
      finding.end = End::Proved;
      finding.steps = result->proof->steps.size();
    } else if (result) {
      finding.end = End::Exhausted;
    }
  }
  finding.work = budget.spent();
  return finding;
}

Finding search(const std::string& text, Work work = 1'000'000) {
  return search(read_problems(text).front(), {.work = work});
}

Finding attempt_alone(const std::string& text, const Attempt& attempt, Work work) {
  return search(read_problems(text).front(), {.work = work}, work, {&attempt, 1});
}

std::string fixture(const std::string& name) {
  return testing::file_text("tests/fixtures/first_order/" + name);
}

TEST(FirstOrderSearch, ProvesPelletiersProblems) {
  std::istringstream lines(fixture("pelletier.txt"));
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with('#')) {
      EXPECT_EQ(search(line.substr(line.find(' ')), 50'000'000).end, End::Proved) << line;
    }
  }
}

TEST(FirstOrderSearch, ProvesTheClassics) {
  for (const std::string name :
       {"agatha", "detachment", "groups", "rings", "sets", "steamroller"}) {
    for (const Problem& problem : read_problems(fixture(name + ".gn"))) {
      EXPECT_EQ(search(problem, {.work = 100'000'000}).end, End::Proved) << problem.source;
    }
  }
}

TEST(FirstOrderSearch, GivesShortProofsOfEasyProblems) {
  EXPECT_EQ(search("forall x. Man(x) -> Mortal(x)\nMan(s)\nMan(p)\nprove Mortal(s)").steps, 6);
  EXPECT_EQ(search("a = b\nP(f(a))\nprove P(f(b))").steps, 5);
}

TEST(FirstOrderSearch, EndsWhenNothingMoreFollows) {
  EXPECT_EQ(search("forall x. P(x) -> Q(x)\nQ(a)\nprove P(a)").end, End::Exhausted);
  EXPECT_EQ(search("forall x. exists y. R(x, y)\nprove exists y. forall x. R(x, y)").end,
            End::Exhausted);
}

TEST(FirstOrderSearch, FindsAContradictionThatIsUnrelatedToTheGoal) {
  EXPECT_EQ(search("P(a)\nforall x. P(x) -> Q(f(x))\nforall x. ~Q(x)\nprove r").end, End::Proved);
}

TEST(FirstOrderSearch, DoesTheSameWorkHoweverItIsSliced) {
  const std::string text = fixture("sets.gn");
  const Finding coarse = search(read_problems(text).back(), {.work = 100'000'000}, 10'000'000);
  const Finding fine = search(read_problems(text).back(), {.work = 100'000'000}, 1'000);
  EXPECT_EQ(coarse.work, fine.work);
  EXPECT_EQ(coarse.steps, fine.steps);
}

TEST(FirstOrderSearch, DropsAttemptsToStayWithinItsMemory) {
  const Problem problem = read_problems(R"(
    forall x. forall y. T(i(x, y)) & T(x) -> T(y)
    forall x. forall y. forall z. T(i(i(x, y), i(i(y, z), i(x, z))))
    forall x. forall y. T(i(x, i(n(x), y)))
    prove T(i(a, n(a))))")
                              .front();
  const std::size_t needed = search(problem, {.work = 20'000'000}).most_bytes;
  const Finding confined = search(problem, {.bytes = needed * 3 / 4, .work = 20'000'000});
  EXPECT_EQ(confined.end, End::Unfinished);
  EXPECT_LT(confined.most_bytes, needed * 3 / 4);
}

// In `premise`, "#" stands for its number and "+" for the next.
std::string with_irrelevant(const std::string& premise, int count) {
  std::string text = fixture("steamroller.gn");
  for (int number = 0; number < count; ++number) {
    std::string line;
    for (char letter : premise) {
      const bool is_number = letter == '#' || letter == '+';
      line += is_number ? std::to_string(number + (letter == '+' ? 1 : 0)) : std::string(1, letter);
    }
    text.insert(text.find("prove"), line + "\n");
  }
  return text;
}

TEST(FirstOrderSearch, WorkGrowsLinearlyWithIrrelevantPremises) {
  for (const std::string premise :
       {"forall x. P#(x) -> P+(f(x))", "Animal(c#) & Smaller(c#, c+)", "f(c#) = g(c+)",
        "R(c#, c+) & (forall x. forall y. R(x, c#) & R(c#, y) -> R(x, y))",
        "forall x. Animal(x) -> Q#(x) | ~Q+(x)", "forall x. h#(h+(x)) = h+(h#(x))"}) {
    const Finding small = search(with_irrelevant(premise, 100), 50'000'000);
    const Finding large = search(with_irrelevant(premise, 1000), 50'000'000);
    EXPECT_EQ(large.end, End::Proved) << premise;
    EXPECT_LE(large.work, 12 * small.work) << premise;
    EXPECT_LE(large.most_bytes, 12 * small.most_bytes) << premise;
  }
}

class RandomProblems {
 public:
  std::string next() {
    std::string text;
    for (std::uint32_t count = 3 + pick(5); count > 0; --count) {
      text += formula(3, 0) + "\n";
    }
    const std::string definition = pick(4) == 0 ? "forall x0. f(x0) = g(x0, a)\n" : "";
    return text + definition + "prove " + formula(2, 0);
  }

 private:
  std::uint32_t pick(std::uint32_t count) { return random_() % count; }

  std::string term(std::uint32_t variables) {
    const std::uint32_t choice = pick(12);
    if (choice == 0) {
      const std::string first = term(variables);
      return "g(" + first + ", " + term(variables) + ")";
    }
    if (choice <= 2) {
      return "f(" + term(variables) + ")";
    }
    return variables > 0 && choice > 5 ? "x" + std::to_string(pick(variables))
                                       : std::string(1, "abc"[pick(3)]);
  }

  std::string atom(std::uint32_t variables) {
    const std::string first = term(variables);
    const std::string second = term(variables);
    const std::vector<std::string> atoms{first + " = " + second, "P(" + first + ")",
                                         "Q(" + first + ")", "R(" + first + ", " + second + ")"};
    return "(" + atoms[pick(4)] + ")";
  }

  std::string formula(int depth, std::uint32_t variables) {
    if (depth == 0) {
      const std::string sign = pick(2) == 0 ? "~" : "";
      return sign + atom(variables);
    }
    const std::uint32_t choice = pick(8);
    if (choice < 4) {
      return std::string(choice == 0 ? "(exists x" : "(forall x") + std::to_string(variables) +
             ". " + formula(depth - 1, variables + 1) + ")";
    }
    const std::vector<std::string> connectives{" & ", " | ", " -> ", " <-> "};
    const std::string left = formula(depth - 1, variables);
    return "(" + left + connectives[choice - 4] + formula(depth - 1, variables) + ")";
  }

  std::mt19937 random_{1};
};

TEST(FirstOrderSearch, NoCompleteAttemptGivesUpOnWhatAnotherProves) {
  RandomProblems problems;
  int proved = 0;
  int exhausted = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const std::string text = problems.next();
    bool is_proved = false;
    bool is_exhausted = false;
    for (const Attempt& attempt : default_schedule()) {
      const End end = attempt_alone(text, attempt, 50'000).end;
      is_proved |= end == End::Proved;
      is_exhausted |= end == End::Exhausted && attempt.is_complete();
    }
    ASSERT_FALSE(is_proved && is_exhausted) << text;
    proved += is_proved ? 1 : 0;
    exhausted += is_exhausted ? 1 : 0;
  }
  EXPECT_GT(proved, 20);
  EXPECT_GT(exhausted, 20);
}

}  // namespace
}  // namespace gnomon::first_order
