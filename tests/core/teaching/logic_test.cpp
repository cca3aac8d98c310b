// A written proof, a hint and a symbolisation are in the logic of their problem.
#include <gtest/gtest.h>

#include "marks.hpp"

namespace gnomon::testing {
namespace {

std::string answer_to(const std::string& exercise, const std::string& work) {
  return "exercises: t\nexercise: e\n" + exercise + "\nstudent: s\nanswer 1:\n" + work;
}

// The proof that comes of taking each hint.
std::string hinted_proof(const std::string& problem) {
  std::string work;
  for (int count = 0; count < 40; ++count) {
    const nlohmann::json marks = marks_of(answer_to(problem, work), {.hint = true});
    if (marks["status"] == "correct") {
      return work;
    }
    work += marks["exercises"][0].at("hint").at("row").get<std::string>() + "\n";
  }
  ADD_FAILURE() << work;
  return work;
}

TEST(LogicOfProofs, HintsGiveAnAxiomOnlyWhereItIsNeeded) {
  const std::string settings = "domains: varying\nidentity: necessary\n";
  EXPECT_NE(hinted_proof(settings + "a = b |= [](a = b)").find(":AX"), std::string::npos);
  EXPECT_NE(hinted_proof(settings + "dusk = t1 |= [](dusk = t1)").find(":AX"), std::string::npos);
  EXPECT_NE(hinted_proof(settings + "n > 2 |= [](2 < n)").find(":AX"), std::string::npos);
  EXPECT_EQ(hinted_proof(settings + "a = b & []p |= []p").find(":AX"), std::string::npos);
}

TEST(LogicOfProofs, AnAxiomMayStandAnywhereAndNothingElseMay) {
  const std::string proof =
      "|= a = b -> [](a = b)\n\n  a = b :AS\n  ∀x ∀y (x = y → □(x = y)) :AX\n"
      "  ∀y (a = y → □(a = y)) :∀E 2\n  a = b → □(a = b) :∀E 3\n  □(a = b) :→E 4, 1\n"
      "a = b → □(a = b) :→I 1-5";
  EXPECT_EQ(mark(proof, {.identity = "necessary"}).status, "correct");
  EXPECT_TRUE(faults_in(proof).contains(2));
  // The order of numbers is necessary, and that of things is not.
  const std::string of_things =
      "identity: necessary\na < b, n > 1 |= [](a < b)\n\na < b :PR\n"
      "∀x ∀y (x < y → □(x < y)) :AX\n∀y (a < y → □(a < y)) :∀E 2";
  EXPECT_TRUE(faults_in(of_things).contains(3));
}

TEST(LogicOfProofs, ASlipIsJudgedInThatLogic) {
  const std::string slip = "a = b |= [](a = b)\n\na = b :PR\n[](a = b) :R 1";
  EXPECT_EQ(marks_of(slip, {.identity = "necessary"})["lines"][1]["follows"], true);
  EXPECT_EQ(marks_of(slip)["lines"][1]["follows"], false);
}

TEST(LogicOfProofs, ByConfinesTheRules) {
  const std::string known = "K(a, t1, p) |= p\n\nK(a, t1, p) :PR\np :KT 1";
  EXPECT_EQ(mark("by: knowledge-true\n" + known).status, "correct");
  EXPECT_EQ(mark("by: belief-closure\n" + known).status, "faulty");
  const std::string strict =
      "[]p |= [](p | q)\n\n[]p :PR\n  [] :AS\n  p :[]E 1\n  p | q :vI 3\n"
      "[](p | q) :[]I 2-4";
  EXPECT_EQ(mark("by: necessity-closure\n" + strict).status, "correct");
  EXPECT_EQ(faults_in("by: first-order\n" + strict).at(5).find("“by: first-order” does not allow"),
            0);
}

TEST(LogicOfProofs, ARuleIsBasicWhereNothingElseDoesItsWork) {
  const std::string by_b = "P :PR\n [] :AS\n <>P :RB 1\n[]<>P :[]I 2-3";
  EXPECT_EQ(mark(answer_to("rules: basic\nsystem: B\nP |= []<>P", by_b)).status, "correct");
  EXPECT_EQ(mark(answer_to("rules: basic, RB\nsystem: S5\nP |= []<>P", by_b)).status, "correct");
  const std::string by_order = "a < b :PR\na <= b :Order 1";
  EXPECT_EQ(mark(answer_to("rules: basic\na < b |= a <= b", by_order)).status, "correct");
}

TEST(LogicOfProofs, AnInstanceMayBeTypedAsANumeral) {
  const auto status = [](const std::string& body, const std::string& instance) {
    return mark("forall x. " + body + " :PR\n" + instance + " :AE 1").status;
  };
  EXPECT_EQ(status("P(x / 2)", "P(1/2)"), "correct");
  EXPECT_EQ(status("P(x / 4, x)", "P(2/4, 2)"), "correct");
  EXPECT_EQ(status("P(1 / x)", "P(1/3)"), "correct");
  EXPECT_EQ(status("P(-x / 2)", "P(-1/2)"), "correct");
  EXPECT_EQ(status("P(x*, -x)", "P((-2)*, 2)"), "correct");
  EXPECT_EQ(status("P(x / 4, x)", "P(1/2, 1)"), "faulty");
  EXPECT_EQ(status("P(x / 0)", "P(0)"), "faulty");
  EXPECT_EQ(status("Says(a, t1, P(-x))", "Says(a, t1, P(-2))"), "faulty");
  EXPECT_EQ(mark("P(-2) :PR\nexists x. P(-x) :EI 1").status, "correct");
}

TEST(LogicOfSentences, GuardsComeAfterTheSolutionHasGivenItsSorts) {
  const std::string exercise =
      "domains: varying\nforall x. Big(x)\nsymbolise: It is so.\nsolution: Big(2) & p";
  EXPECT_EQ(mark(answer_to(exercise, "p")).status, "correct");
}

}  // namespace
}  // namespace gnomon::testing
