// A good model is changed in one place, and the checker must say what is wrong with it.
#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <random>

#include "check/rejections.hpp"
#include "logic/constants.hpp"
#include "models.hpp"

namespace gnomon {
namespace {

void expect_complaint(const Refutation& changed, const std::string& words) {
  testing::expect_rejection(words, [&] { check_model(changed.problem, changed.model); });
}

TEST(ModelCheck, NeedsEveryFactAndArrowOfAShrunkModel) {
  for (const char* text : {"<>p, <>(~p & <>q) |= r", "~B(a, t1, p), ~K(b, t2, q), q |= ~p",
                           "O(a, t1, p, q), Perceives(a, t1, r) |= Intends(a, t1, q)"}) {
    const Refutation good(text);
    for (WorldId world = 0; world < good.model.worlds.size(); ++world) {
      const auto expect_each_needed = [&](auto items) {
        for (std::size_t place = 0; place < (good.model.worlds[world].*items).size(); ++place) {
          Model model = good.model;
          auto& list = model.worlds[world].*items;
          list.erase(list.begin() + place);
          EXPECT_NE(complaint(good.problem, model), "") << text;
        }
      };
      expect_each_needed(&World::facts);
      expect_each_needed(&World::arrows);
    }
  }
}

TEST(ModelCheck, RejectsAnArrowOfAnotherAgentTimeOrOperator) {
  const Refutation good("P(b), t0 < t1 |= B(a, t1, p)");
  const std::function<void(Arrow&)> changes[] = {
      [&](Arrow& arrow) { arrow.agent = good.element("b"); },
      [&](Arrow& arrow) { arrow.time = good.element("t0"); },
      [](Arrow& arrow) { arrow.kind = Kind::Knows; }};
  for (const auto& change : changes) {
    Refutation changed = good;
    change(changed.model.worlds[0].arrows.at(0));
    expect_complaint(changed, "the goal is true");
  }
}

TEST(ModelCheck, TestsTheSettingsThoughNoAxiomIsListed) {
  for (const char* text : {"a = b |= [](a = b)", "a != b |= [k](a != b)", "n > 2 |= [](n > 2)"}) {
    Refutation changed(text);
    changed.problem.logic.has_necessary_identity = true;
    expect_complaint(changed, "identity is necessary");
  }
  Refutation shrinking("domains: varying\nExists(a) |= []Exists(a)");
  shrinking.problem.logic.domains = Domains::Cumulative;
  expect_complaint(shrinking, "domains are cumulative is false");
}

TEST(ModelCheck, RejectsAModelOfAWeakerLogic) {
  const std::pair<const char*, System> cases[] = {
      {"|= []p -> <>p", *system_named("D")},
      {"system: D\n|= []p -> p", *system_named("T")},
      {"system: T\n|= []p -> [][]p", *system_named("S4")},
      {"system: S4\n|= <>p -> []<>p", *system_named("S5")}};
  for (const auto& [text, system] : cases) {
    Refutation changed(text);
    changed.problem.logic.system = system;
    expect_complaint(changed, system.name == "D" ? "axiom D" : "the goal is true");
  }
  Refutation changed("Says(a, t1, p) |= B(a, t1, p)");
  changed.problem.logic.calculus = Calculus::ShadowProver;
  expect_complaint(changed, "speech-sincere");
}

TEST(ModelCheck, RejectsABrokenOrder) {
  const auto swapped = [](const char* text, const char* first, const char* second) {
    Refutation changed(text);
    std::swap(changed.model.ranks[changed.element(first)],
              changed.model.ranks[changed.element(second)]);
    return changed;
  };
  expect_complaint(swapped("P(t2) |= P(t10)", "t2", "t10"), "moments are out of order");
  expect_complaint(swapped("P(1) |= P(2)", "1", "2"), "numbers are out of order");
}

TEST(ModelCheck, RejectsEqualsThatCanBeToldApart) {
  const auto tied = [](const char* text) {
    Refutation changed(text);
    changed.model.ranks[changed.element("a")] = changed.model.ranks[changed.element("b")];
    return changed;
  };
  expect_complaint(tied("P(a) |= P(b)"), "a relation tells");
  expect_complaint(tied("f(a) = c, f(b) = d |= c = d"), "a function tells");
}

TEST(ModelCheck, RejectsASelfThatIsSomeoneElse) {
  Refutation changed("B(a, t1, P(a)) |= B(a, t1, P(a*))");
  for (ElementId id = 0; id < changed.model.ranks.size(); ++id) {
    changed.model.ranks[id] = id;
  }
  expect_complaint(changed, "de se");
}

TEST(ModelCheck, RejectsAWrongSum) {
  Refutation changed("x + y = 10, x = 3 |= y = 6");
  changed.model.elements[changed.element("y")].number = read_numeral(*changed.problem.store, "8");
  expect_complaint(changed, "assumption 1 is false");
}

TEST(ModelCheck, DoesNotTakeTheListedNumbersForAll) {
  Refutation changed("P(1) |= P(2)");
  Store& store = *changed.problem.store;
  const Expr above = store.make(Kind::Greater, {store.bound(0), *read_numeral(store, "2")});
  changed.problem.goal = store.quantify(Kind::Exists, "x", above, kNumber);
  expect_complaint(changed, "not settled");
}

TEST(ModelCheck, DoesNotTakeTheNamedMomentsForAll) {
  Refutation changed("P(t1) |= P(t3)");
  Store& store = *changed.problem.store;
  const Expr later = store.make(Kind::Greater, {store.bound(0), constant_named(store, "t3")});
  changed.problem.goal = store.quantify(Kind::Exists, "t", later, kTime);
  expect_complaint(changed, "not settled");
}

TEST(ModelCheck, KeepsEachVariableToItsSort) {
  Refutation changed("forall x. x = a, B(a, t1, p), B(a, t2, q) |= r");
  changed.model.categories.clear();
  expect_complaint(changed, "assumption 1 is false");
  changed.model.categories.assign(2, Category::Time);
  expect_complaint(changed, "no element to range over");
}

TEST(ModelCheck, PutsNothingBeyondAllNumbers) {
  const Problem problem = problem_from("(forall x. x = x -> x <= a | a + 1 < a) |= p");
  Store& store = *problem.store;
  Model model{.elements = {{},
                           {.is_stretch = true},
                           {.number = read_numeral(store, "1")},
                           {.is_stretch = true}},
              .ranks = {3, 0, 1, 2},
              .worlds = {{}}};
  testing::expect_rejection("not settled", [&] { check_model(problem, model); });
  model.ranks = {0, 1, 2, 3};
  const Problem least = problem_from("(forall x. x < 1 | x >= 1 -> a <= x), q -> a + 1 > a |= p");
  model.elements[2].number = read_numeral(*least.store, "1");
  EXPECT_NE(complaint(least, model).find("not settled"), std::string::npos);
}

void change_at_random(Model& model, std::mt19937& engine) {
  const auto below = [&](std::size_t count) {
    return static_cast<std::uint32_t>(engine() % count);
  };
  const std::size_t elements = model.elements.size();
  constexpr Kind kArrows[] = {Kind::Believes, Kind::Knows, Kind::Common, Kind::Intends,
                              Kind::Necessarily};
  World& world = model.worlds[below(model.worlds.size())];
  switch (below(6)) {
    case 0:
      world.arrows.push_back(
          {kArrows[below(5)], below(model.worlds.size()), below(elements), below(elements)});
      break;
    case 1:
      world.arrows.resize(below(world.arrows.size() + 1));
      break;
    case 2:
      world.facts.clear();
      for (FactId fact = 0; fact < model.facts.size(); fact += 1 + below(2)) {
        world.facts.push_back(fact);
      }
      break;
    case 3:
      world.ranks = model.ranks;
      world.ranks[below(elements)] = below(elements);
      break;
    case 4:
      model.functions.at(below(model.functions.size())).otherwise = below(elements);
      break;
    default:
      model.worlds.push_back(World(world));
  }
}

// Each needs its last assumption. A model of the rest is changed at random, in the hope of one that
// slips through.
TEST(ModelCheck, AcceptsNoModelAgainstATheorem) {
  std::mt19937 engine(1);
  for (const char* text :
       {"B(a, noon, p), noon < dusk |= B(a, dusk, p)", "B(a, t1, P(b)), a = b |= B(b, t2, P(b))",
        "P(f(a)), a = b |= P(f(b))", "K(a, t1, p -> q), Common(t0, p) |= B(a, t1, K(b, t1, p) & q)",
        "B(a, t1, O(a, t1, p, q)), K(a, t1, p) |= G(a, t1, q)", "P(x), x + 1 = 3 |= P(2)",
        "Intends(a, noon, p), noon = dusk |= Intends(a, dusk, p)", "P([a]), a = b |= P([b])",
        "system: S5\n<>[]P(a), [](P(a) -> q) |= []q"}) {
    const Problem theorem = problem_from(text);
    Problem near_miss = theorem;
    near_miss.assumptions.pop_back();
    const Model start = search_model(near_miss).value();
    for (int walk = 0; walk < 40; ++walk) {
      Model model = start;
      for (int step = 0; step < 5; ++step) {
        change_at_random(model, engine);
        ASSERT_NE(complaint(theorem, model), "") << text;
      }
    }
  }
}

}  // namespace
}  // namespace gnomon
