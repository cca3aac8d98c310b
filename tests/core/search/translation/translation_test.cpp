#include <gtest/gtest.h>

#include <random>

#include "check/check.hpp"
#include "models.hpp"
#include "search/translation/translation_search.hpp"
#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

// By this search alone. Throws if the checker rejects its proof.
bool is_proved_by_translation(const std::string& text, Work work = 3'000'000) {
  const Problem problem = problem_from(text);
  const bool is_modal = text.find_first_of("[<") != std::string::npos;
  Budget budget = Budget::without_clock();
  const std::unique_ptr<Search> search = translation_search(problem, is_modal, budget);
  const std::optional<Result> result = search ? search->advance(work) : std::nullopt;
  if (!result || !result->proof) {
    return false;
  }
  check_proof(problem, *result->proof);
  return true;
}

void expect_translated(bool is_proved, std::initializer_list<std::string> texts) {
  for (const std::string& text : texts) {
    EXPECT_EQ(is_proved_by_translation(text), is_proved) << text;
  }
}

TEST(Translation, CarriesBoxesDownTheTreeOfS4) {
  const std::string s4 = "system: S4\n";
  expect_translated(true, {s4 + "[] forall x. P(x) |= [][][] P(c)",
                           s4 + "forall x. [] P(x) |= [] forall x. [] P(x)",
                           s4 + "<> <> exists x. P(x) |= exists x. <> P(x)",
                           s4 + "[](p v [](forall x. Q(x) -> []R(x))), ~p |= [](Q(c) -> R(c))",
                           s4 + "[] exists x. []P(x), [] forall x. <>~P(x) |= q"});
  expect_translated(
      false, {s4 + "<> forall x. [] P(x) |= [] P(c)", s4 + "[] exists x. P(x) |= exists x. [] P(x)",
              s4 + "|= [] forall x. []P(x) v []~[]P(x)"});
}

TEST(Translation, GivesABoxOneValueInS5) {
  const std::string s5 = "system: S5\n";
  expect_translated(true, {s5 + "<> forall x. [] P(x) |= [] P(c)",
                           s5 + "<> exists x. P(x) |= [] exists x. <> P(x)",
                           s5 + "|= [] forall x. []P(x) v []~[]P(x)"});
  expect_translated(false, {s5 + "[] exists x. P(x) |= exists x. [] P(x)"});
}

TEST(Translation, KeepsToTheDomains) {
  const std::string converse = "[] forall x. P(x) |= forall x. [] P(x)";
  const std::string barcan = "forall x. [] P(x) |= [] forall x. P(x)";
  expect_translated(true, {"system: S4\ndomains: cumulative\n" + converse,
                           "system: S5\ndomains: cumulative\n" + barcan,
                           "system: S4\ndomains: varying\n[] forall x. P(x) |= [] exists x. P(x)"});
  expect_translated(false, {"system: S4\ndomains: cumulative\n" + barcan,
                            "system: S5\ndomains: varying\n" + converse});
}

TEST(Translation, GivesUpBeforeItsClausesDoubleTooOften) {
  std::string formula = "P(x)";
  for (int depth = 0; depth < 40; ++depth) {
    formula = "[](Q" + std::to_string(depth) + "(x) <-> " + formula + ")";
  }
  const Problem problem = problem_from("system: S5\nforall x. " + formula + " |= q");
  Budget budget = Budget::of_work(4'000'000);
  EXPECT_EQ(translation_search(problem, true, budget), nullptr);
}

// Each operator of a Gödel translation has a box before it.
std::string axioms_of_same(const std::string& box) {
  const auto same = [&](const std::string& sides) { return box + "Same(" + sides + ")"; };
  const auto law = [&](const std::string& body) {
    return box + "forall x. " + box + "forall y. " + box + "forall z. " + box + "(" + body + ")\n";
  };
  return law(same("x, x")) + law(same("x, y") + " -> " + same("y, x")) +
         law(same("x, y") + " & " + same("y, z") + " -> " + same("x, z")) +
         law(same("x, y") + " -> " + same("m(x, z), m(y, z)")) +
         law(same("x, y") + " -> " + same("m(z, x), m(z, y)")) +
         law(same("x, y") + " -> " + same("i(x), i(y)")) + law(same("m(e, x), x")) +
         law(same("m(i(x), x), e")) + law(same("m(m(x, y), z), m(x, m(y, z))"));
}

const std::string kInverseOfProduct = "Same(i(m(a, b)), m(i(b), i(a)))";

TEST(Translation, RewritesByAPredicateThatIsAnEquality) {
  expect_translated(true, {axioms_of_same("") + "prove " + kInverseOfProduct,
                           "system: S5\n" + axioms_of_same("[]") + "prove []" + kInverseOfProduct});
}

TEST(Translation, RewritesOnlyWhereTheAxiomsReach) {
  const std::string given = axioms_of_same("") + "Same(a, b), P(a), Q(a)\n";
  const std::string for_p = "forall x. forall y. Same(x, y) & P(x) -> P(y)\n";
  expect_translated(true, {given + for_p + "prove P(m(e, b))"});
  expect_translated(false, {given + for_p + "prove Q(b)", given + "prove Same(f(a), f(b))"});
}

TEST(Translation, ItsProofIsReportedAndCheckedLikeAnyOther) {
  const std::string text = "system: S5\n" + axioms_of_same("[]") + "prove []" + kInverseOfProduct;
  std::string trace;
  Options options{.max_work = 20'000'000};
  options.on_trace = [&](const std::string& line) { trace += line + "\n"; };
  const Outcome outcome = outcome_of(text, options);
  ASSERT_EQ(outcome.status(), "proved");
  const std::string before_winner = trace.substr(0, trace.find("the checker agrees"));
  EXPECT_EQ(before_winner.substr(before_winner.rfind('\n') + 1, 13), "  translation");
  EXPECT_TRUE(check(outcome.json()).accepted);
}

std::string random_formula(std::mt19937& dice, int depth, int variables) {
  const auto term = [&]() -> std::string {
    const int choice = static_cast<int>(dice() % (variables + 1));
    return choice == variables ? "c" : "x" + std::to_string(choice);
  };
  if (depth == 0) {
    return dice() % 2 == 0 ? "P(" + term() + ")" : "Q(" + term() + ")";
  }
  const std::vector<std::string> prefixes = {"[]", "[]", "<>", "~"};
  const std::vector<std::string> connectives = {" & ", " v ", " -> ", " <-> "};
  const std::size_t choice = dice() % 10;
  if (choice < 4) {
    return prefixes[choice] + random_formula(dice, depth - 1, variables);
  }
  if (choice < 8) {
    const std::string left = random_formula(dice, depth - 1, variables);
    return "(" + left + connectives[choice - 4] + random_formula(dice, depth - 1, variables) + ")";
  }
  return (choice == 8 ? "(forall x" : "(exists x") + std::to_string(variables) + ". " +
         random_formula(dice, depth - 1, variables + 1) + ")";
}

TEST(Translation, FindsNearlyAllRandomTheorems) {
  const std::vector<std::string> domains = {"constant", "cumulative", "decreasing", "varying"};
  int theorems = 0;
  int found = 0;
  for (std::uint32_t seed = 0; seed < 240; ++seed) {
    std::mt19937 dice(seed);
    std::string text = std::string("system: ") + (seed % 2 == 0 ? "S4" : "S5") +
                       "\ndomains: " + domains[seed / 2 % 4] + "\n";
    for (const char* row : {"[] forall x0. ", "exists x0. ", "forall x0. ", "prove exists x0. "}) {
      text += row + random_formula(dice, 3, 1) + "\n";
    }
    const bool is_theorem = outcome_of(text, {.max_work = 500'000}).status() == "proved";
    const bool is_found = is_proved_by_translation(text, 200'000);
    theorems += is_theorem ? 1 : 0;
    found += is_theorem && is_found ? 1 : 0;
  }
  EXPECT_GT(theorems, 60);
  EXPECT_GE(found, theorems * 9 / 10);
}

}  // namespace
}  // namespace gnomon::testing
