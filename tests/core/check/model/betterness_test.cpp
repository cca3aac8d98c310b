// Forged orders of worlds, and proofs that rest on another system's order.
#include <gtest/gtest.h>

#include "check/rejections.hpp"
#include "models.hpp"

namespace gnomon {
namespace {

using Pairs = std::vector<std::pair<WorldId, WorldId>>;

// Nothing is true at its three worlds.
Model ordered_by(const Pairs& pairs) {
  Model model{.elements = {{}}, .ranks = {0}, .worlds = std::vector<World>(3)};
  model.worlds[0].betterness = pairs;
  model.worlds[1].betterness = {{1, 0}, {1, 2}, {0, 2}};
  model.worlds[2].betterness = {{2, 0}, {2, 1}, {0, 1}};
  return model;
}

Result decided(const Problem& problem) {
  return decide_briefly(problem, 20'000'000);
}

TEST(Betterness, EachSystemRejectsAnOrderThatTheOneBeforeItAllows) {
  const std::tuple<std::string, std::string, Pairs, std::string> orders[] = {
      {"E", "F", {{0, 1}, {1, 2}, {2, 0}}, "in a circle"},
      {"F", "F+CM", {{0, 1}, {1, 2}}, "world 0 must be better than world 2"},
      {"F+CM", "G", {{0, 1}}, "world 2 must be below the first or above the second"},
      {"G", "Lewis", {{0, 2}, {1, 2}}, "world 0 itself must be closer than world 1"},
      {"Lewis", "Stalnaker", {{0, 1}, {0, 2}}, "must not be equally close"}};
  for (const auto& [weaker, stronger, pairs, words] : orders) {
    const Model model = ordered_by(pairs);
    EXPECT_EQ(complaint(problem_from("system: " + weaker + "\nprove p"), model), "");
    const Problem problem = problem_from("system: " + stronger + "\nprove p");
    testing::expect_rejection(words, [&] { check_model(problem, model); });
  }
}

TEST(Betterness, IsAsymmetricAndAmongTheWorldsThatThereAre) {
  const Problem problem = problem_from("system: E\nprove p");
  const std::pair<Pairs, std::string> orders[] = {
      {{{1, 1}}, "cannot be better than itself"},
      {{{0, 1}, {1, 0}}, "the order is not one of system E"},
      {{{0, 3}}, "a better or worse world is no world"}};
  for (const auto& [pairs, words] : orders) {
    const Model model = ordered_by(pairs);
    testing::expect_rejection(words, [&] { check_model(problem, model); });
  }
}

TEST(Betterness, EveryWorldOfACounterfactualModelHasItsOwnOrder) {
  Model model = ordered_by({{0, 1}, {0, 2}});
  model.worlds[2].betterness.clear();
  testing::expect_rejection("as seen from world 2",
                            [&] { check_model(problem_from("p []-> q |= r"), model); });
}

TEST(Betterness, ACountermodelFailsWithItsOrderTurnedRound) {
  const Problem problem = problem_from("system: G\nO(q), O(~q | p), <>p |= false");
  Model model = *decided(problem).model;
  for (auto& [better, worse] : model.worlds[0].betterness) {
    std::swap(better, worse);
  }
  testing::expect_rejection("assumption 1 is false", [&] { check_model(problem, model); });
}

TEST(Betterness, NecessaryIdentityHoldsAcrossWorldsThatNoArrowJoins) {
  Problem problem = problem_from("system: G\na = b |= O(a = b)");
  const Model model = *decided(problem).model;
  problem.logic.has_necessary_identity = true;
  testing::expect_rejection("identity is necessary", [&] { check_model(problem, model); });
}

TEST(Betterness, AProofFailsInTheSystemBeforeTheFirstThatGivesIt) {
  for (const char* text :
       {"system: F\n<>p, O(q | p) |= P(q | p)", "system: F+CM\nO(q | p), O(r | p) |= O(r | p & q)",
        "system: G\nP(q | p), O(q -> r | p) |= O(r | p & q)",
        "system: Stalnaker\nprove (p []-> q) v (p []-> ~q)"}) {
    Problem problem = problem_from(text);
    const Proof proof = decided(problem).proof.value();
    check_proof(problem, proof);
    --problem.logic.preference;
    EXPECT_THROW(check_proof(problem, proof), Rejected) << text;
  }
}

}  // namespace
}  // namespace gnomon
