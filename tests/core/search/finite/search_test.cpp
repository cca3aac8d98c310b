#include <gtest/gtest.h>

#include <initializer_list>

#include "models.hpp"
#include "search/finite/sizes.hpp"

namespace gnomon {
namespace {

using Texts = std::initializer_list<const char*>;

void expect_refuted(Texts texts) {
  for (const char* text : texts) {
    const Problem problem = problem_from(text);
    const std::optional<Model> model = search_model(problem);
    EXPECT_EQ(model ? complaint(problem, *model) : "no model", "") << text;
  }
}

void expect_no_model(Texts texts) {
  for (const char* text : texts) {
    EXPECT_FALSE(search_model(problem_from(text), 300'000)) << text;
  }
}

TEST(ModelSearch, FirstOrderLogic) {
  expect_refuted({"p -> q, q |= p", "forall x. exists y. R(x, y) |= exists y. forall x. R(x, y)",
                  "f(a) = f(b) |= a = b", "a != b, (forall x. x = a | x = b) |= P(a)",
                  "(forall x. f(x) != x), (forall x. f(f(x)) != x) |= p"});
  expect_no_model({"a = b, P(a) |= P(b)", "(forall x. x = a), P(a) |= P(b)"});
}

TEST(ModelSearch, WorldsInALineMeetTheirSystem) {
  for (const std::string system : {"K", "D", "T"}) {
    const Problem problem =
        problem_from("system: " + system + "\n[] forall x. [] P(x) |= [][][] exists x. P(x)");
    Budget budget = Budget::without_clock();
    finite::Setting setting(problem, {.worlds_in_line = true}, budget);
    const auto found = finite::SizeSearch(setting, finite::smallest_size(setting.specification), 9)
                           .advance(1'000'000);
    ASSERT_TRUE(found) << system;
    EXPECT_EQ(found->size().worlds, 4) << system;
    EXPECT_EQ(complaint(problem, found->tidy_model(0)), "") << system;
  }
}

TEST(ModelSearch, BeliefTimeAndOpacity) {
  expect_refuted({"B(a, t2, p) |= B(a, t1, p)", "B(a, t1, p | q) |= B(a, t1, p) | B(a, t1, q)",
                  "B(a, t1, exists x. P(x)) |= exists x. B(a, t1, P(x))",
                  "h = v, B(a, t1, P(h)) |= B(a, t1, P(v))", "B(a, noon, p) |= B(a, dusk, p)",
                  "noon < dusk |= B(a, t1, noon < dusk)", "B(a, t1, P(a)) |= B(a, t1, P(a*))"});
  expect_no_model({"B(a, t2, p) |= B(a, t10, p)", "a = b, B(a, t1, p) |= B(b, t1, p)",
                   "noon < dusk, B(a, noon, p) |= B(a, dusk, p)", "P(a) |= P(a*)",
                   "|= B(a, t1, t1 < t2)"});
}

TEST(ModelSearch, EachCalculusHasItsOwnRules) {
  const std::string duty = "\nB(a, t1, p)\nB(a, t1, O(a, t1, p, q))\nprove ";
  expect_no_model({("calculus: c1" + duty + "G(a, t1, q)").c_str(),
                   ("calculus: shadowprover" + duty + "q").c_str(),
                   "calculus: shadowprover\nSays(a, t1, p) |= B(a, t1, p)",
                   "calculus: shadowprover\n|= now < t0", "Perceives(a, t1, p) |= B(a, t2, p)",
                   "Common(t1, p) |= K(a, t1, K(b, t1, p))"});
  expect_refuted({("calculus: dcec" + duty + "q").c_str(), "Says(a, t1, p) |= B(a, t1, p)",
                  "|= now < t0", "K(a, t1, p), K(b, t1, p) |= Common(t1, p)",
                  "Intends(a, t1, p), B(a, t1, p -> q) |= Intends(a, t1, q)",
                  "Desires(a, t1, p & q) |= Desires(a, t1, q & p)"});
}

TEST(ModelSearch, EachSystemRefutesOnlyTheAxiomsOfStrongerOnes) {
  const std::string systems[] = {"K", "D", "T", "S4", "S5"};
  const std::string axioms[] = {"[](p -> q) & []p -> []q",
                                "[]p -> <>p",
                                "[]p -> p",
                                "[]p -> [][]p",
                                "<>p -> []<>p",
                                "p -> []p"};
  for (std::size_t system = 0; system < std::size(systems); ++system) {
    for (std::size_t axiom = 0; axiom < std::size(axioms); ++axiom) {
      const std::string text = "system: " + systems[system] + "\nprove " + axioms[axiom];
      (axiom > system ? expect_refuted : expect_no_model)({text.c_str()});
    }
  }
}

TEST(ModelSearch, KeepsToArithmetic) {
  expect_refuted({"x + y = 10, x = 3 |= y = 6", "2 * x + 3 * y = 1234, x - y = 77 |= x = 1",
                  "x > 2, x < 3 |= x = 5/2", "|= forall x. x * x > x", "x = 3, y = x * x |= y = 6",
                  "(forall x. x > 0 -> P(x)) |= P(0)", "B(a, 3, p) |= B(a, 1 + 1, p)",
                  "(forall x. cost(x) > 0) |= cost(a) + cost(b) > 1",
                  "x + 1 = 500 | x + 1 = 900, x > 600 |= x = 900"});
  expect_no_model({"x + y = 10, x = 3 |= y = 7", "|= exists x. 1 < x & x < 2", "|= exists x. x > 9",
                   "|= x * x >= 0", "(forall x. x <= a) |= a + 1 <= a", "|= 1 != 2",
                   "(forall x. x = 1 | x = 2) |= p", "P(4) |= P(2 + 2)", "|= exists x. x + x = 1"});
}

TEST(ModelSearch, KeepsToLists) {
  expect_refuted(
      {"|= Member(a, [b, c])", "Likes(a, [1, 2]) |= Likes(a, [2, 1])", "|= [a, b] = [b, a]",
       "(forall x. x = a) |= [] = [a]", "xs = [1, 2, 3] |= sum(xs) = 7",
       "(forall x. Member(x, [a, b]) -> P(x)) |= P(c)",
       "Intends(d, 0, forall x, t. x in [a, b] -> ~Dead(x, t)) |= Intends(d, 0, Dead(c, 1))"});
  expect_no_model({"[a] = [b] |= a = b", "a = b, P([a]) |= P([b])", "|= exists x. x = [a]",
                   "xs = [1, 2, 3] |= sum(xs) = 6", "(forall x. P(x)) |= P([a])",
                   "xs = [a], xs = [] |= p"});
}

std::string barcan_in(const std::string& domains) {
  return "tff(s, logic, $modal == [$designation == $rigid, $domains == $" + domains +
         ", $terms == $local, $modalities == $modal_system_K]).\n"
         "tff(b, conjecture, (![X]: [.] p(X)) => [.] ![X]: p(X)).";
}

TEST(ModelSearch, BarcanFailsWhereDomainsGrow) {
  expect_refuted({barcan_in("varying").c_str(), barcan_in("cumulative").c_str()});
  expect_no_model({barcan_in("constant").c_str(), barcan_in("decreasing").c_str()});
}

TEST(ModelSearch, FixesNamesWhereTheirCasesWouldBeTooMany) {
  std::string forward = "c0";
  std::string backward = "c0";
  for (int number = 1; number < 30; ++number) {
    forward += ", c" + std::to_string(number);
    backward.insert(0, "c" + std::to_string(number) + ", ");
  }
  expect_refuted({("R(" + forward + ") |= R(" + backward + ")").c_str()});
}

TEST(ModelSearch, EndsWhenNoSizeCouldHelp) {
  for (const char* text : {"p, p -> q |= q", "|= 1/0 = 1"}) {
    const Problem problem = problem_from(text);
    Budget budget({});
    const CheckingReferee referee(problem, budget);
    const std::optional<Result> result = model_search(problem, referee, budget)->advance(1'000'000);
    ASSERT_TRUE(result) << text;
    EXPECT_EQ(result->status, Status::Unknown);
  }
}

TEST(Shrinking, KeepsOnlyTheWorldsElementsAndFactsThatAreNeeded) {
  const Model model = Refutation("<>p, <>q, <>r, <>s, <>~p |= []q").model;
  EXPECT_EQ(model.worlds.size(), 2U);
  EXPECT_EQ(Refutation("p | q, r | s |= t").model.worlds[0].facts.size(), 2U);
  EXPECT_EQ(Refutation("x + y = 10, x = 3 |= y = 6").model.elements.size(), 2U);
}

TEST(Shrinking, KeepsNamesApartUnlessTheyMustAgree) {
  const Refutation apart("Likes(ann, bob) |= Tall(cy)");
  EXPECT_EQ(apart.model.elements.size(), 3U);
  const Refutation among_numbers("(forall x. x in [ann, bob] -> Has(x, 0)) |= Has(cy, 0)");
  EXPECT_EQ(among_numbers.model.elements.size(), 4U);
  const Refutation together("(forall x. x = ann), Tall(bob) |= p");
  EXPECT_EQ(together.model.elements.size(), 1U);
}

TEST(Shrinking, KeepsBeliefsConsistentUnlessTheyCannotBe) {
  EXPECT_EQ(Refutation("B(a, t1, p) |= p").model.worlds[0].arrows.size(), 1U);
  EXPECT_TRUE(Refutation("B(a, t1, p), B(a, t1, ~p) |= p").model.worlds[0].arrows.empty());
}

}  // namespace
}  // namespace gnomon
