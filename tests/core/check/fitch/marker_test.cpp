#include <gtest/gtest.h>

#include <set>

#include "marks.hpp"
#include "text/deduction/books.hpp"

namespace gnomon::testing {
namespace {

// A correct proof, and one change that spoils exactly one line of it.
struct Slip {
  std::string proof;
  std::string from;
  std::string to;
  int line;
  std::string cause;
};

const std::string kBelief = "B(a, t1, p) :PR\n  B(a, t2, …) :AS\n  p :BE 1\nB(a, t2, p) :I_B 2-3";
const std::string kAll = "∀x F(x) :PR\nG(b) :PR\nF(a) :∀E 1\n∀y F(y) :∀I 3";
const std::string kSome =
    "∃x R(x, c) :PR\nG(b) :PR\n  R(a, c) :AS\n  ∃y R(y, c) :∃I 3\n∃y R(y, c) :∃E 1, 3-4";
const std::string kBox = "□p :PR\np :PR\n  □ :AS\n  p :□E 1\n□p :□I 3-4";
const std::string kDuty = "B(a, t1, p) :PR\nB(a, t1, O(a, t1, p, q)) :PR\n";
const std::string kOld = "calculus: shadowprover\n";

const std::vector<Slip> kSlips = {
    {"P :PR\nP :R 1", "P :R", "Q :R", 2, "repeats a line exactly"},
    {"P :PR\nP :R 1", "R 1", "R 2", 2, "only lines above"},
    {"P :PR\nP :R 1", "R 1", "R 7", 2, "no line 7"},
    {"P :PR\nP :R 1\nP :R 2", "R 2", "PR", 3, "Premises come first"},
    {"P :PR\nQ :PR\nP ∧ Q :∧I 2, 1", "2, 1", "1", 3, "cites two lines"},
    {"P :PR\nQ :PR\nP ∧ Q :∧I 1, 2", "P ∧ Q", "P ∨ Q", 3, "gives a conjunction"},
    {"P ∧ Q :PR\nQ :∧E 1", "P ∧ Q", "(P ∧ Q) ∨ R", 2, "never to a part"},
    {"P ∧ Q ∧ R :PR\nP ∧ Q :∧E 1", "P ∧ Q :∧E", "Q ∧ R :∧E", 2, "This follows, but not by ∧E"},
    {"P :PR\nQ ∨ P :∨I 1", "∨I", "∧I", 2, "the rule is ∨I"},
    {"P ∨ P :PR\n  P :AS\n  P :AS\nP :∨E 1, 2-2, 3-3", "P :∨E", "Q :∨E", 4, "and not in Q"},
    {"  P :AS\n  P :R 1\nP → P :→I 1-2", "P → P", "P → Q", 3, "gives P → P"},
    {"  P :AS\n  P :R 1\nP → P :→I 1-2", "\nP → P", "\n  P → P", 3, "still inside"},
    {"  P :AS\n  P :R 1\nP → P :→I 1-2", "1-2", "1-1", 3, "not a whole subproof"},
    {"  P :AS\nP → P :→I 1-1\nP → P :R 2", "P → P :R 2", "P :R 1", 3, "out of reach"},
    {"P → Q :PR\nP :PR\nQ :→E 1, 2", "P :PR\nQ :→", "Q :PR\nP :→", 3, "affirms the consequent"},
    {"P → Q :PR\n¬Q :PR\n¬P :MT 1, 2", "¬Q :PR\n¬P", "¬P :PR\n¬Q", 3, "denies the antecedent"},
    {"  P :AS\n  P :AS\nP ↔ P :↔I 1-1, 2-2", "P ↔ P", "P ↔ Q", 3, "one from B to A"},
    {"P ↔ Q :PR\nQ :PR\nP :↔E 1, 2", "\nQ :PR", "\nR :PR", 3, "does not follow"},
    {"¬P :PR\n  P :AS\n  ⊥ :¬E 1, 2\n¬P :¬I 2-3", "⊥ :¬E 1, 2", "P :R 2", 4, "not in ⊥"},
    {"P :PR\n  ¬P :AS\n  ⊥ :¬E 1, 2\nP :IP 2-3", "P :IP", "Q :IP", 4, "from ¬A to ⊥"},
    {"⊥ :PR\nQ :X 1", "⊥", "P", 2, "needs ⊥"},
    {"⊤ :⊤I", "⊤ :", "P :", 1, "gives ⊤"},
    {"P ∨ Q :PR\n¬P :PR\nQ :DS 1, 2", "¬P", "P", 3, "negation of one side"},
    {"¬¬P :PR\nP :DNE 1", "¬¬", "¬", 2, "¬¬A to A"},
    {"Q :PR\n  P :AS\n  Q :R 1\n  ¬P :AS\n  Q :R 1\nQ :LEM 2-3, 4-5", "¬P", "¬R", 6, "A and ¬A"},
    {"¬(P ∧ Q) :PR\n¬P ∨ ¬Q :DeM 1", "¬P ∨", "¬P ∧", 2, "does not follow"},
    {"¬∀x F(x) :PR\n∃x ¬F(x) :CQ 1", "∃x", "∀x", 2, "does not follow"},
    {"∀x R(x, x) :PR\nR(f(a), f(a)) :∀E 1", "f(a))", "a)", 2, "not an instance"},
    {kAll, "G(b)", "G(a)", 4, "a occurs in premise 2, so it is not arbitrary"},
    {kAll, "F(a)", "F(f(a))", 4, "not a mere name"},
    {"∀x R(x, x) :PR\nR(a, a) :∀E 1\n∀y R(y, y) :∀I 2", "y, y", "a, y", 3, "still in this line"},
    {"  F(a) :AS\n  ∃x F(x) :∃I 1\nF(a) → ∃x F(x) :→I 1-2", "∃x F(x) :∃I 1\nF(a) → ∃",
     "∀x F(x) :∀I 1\nF(a) → ∀", 2, "the supposition on line 1"},
    {kSome, "G(b)", "G(a)", 5, "not new"},
    {kSome, "R(a, c)", "R(c, c)", 5, "c occurs in ∃x R(x, c)"},
    {kSome, "∃y R(y, c) :∃I 3\n∃y R(y, c)", "∃y R(a, y) :∃I 3\n∃y R(a, y)", 5, "cannot leave"},
    {"a = a :=I", "= a", "= b", 1, "gives a = a"},
    {"a = b :PR\nF(a) :PR\nF(b) :=E 1, 2", "F(a) :PR\nF(b)", "□F(a) :PR\n□F(b)", 3,
     "outside modal"},
    {"a = b :PR\nB(a, t1, F(a)) :PR\nB(b, t1, F(a)) :=E 1, 2", "F(a)) :=", "F(b)) :=", 3,
     "outside modal"},

    {kBox, "□E 1", "R 2", 4, "outside the strict subproof"},
    {kBox, "□p :□I", "□q :□I", 5, "under the operator"},
    {"□p :PR\n  □ :AS\n  p :□E 1\n□p :□I 2-3\n□p :R 4", "□p :R 4", "p :□E 4", 5, "outside none"},
    {"p :AX\n  □ :AS\n  p :R 1\n□p :□I 2-3", "AX", "PR", 3, "outside the strict"},
    {"◇p :PR\n¬□¬p :Def◇ 1", "¬□¬p", "□p", 2, "does not follow"},
    {"¬□p :PR\n◇¬p :MC 1", "◇¬p", "□¬p", 2, "does not follow"},
    {"system: T\n□p :PR\np :RT 1", "T\n", "K\n", 2, "no rule of system K"},
    {"system: D\n¬□⊥ :RD", "D\n", "K\n", 1, "no rule of system K"},
    {"system: S4\n□p :PR\n  □ :AS\n  □p :R4 1\n□□p :□I 2-3", "S4", "T", 3, "no rule of system T"},
    {"system: S5\n¬□p :PR\n  □ :AS\n  ¬□p :R5 1\n□¬□p :□I 2-3", "S5", "S4", 3,
     "no rule of system S4"},
    {"system: KB\np :PR\n  □ :AS\n  ◇p :RB 1\n□◇p :□I 2-3", "KB", "D45", 3,
     "no rule of system D45"},
    {"system: [a] T\n[a]p :PR\np :RT 1", "[a]p", "[b]p", 2, "system K, which is that of [b]"},
    {"[a]p :PR\n  [a] :AS\n  p :□E 1\n[a]p :□I 2-3", "[a]p :PR", "[b]p :PR", 3, "headed by [a]"},
    {"system: Believes D\n¬B(a, t1, ⊥) :BD", "Believes", "Intends", 1, "no rule of system"},
    {"system: Believes T\nB(a, t1, p) :PR\np :BT 1", "T\n", "D45\n", 2, "no rule of system"},
    {"system: Intends D\n¬Intends(a, t1, ⊥) :ID", "D\n", "K4\n", 1, "no rule of system"},
    {"system: Intends T\nIntends(a, t1, p) :PR\np :IT 1", "T\n", "D\n", 2, "no rule of system"},

    {kBelief, "B(a, t1", "B(b, t1", 3, "about a, and the cited line about b"},
    {kBelief, "t1", "t3", 3, "not backwards"},
    {kBelief, "t1", "s", 3, "says s ≤ t2"},
    {"s < u :PR\nB(a, s, p) :PR\n  B(a, u, …) :AS\n  p :BE 2, 1\nB(a, u, p) :I_B 3-4", "s < u",
     "u < s", 4, "Also cite"},
    {"K(a, t1, p) :PR\n  K(a, t1, ...) :AS\n  p :KE 1\nK(a, t1, p) :I_K 2-3",
     "K(a, t1, p) :PR\n  K(a, t1, ...) :AS\n  p :KE",
     "B(a, t1, p) :PR\n  K(a, t1, ...) :AS\n  p :BE", 3, "cannot enter"},
    {"Common(t1, p) :PR\n  Common(t2, …) :AS\n  p :CE 1\n  Common(t1, p) :RC 1\nCommon(t2, "
     "Common(t1, p)) :I_C 2-4",
     "p :CE", "q :CE", 3, "brings what"},
    {"Intends(a, t2, p) :PR\n  Intends(a, t2, …) :AS\n  p :IE 1\nIntends(a, t2, p) :I_I 2-3",
     "t2, p) :PR", "t1, p) :PR", 3, "its own time"},
    {"a* = a :Self\n  □ :AS\n  b = b :=I\n□(b = b) :□I 2-3", "b = b :=I\n□(b = b)",
     "a* = a :Self\n□(a* = a)", 3, "outside strict"},
    {"K(a, t1, p) :PR\np :KT 1", "K(a", "B(a", 2, "what is known is true"},
    {"Common(t1, p) :PR\np :CT 1", "\np", "\nq", 2, "does not follow"},
    {"Perceives(a, t1, p) :PR\nK(a, t1, p) :PK 1", "K(a", "K(b", 2, "does not follow"},
    {"Communicates(a, b, t1, p) :PR\nB(b, t1, B(a, t1, p)) :Told 1", "B(a, t1, p)", "p", 2,
     "a hearer"},
    {kDuty + "G(a, t1, q) :I_O 1, 2", "G(a, t1", "G(a, t2", 3, "that form"},
    {kDuty + "O(a, t1, p, q) :PR\nK(a, t1, Intends(a, t1, q)) :I_OI 1, 2, 3", ", 2, 3", ", 2", 4,
     "that form"},
    {kOld + kDuty + "G(a, t1, q) :I_O* 1, 2", kOld, "", 3, "the rule is I_O"},
    {kOld + kDuty + "O(a, t1, p, q) :PR\nK(a, t1, Intends(a, t1, q)) :I_OI* 1, 2, 3", "Intends(a",
     "Intends(b", 4, "that form"},
    {kOld + kDuty + "Intends(a, t1, q) ∧ q :Duty 1, 2", kOld, "", 3,
     "no rule of the calculus dcec"},
    {kOld + "Says(a, t1, p) :PR\nB(a, t1, p) :Sincere 1", kOld, "", 2, "no rule of the calculus"},

    {"a < b :PR\nb < c :PR\na < c :Order 1, 2", "1, 2", "1", 3, "does not give this"},
    {"x + 3 = 10 :PR\nx = 7 :Arith 1", "= 7", "= 8", 2, "does not follow"},
    {"P ∧ 1 < 2 :PR\n1 < 2 :Arith", "1 < 2 :Arith", "P :Arith 1", 2, "the rule is ∧E"},
    {"a ∈ [a, b] :List", "List", "Order", 1, "is List"},
    {"∀x ∀y x = y :PR\n∀y a = y :∀E 1\n∀x ∀y x = y :R 1", "a = y", "t1 = y", 2, "not an instance"},
    {"∀x (x = x) :PR\na = a :∀E 1", "a = a", "t1 = t1", 2, "stands for a thing"},
    {"p :CW\np :R 1", "p :R", "q :R", 2, "does not follow"},
};

TEST(Marker, FindsEachSlipAndNoOther) {
  for (const Slip& slip : kSlips) {
    EXPECT_EQ(mark(slip.proof).status, "correct") << mark(slip.proof).text;
    std::string spoilt = slip.proof;
    spoilt.replace(spoilt.find(slip.from), slip.from.size(), slip.to);
    const std::map<int, std::string> faults = faults_in(spoilt);
    ASSERT_EQ(faults.size(), 1) << spoilt << "\n" << mark(spoilt).text;
    EXPECT_EQ(faults.begin()->first, slip.line) << spoilt;
    EXPECT_NE(faults.begin()->second.find(slip.cause), std::string::npos) << spoilt << "\n"
                                                                          << faults.begin()->second;
  }
}

TEST(Marker, EachRuleIsTested) {
  std::set<std::string> tested;
  for (const Slip& slip : kSlips) {
    const nlohmann::json marks = marks_of(slip.proof);
    for (const nlohmann::json& line : marks["lines"]) {
      tested.insert(line["rule"]);
    }
  }
  for (FitchRule rule : usual_book().rules) {
    EXPECT_TRUE(tested.contains(usual_book().name_of(rule))) << usual_book().name_of(rule);
  }
}

TEST(Marker, HoldsAProofToItsProblem) {
  const std::string problem = "P, P → Q |= Q\n";
  EXPECT_EQ(mark(problem + "P → Q :PR\nP :PR\nQ :→E 1, 2").status, "correct");
  EXPECT_EQ(mark(problem + "P :PR\nP :R 1").status, "unfinished");
  EXPECT_EQ(mark(problem + "  Q :AS").status, "unfinished");
  EXPECT_EQ(faults_in(problem + "Q :PR").at(1), "This is not one of the problem's premises.");
  EXPECT_EQ(faults_in(problem + "P :AX").size(), 1);
}

TEST(Marker, AnObligationThatTheProblemLacksGivesNoGoal) {
  const std::string proof =
      "⊥ :PR\nB(a, t1, p) :X 1\nB(a, t1, O(a, t1, p, q)) :X 1\nG(a, t1, q) :I_O 2, 3";
  EXPECT_NE(faults_in(proof).at(4).find("that the problem mentions"), std::string::npos);
}

TEST(Marker, TheNameOfAnObligationIsNotArbitrary) {
  const std::string proof = R"(
∀x B(x, t1, ⊥) |= ∀x G(x, t1, q) ∨ O(a, t1, p, q)
∀x B(x, t1, ⊥)            :PR
B(a, t1, ⊥)               :∀E 1
  B(a, t1, …)             :AS
  ⊥                       :BE 2
  p                       :X 4
B(a, t1, p)               :I_B 3-5
  B(a, t1, …)             :AS
  ⊥                       :BE 2
  O(a, t1, p, q)          :X 8
B(a, t1, O(a, t1, p, q))  :I_B 7-9
G(a, t1, q)               :I_O 6, 10
∀x G(x, t1, q)            :∀I 11)";
  const std::map<int, std::string> faults = faults_in(proof);
  ASSERT_EQ(faults.size(), 1);
  EXPECT_TRUE(faults.at(12).starts_with("a occurs in an obligation"));
}

TEST(Marker, ALineCannotChangeTheSortsOfItsProblem) {
  const std::string proof = "F(a) |= F(a)\nF(a) :PR\nF(a) ∨ F(t1) :∨I 1";
  EXPECT_TRUE(faults_in(proof).at(2).starts_with("This mixes sorts"));
}

TEST(Marker, NoRuleIsSaidToFitALineThatCannotBeRead) {
  const nlohmann::json lines = marks_of("P :PR\nP & ( :R 1\nQ :→E 2")["lines"];
  EXPECT_EQ(lines[2].at("follows"), false);
}

TEST(Marker, OnlyASlipThatDoesNotFollowHasACountermodel) {
  const nlohmann::json lines = marks_of("P → Q :PR\nQ :PR\nP :→E 1, 2\nQ ∨ R :→E 1, 2")["lines"];
  EXPECT_EQ(lines[2]["follows"], false);
  EXPECT_EQ(lines[2]["model"]["picture"]["formulas"].back()["label"], "line 3");
  EXPECT_EQ(lines[3]["follows"], true);
  EXPECT_FALSE(lines[3].contains("model"));
}

}  // namespace
}  // namespace gnomon::testing
