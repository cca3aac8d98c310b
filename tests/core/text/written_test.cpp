#include <gtest/gtest.h>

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

TEST(WrittenProofs, TakeCarnapsSigns) {
  for (const char* proof : {
           "P :PR\n  ~P :AS\n  # :~E 1, 2  # a clash\n~P -> # :->I 2-3",
           "# P :PR\n# see: R\nQ :PR\nQ :R 1",
           "1 | P   PR\n2 | ~P   PR\n3 | #   ~E 1, 2",
           "F(a) :PR\n3xF(x) :3I 1\n  F(b) :AS\n  3yF(y) :3 3I\n3yF(y) :3E2,3-4",
           "A <> B :PR\nA :PR\nB :<>E 1, 2",
           "B_1 :PR\n  B_2 :AS\n  B_1 :R 1\nB_2 > B_1 :>I 2-3",
           "Kₐp :PR\n  Kₐ :AS\n  p :KE 1\nKₐp :I_K 2-3",
       }) {
    EXPECT_EQ(mark(proof).status, "correct") << proof << "\n" << mark(proof).text;
  }
}

TEST(WrittenProofs, AreToldFromProblemsByTheirRows) {
  const auto kind_of = [](const std::string& text) {
    return nlohmann::json::parse(describe(text)).value("written", "problem");
  };
  for (const char* text : {"P -> Q  Premise\nP  Premise\n-----\nQ", "P  Premise\nQ  Premise / P",
                           "prove  Order", "prove p\nLaw ->  Order", "{:goal\n (or P   Order)}"}) {
    EXPECT_EQ(kind_of(text), "problem") << text;
  }
  for (const char* text :
       {"P :PR", "P  PR\n---\nQ", "P  Premise\n∴ P\n\nP :PR", "{:goal P}\nP :PR"}) {
    EXPECT_EQ(kind_of(text), "proof") << text;
  }
}

TEST(WrittenProofs, ShareOneDialectWithTheirProblem) {
  const std::string text = "Fa |= Fa\nFa :PR\n∃xFx :∃I 1\nFa :R 1";
  EXPECT_EQ(mark(text).status, "correct");
  const std::string result = prove(text).at(0).json();
  EXPECT_EQ(nlohmann::json::parse(result)["goal"]["plain"], "F(a)");
  EXPECT_TRUE(check(result).message.starts_with("The evidence holds: proved."));
}

TEST(WrittenProofs, GetFixesAndHintsAtTheirOwnPlaces) {
  const nlohmann::json fix = marks_of("p :PR\n  L(p -> q) :AS")["lines"][1]["fix"]["edits"][0];
  EXPECT_EQ(fix["text"], "□");
  EXPECT_EQ(fix["line"], 2);
  EXPECT_EQ(fix["column"], 3);
  const nlohmann::json hint = marks_of("Hurt(joe) |= Hurt(joe)\n\nHurt(Joe) :PR")["hints"][0];
  EXPECT_EQ(hint["line"], 3);
  EXPECT_NE(hint["message"].get<std::string>().find("differ only in case"), std::string::npos);
}

}  // namespace
}  // namespace gnomon::testing
