#include "text/reading.hpp"

namespace gnomon::testing_syntax {
namespace {

std::string goal_as(const std::string& form) {
  return read_as("{:goal " + form + "}");
}

TEST(ShadowProver, ReadsEachMapAsOneProblem) {
  const std::vector<Problem> problems = problems_in(R"(;; two problems
    {:name "first" :description "spans
       lines" :assumptions {1 P, :second (if P Q)} :goal Q}
    #_{:goal Skipped}
    {:assumptions {} :goal (or P #_Q (not P))})");
  ASSERT_EQ(problems.size(), 2U);
  EXPECT_EQ(problems[0].name, "first");
  EXPECT_EQ(problems[0].logic.calculus, Calculus::ShadowProver);
  EXPECT_EQ(labels_of(problems[0]), (Strings{"1", "second"}));
  EXPECT_EQ(sequent_of(problems[0]), "P; P → Q ⊢ Q");
  EXPECT_EQ(sequent_of(problems[1]), "⊢ P ∨ ¬P");
  EXPECT_EQ(read_as("[{:goal P} {:assumptions [P (Q a)] :goal Q}]"), "⊢ P\nP; Q(a) ⊢ Q");
}

TEST(ShadowProver, ReadsOperatorsWithAndWithoutATime) {
  EXPECT_EQ(goal_as("(Believes! a t1 (Knows! b P))"), "⊢ B(a, t1, Knows(b, P))");
  EXPECT_EQ(goal_as("(Common! (Ought! (* a) P (Goal! a t2 Q)))"),
            "⊢ Common(Ought(a*, P, G(a, t2, Q)))");
  EXPECT_EQ(goal_as("(=> (nec True) (pos False))"), "⊢ □⊤ ↪ ◇⊥");
  EXPECT_EQ(goal_as("(and (Prior t1 t2) (<= (+ 1 2 x) (* 2 (- 3))))"),
            "⊢ t1 < t2 ∧ 1 + 2 + x ≤ 2 × (−3)");
}

TEST(ShadowProver, TakesEveryVariableList) {
  for (const char* list : {"(?x)", "[?x]", "?x"}) {
    EXPECT_EQ(goal_as("(forall " + std::string(list) + " (P ?x))"), "⊢ ∀x P(x)");
  }
  EXPECT_EQ(goal_as("(exists (x y) (R x y))"), "⊢ ∃x ∃y R(x, y)");
}

TEST(ShadowProver, BindsFreeVariables) {
  EXPECT_EQ(read_as("{:assumptions {1 (P ?x)} :goal (P ?y)}"), "∀x P(x) ⊢ ∃y P(y)");
  const Problem problem =
      problem_in("{:goal (R ?x ?y) :answer-variables [?y] :answers-expected ([a])}");
  EXPECT_EQ(problem.answer_variables, Strings{"y"});
  EXPECT_EQ(sequent_of(problem), "⊢ ∃x R(x, y)");
}

TEST(ShadowProver, ReadsConnectivesAmongTermsAsFunctions) {
  EXPECT_EQ(goal_as("(Holds (not (P a)) (P a b))"), "⊢ Holds(\"not\"(P(a)), P(a, b))");
}

TEST(ShadowProver, TellsAPredicateFromTheKeywordThatItSpells) {
  EXPECT_EQ(goal_as("(Exists [?x] (and (Exists ?x) (Pos ?x)))"), "⊢ ∃x (Exists(x) ∧ Pos(x))");
}

TEST(ShadowProver, HasKeywordsInOneCase) {
  EXPECT_EQ(goal_as("(Not P)"), "⊢ \"Not\"(P)");
  EXPECT_TRUE(has(problem_in("{:goal (Not P)}").hints, "1:9", "The keyword is “not”"));
  EXPECT_TRUE(problem_in("{:goal (Pos a)}").hints.empty());
}

TEST(ShadowProver, ReadsTheRestOfEdn) {
  EXPECT_EQ(goal_as(R"((iff "caf\u00e9" "a\tb"))"), "⊢ café ↔ \"a\\u{9}b\"");
  EXPECT_EQ(read_as("(ns demo (:require x))\n[{:goal P} {:goal Q :notes [{:name 1}]}]"),
            "⊢ P\n⊢ Q");
  EXPECT_EQ(read_as("{; from {P}\n :goal P}"), "⊢ P");
  EXPECT_TRUE(fails("(defn Odd [?x] (not (Even ?x)))", "1:2", "“defn”"));
}

TEST(ShadowProver, LetsAVariableStandForAProposition) {
  EXPECT_EQ(read_as("{:assumptions {1 (forall [?p] (Believes! a ?p))} :goal (Believes! a Q)}"),
            "∀p Believes(a, \"is true\"(p)) ⊢ Believes(a, \"is true\"(Q))");
}

TEST(ShadowProver, KeepsTheOtherProblemsWhenOneIsBad) {
  for (const std::string bad : {"{:goal (P a}", "{:goal (P a)", "{:goal P)}",
                                "{:name \"open :goal P}", "{:goal (if P)}", "{:name \"x\"}"}) {
    const std::vector<Problem> problems =
        problems_in("{:goal A}\n" + bad + "\n{:name \"last\" :goal C}");
    ASSERT_EQ(problems.size(), 3U) << bad;
    EXPECT_EQ(sequent_of(problems[0]), "⊢ A");
    EXPECT_EQ(problems[1].errors.at(0).span.line, 2) << bad;
    EXPECT_EQ(sequent_of(problems[2]), "⊢ C");
  }
}

TEST(ShadowProver, NamesWhatItDoesNotSupport) {
  const Problem problem =
      problem_in("{:assumptions {1 (Trait! a P)\n2 (not P Q)} :goal (Believes! a)}");
  EXPECT_TRUE(has(problem.errors, "1:19", "“Trait!” is not supported"));
  EXPECT_TRUE(has(problem.errors, "2:3", "one formula"));
  EXPECT_TRUE(has(problem.errors, "2:20", "an agent, a time"));
  EXPECT_TRUE(fails("{:premises {1 P} :goal P}", "1:2", ":assumptions"));
}

}  // namespace
}  // namespace gnomon::testing_syntax
