// Proofs whose every step would be right if there were just one sort.
#include "check/proof/draft.hpp"

namespace gnomon::testing {
namespace {

// Denies that two things differ, and then puts two terms for them.
Draft two_things(const std::string& problem, const std::string& one, const std::string& other) {
  Draft draft(problem);
  const auto denial = static_cast<StepId>(draft.problem.assumptions.size());
  const std::string inner = "exists y. " + one + " != y";
  draft.accepts({.rule = Rule::Clausify,
                 .literals = {"~(" + inner + ")"},
                 .premises = {denial},
                 .binding = {"exists x, y. x != y", one}});
  draft.proof.add(
      draft.step({.rule = Rule::Clausify, .premises = {denial + 1}, .binding = {inner, other}}));
  return draft;
}

TEST(ProofSorts, NumbersAndTimesAreNoThings) {
  two_things("|= exists x, y. x != y", "0", "1")
      .is_rejected("step 2: the step is ill-sorted, since it joins a thing with a number");
  two_things("B(a, t1, p), B(a, t2, p) |= exists x, y. x != y", "t1", "t2")
      .is_rejected("joins a thing with a time");
}

TEST(ProofSorts, TptpHasJustTheNumbersThatItNames) {
  const std::string goal = "fof(g, conjecture, ?[X, Y]: X != Y).";
  two_things(goal, "0", "1").is_rejected("takes a number or a moment for a thing");
  const Draft named = two_things("fof(a, axiom, p(0, 1)). " + goal, "0", "1");
  EXPECT_NO_THROW(check_proof(named.problem, named.proof));
}

TEST(ProofSorts, AVariableKeepsTheSortOfItsQuantifier) {
  Draft draft("forall x, y. x = y |= B(a, t1, p)");
  draft
      .accepts({.rule = Rule::Clausify,
                .literals = {"forall y. X = y"},
                .premises = {0},
                .binding = {"forall x, y. x = y", "X"}})
      .accepts({.rule = Rule::Clausify,
                .literals = {"X = Y"},
                .premises = {2},
                .binding = {"forall y. X = y", "Y"}})
      .accepts({.rule = Rule::Factoring,
                .literals = {"t1 = Y"},
                .premises = {3},
                .binding = {"X", "t1"}});
  draft.proof.add(draft.step({.rule = Rule::Factoring, .premises = {4}, .binding = {"Y", "t2"}}));
  draft.is_rejected("step 5: the step is ill-sorted");
}

TEST(ProofSorts, AWitnessIsOfAWellSortedFormula) {
  Draft draft("|= t1 < t2");
  draft.witness("sk", "exists x. x < t1");
  draft.proof.add(draft.step({.rule = Rule::Factoring, .premises = {0}}));
  draft.is_rejected("a witness is ill-sorted, since it joins a thing with a time");
}

TEST(ProofSorts, AnAnswerIsOfTheSortThatIsAskedFor) {
  const Draft draft("find x: x = x");
  EXPECT_NO_THROW(check_answer_terms(draft.problem, std::array{draft.term("a")}));
  expect_rejection("not of the sort that is asked for",
                   [&] { check_answer_terms(draft.problem, std::array{draft.term("1")}); });
}

}  // namespace
}  // namespace gnomon::testing
