#include <gtest/gtest.h>

#include "files.hpp"
#include "marks.hpp"

namespace gnomon::testing {
namespace {

TEST(WrittenProofs, AreReadAsPeopleTypeThem) {
  for (const char* proof : {
           "P /\\ Q :PR\nQ :/\\E 1\nQ \\/ R :\\/I 2",
           "P & Q  :pr\nQ  :&Elim 1\nQ v R  :vI2\n",
           "P -> Q :PR\n\t~Q :AS\n\t\tP :AS\n\t\tQ :->E 1 3\n\t\t_|_ :~E 2,4\n\t~P :~I 3–5\n~Q -> "
           "~P :->I 2 - 6",
           "(x)(Fx ⊃ Gx) :PR\nFa :PR\nFa ⊃ Ga :AE 1\nGa :⊃E 3, 2\n(∃x)Gx :EI 4",
           "AxF(x) :PR\nF(a) :AE 1\nExF(x) :EI 2",
           "Ax(Fx) :PR\nFa :AE 1",
           "forall x. F(x) |= exists y. F(y)\n∀xFx :PR\nFa :∀E 1\n∃xFx :∃I 2",
           "1. P :PR\n2.   Q :AS\n3.   P :R 1\n4. Q -> P :->I 2-3",
           "8. P :PR\n9. P :R 8\n10.   Q :AS\n11.   P :R 9\n12. Q -> P :->I 10-11",
           " 9  P :PR\n10    Q :AS\n11    P :R 9\n12  Q -> P :->I 10-11",
           "1 | P   PR\n  |---\n2 | | Q   AS\n  | |---\n3 | | P   R 1\n4 | Q -> P   2-3 ->I",
           "P\\/Q :PR\n  P :AS\n  Q\\/P :\\/I 2\n--\n  Q :AS\n  Q\\/P :\\/I 5\nQ\\/P :\\/E "
           "1,2-3,5-6",
           "P :PR\n-P :PR\n!? :-E 1,2",
           "system: S4\n[]p :PR\n  [] :AS\n  []p :R4 1\n[][]p :[]I 2-3",
           "# Mine\r\ntitle: X\r\nP :PR  # given\r\n\r\nP :R 1\r\n",
           "Rain, Rain -> Wet |= Wet\nproof:\nRain :PR\nRain -> Wet :PR\nWet :MP 1, 2",
           "1 + 1 = 2 :Arith",
       }) {
    EXPECT_EQ(mark(proof).status, "correct") << proof << "\n" << mark(proof).text;
  }
}

TEST(WrittenProofs, WhatTheTerminalShowsReadsBack) {
  const std::string shown =
      prove("[](p -> q) |= []p -> []q", {.fitch = true, .steps = false}).at(0).text();
  const std::size_t start = shown.find("Proof\n") + 6;
  EXPECT_EQ(mark(shown.substr(start, shown.find("Argument") - start)).status, "correct");
}

TEST(WrittenProofs, ALineThatCannotBeReadSpoilsNoOther) {
  for (const char* line : {"P & (Q :&I 1, 1", "P & P", "P & P :and 1, 1", "P & P; Q :&I 1, 1"}) {
    const auto faults = faults_in("P :PR\n" + std::string(line) + "\nP :&E 2\nP v Q :vI 3");
    EXPECT_EQ(faults.size(), 1) << line;
    EXPECT_TRUE(faults.contains(2)) << line;
  }
}

TEST(WrittenProofs, ASlipInTheFirstRuleSpoilsNoPremise) {
  const auto faults = faults_in("P :PT\nQ :PR\nP & Q :&I 1, 2");
  EXPECT_EQ(faults.size(), 1);
  EXPECT_TRUE(faults.contains(1));
}

TEST(WrittenProofs, BadInputIsAnError) {
  std::string endless = "P :PR\n";
  for (int line = 0; line < 2000; ++line) {
    endless += "P :R 1\n";
  }
  for (const std::string& text :
       {std::string(), std::string("p |= p"), std::string("p & |= q\nq :PR"), endless,
        std::string("p |= p\nq |= q\nq :PR"), std::string("find x: F(x)\nF(a) :PR"),
        std::string(2 << 20, ' ') + "P :PR"}) {
    const nlohmann::json marks = marks_of(text);
    EXPECT_EQ(marks["status"], "error") << text.substr(0, 40);
    EXPECT_FALSE(marks["errors"].empty());
  }
}

TEST(WrittenProofs, AProblemWithAProofUnderItIsStillAProblem) {
  const std::string text = "P & Q |= Q\nproof:\nP & Q :PR\nQ :&E 1";
  EXPECT_EQ(prove(text).at(0).status(), "proved");
  EXPECT_EQ(nlohmann::json::parse(describe(text))["written"], "proof");
  EXPECT_EQ(nlohmann::json::parse(describe("|= P -> P\nproof:\n  P"))["written"], "proof");
  EXPECT_FALSE(nlohmann::json::parse(describe("Law -> Order\nh: R\nprove (")).contains("written"));
  // These are labels.
  const std::string labelled = "proof: P\nh :PR\nprove PR & P";
  EXPECT_EQ(prove(labelled).at(0).status(), "proved");
  EXPECT_FALSE(nlohmann::json::parse(describe(labelled)).contains("written"));
}

nlohmann::json exercise_with(int number, const std::string& work, const Options& options = {}) {
  const std::string answer = "student: Ann\nanswer " + std::to_string(number) + ":\n" + work;
  return marks_of(file_text("tests/fixtures/exercises/set.txt") + answer,
                  options)["exercises"][number - 1];
}

TEST(Exercises, AStoredHandInKeepsItsMarks) {
  const Marks marks = mark(file_text("tests/fixtures/exercises/hand-in.txt"));
  EXPECT_EQ(marks.student, "Ann Lee");
  EXPECT_EQ(marks.set, file_text("tests/fixtures/exercises/set.txt"));
  ASSERT_EQ(marks.exercises.size(), 3);
  EXPECT_EQ(marks.exercises[0].status, "correct");
  EXPECT_EQ(marks.exercises[1].status, "faulty");
  EXPECT_EQ(marks.exercises[2].status, "blank");
}

TEST(Exercises, KeepToTheRulesAndHintsAllowed) {
  const nlohmann::json derived =
      exercise_with(1, "P -> Q :PR\n  ~Q :AS\n  ~P :MT 1, 2\n~Q -> ~P :->I 2-3");
  EXPECT_EQ(derived["lines"][2]["fault"], "This exercise does not allow MT.");
  EXPECT_TRUE(exercise_with(1, "", {.hint = true}).contains("hint"));
  EXPECT_FALSE(exercise_with(3, "", {.hint = true}).contains("hint"));
}

TEST(Exercises, AnyEquivalentSymbolisationIsRight) {
  for (const char* answer : {"∀x (D(x) → B(x))", "~Ex(Dx & ~Bx)", "(y)(By v ~Dy)"}) {
    EXPECT_EQ(exercise_with(2, answer)["status"], "correct") << answer;
  }
}

TEST(Exercises, AWrongSymbolisationIsShownASituationButNotTheSolution) {
  for (const char* answer : {"∀x (D(x) ∧ B(x))", "∃x (D(x) → B(x))"}) {
    const nlohmann::json marks = exercise_with(2, answer);
    EXPECT_EQ(marks["status"], "faulty");
    const std::string shown = marks["model"]["picture"].dump() + marks["model"]["why"].dump();
    EXPECT_NE(shown.find("Every dog barks."), std::string::npos);
    EXPECT_EQ(shown.find("∀x (D(x) → B(x))"), std::string::npos);
  }
}

TEST(Exercises, AreMarkedAgainstTheTeachersOwnText) {
  const std::string copy =
      "exercises: Week 3\nexercise: Easier\nP |= P\nstudent: Bo\nanswer 1:\nP :PR";
  EXPECT_EQ(mark(copy).status, "correct");
  EXPECT_EQ(mark(copy, {.exercises = file_text("tests/fixtures/exercises/set.txt")}).status,
            "faulty");
}

TEST(Exercises, ATeachersSlipIsReportedAtItsRow) {
  const auto first_error = [](const std::string& rows) {
    const nlohmann::json marks = marks_of("exercises: A\n\nexercise: B\n" + rows);
    EXPECT_EQ(marks["status"], "error") << rows;
    return (marks["errors"].empty() ? marks["exercises"][0] : marks)["errors"][0]["line"];
  };
  EXPECT_EQ(first_error("rules: basic, MZ\np |= p"), 4);
  EXPECT_EQ(first_error("hints: on\np & |= p"), 5);
  EXPECT_EQ(first_error("p\nprove q"), 5);
  EXPECT_EQ(first_error("symbolise: It rains."), 3);
}

}  // namespace
}  // namespace gnomon::testing
