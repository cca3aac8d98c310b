#include <gtest/gtest.h>

#include "files.hpp"
#include "marks.hpp"

namespace gnomon::testing {
namespace {

nlohmann::json exercise_with(int number, const std::string& work, const Options& options = {}) {
  const std::string answer = "student: Ann\nanswer " + std::to_string(number) + ":\n" + work;
  return marks_of(file_text("tests/fixtures/exercises/set.txt") + answer,
                  options)["exercises"][number - 1];
}

TEST(Exercises, AStoredHandInKeepsItsMarks) {
  const nlohmann::json marks = marks_of(file_text("tests/fixtures/exercises/hand-in.txt"));
  EXPECT_EQ(marks["student"], "Ann Lee");
  EXPECT_EQ(marks["source"], file_text("tests/fixtures/exercises/set.txt"));
  ASSERT_EQ(marks["exercises"].size(), 3);
  EXPECT_EQ(marks["exercises"][0]["status"], "correct");
  EXPECT_EQ(marks["exercises"][1]["status"], "faulty");
  EXPECT_EQ(marks["exercises"][2]["status"], "blank");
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
      "exercises: Week 3\nexercise: Contraposition\nP |= P\nstudent: Bo\nanswer 1:\nP :PR";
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

nlohmann::json symbolised(const std::string& rows, const std::string& answer) {
  return marks_of("exercises: A\nexercise: B\nsymbolise: It is wet.\n" + rows +
                  "\nstudent: Ann\nanswer 1:\n" + answer)["exercises"][0];
}

TEST(Symbolisations, AreReadWithTheExercisesSymbols) {
  const std::pair<const char*, const char*> right[] = {
      {"key: **$Lxy$** = x loves y; $m =$ Mo\nsolution: Lam", "L(a, m)"},
      {"key: L_: _ limps, i: Io\nsolution: Li", "L(i) & (Li v -Li)"},
      {"solution: Lio", "L(i, o)"},
      {"solution: Wet & Rain", "Rain&Wet"},
      {"solution: Rain -> Wet", "Rain > Wet"},
      {"solution: ∀x (Dog(x) → Bag(x))", "Ax(Dog(x) > Bag(x))"},
      {"solution: ∃x Green(x)", "ExGreen(x)"},
      {"solution: ExWife(ann) & At(ann, home)", "At(ann, home) & ExWife(ann)"},
      {"solution: R v S", "SvR"},
      {"solution: ∀x Bxab", "AyB(y, a, b)"},
      {"key: B(x, y, z): x is between\nsolution: B(a, b, c)", "Babc"},
      {"solution: Knows(a, p)", "K_a(p)"},
      {"solution: a > b & b = 3", "b = 3 & a > b"},
      {"solution: c = -3", "-c = 3"},
      {"solution: ~q -> ~r", "- q -> -r"},
      {"solution: P\nsolution: Q", "Q"},
      {"solution: M_1 & M₂", "M₁ & M_2"},
      {"key: F₁(x): x is fed\nsolution: F_1a", "F1(a)"},
  };
  for (const auto& [rows, answer] : right) {
    EXPECT_EQ(symbolised(rows, answer)["message"],
              "That is right: it says just what the sentence says.")
        << answer;
  }
}

TEST(Symbolisations, WithAForeignSymbolAreToldSoAndShownNoSituation) {
  const std::pair<const char*, const char*> told[] = {
      {"Lab & Q", "“Q” is not one of this exercise's symbols."},
      {"Laz", "No quantifier binds “z”"},
      {"∃u Lau & Lub", "No quantifier binds “u”"},
      {"La", "“L” takes 2 terms in this exercise, and has 1 here."},
      {"Lab & a", "“a” names a thing"},
      {"Lab & a = 1", "another sort"},
  };
  for (const auto& [answer, words] : told) {
    const nlohmann::json marks = symbolised("solution: L(a, b)", answer);
    EXPECT_EQ(marks["status"], "faulty");
    EXPECT_NE(marks["message"].get<std::string>().find(words), std::string::npos)
        << marks["message"].dump();
    EXPECT_FALSE(marks.contains("model"));
  }
  EXPECT_TRUE(symbolised("key: c: Cy\nsolution: L(a, b)", "Lac").contains("model"));
}

TEST(Symbolisations, GetFixesAndHints) {
  EXPECT_EQ(symbolised("solution: □(p → q)", "L(p -> q)")["fix"]["title"], "Write □ and ◇");
  const nlohmann::json grouped = symbolised("solution: (P v Q) & R", "P v Q & R");
  EXPECT_EQ(grouped["status"], "faulty");
  EXPECT_EQ(grouped["hints"][0]["in_work"], true);
  EXPECT_NE(grouped["hints"][0]["message"].get<std::string>().find("“(P v Q) & R”"),
            std::string::npos);
  EXPECT_FALSE(symbolised("solution: P v (Q & R)", "P v Q & R").contains("hints"));
}

TEST(Exercises, AProofMayUseWhatItsProblemLeavesOpen) {
  const std::string set = "exercises: A\nexercise: B\nFa, ~Fa |= Gb\nanswer 1: Fa :PR\n";
  EXPECT_EQ(mark(set + "~F(a) :PR\nExFx :EI 1\n!? :~E 1, 2\nG(b) :X 4").status, "correct");
}

TEST(Exercises, ASettingIsNoFormulaInAProofOrAnAnswer) {
  EXPECT_EQ(mark("p :PR\nsystem: {K :R 1").status, "faulty");
  EXPECT_EQ(symbolised("solution: L(a, b)", "by: {a")["status"], "faulty");
}

TEST(Exercises, AProblemIsRestatedWithItsSettings) {
  const auto rows_of = [](const std::string& text) {
    return nlohmann::json::parse(describe(text))["problems"][0].value("to_prove", "none");
  };
  EXPECT_EQ(rows_of("system: T # Mine\nnotation: textbook\nP1. []Rain\nC. Rain"),
            "notation: textbook\nsystem: T\n□Rain\nprove Rain\n");
  EXPECT_EQ(rows_of("AxGx :|-: Gb"), "∀x Gx\nprove Gb\n");
  EXPECT_EQ(rows_of("find x: F(x)"), "none");
}

}  // namespace
}  // namespace gnomon::testing
