// Sets for credit: points, forms, rows that are no settings, and feedback that is off.
#include <gtest/gtest.h>

#include "marks.hpp"

namespace gnomon::testing {
namespace {

using nlohmann::json;

const std::string kExam = R"(exercises: Exam
feedback: off
exercise: Dogs
points: 2.5
symbolise: Every dog barks.
key: D(x): x is a dog, B(x): x barks
solution: ∀x (D(x) → B(x))
# or ¬∃x (D(x) ∧ ¬B(x))
exercise: Proof
P & Q |= Q
exercise: Table
ask: table
P v ~P
exercise: Model
ask: model
P |= Q
)";
const std::string kRightWork =
    "student: Ann\nanswer 1:\nAx(Dx -> Bx)\nanswer 2:\nP & Q :PR\nQ :&E 1\n"
    "answer 3:\nT | T\nF | T\ntautology\nanswer 4:\nP: true\n";
const std::string kWrongWork =
    "student: Bo\nanswer 1:\nAx(Bx -> Dx)\nanswer 2:\nP & Q :PR\nQ :vE 1\n"
    "answer 3:\nT | F\nF | T\ntautology\nanswer 4:\nQ: true\n";

std::string students_exam() {
  return marks_of(kExam)["students_copy"];
}

TEST(Credit, AStudentsCopyHasNoSolutions) {
  EXPECT_EQ(students_exam().find("D(x) "), std::string::npos);
  EXPECT_NE(students_exam().find("symbolise: Every dog barks."), std::string::npos);
  EXPECT_FALSE(marks_of(students_exam()).contains("students_copy"));
  EXPECT_EQ(marks_of(students_exam(), {.as_student = true})["status"], "blank");
  EXPECT_FALSE(marks_of("exercises: t\nexercise: a\nsymbolise: No.\nsolution: ~P")
                   .contains("students_copy"));
}

TEST(Credit, WithoutFeedbackRightAndWrongWorkLookAlike) {
  for (const std::string& set : {kExam, students_exam()}) {
    for (const std::string& work : {kRightWork, kWrongWork}) {
      const json marks = marks_of(set + work, {.hint = true, .as_student = true});
      EXPECT_EQ(marks["score"], 0);
      for (const json& exercise : marks["exercises"]) {
        EXPECT_EQ(exercise["message"], "Your answer can be read. Your teacher will mark it.");
        for (const char* field :
             {"\"fault\"", "\"hint\"", "\"why\"", "\"parts\"", "from_letters"}) {
          EXPECT_EQ(exercise.dump().find(field), std::string::npos) << field;
        }
      }
    }
  }
  const json unread =
      marks_of(students_exam() +
                   "answer 1:\nAx(Dx ->\nanswer 2:\nP & :PR\nanswer 3:\nT | X\nanswer 4:\nS: true",
               {.as_student = true});
  for (const json& exercise : unread["exercises"]) {
    EXPECT_EQ(exercise["status"], "faulty");
  }
}

TEST(Credit, TheTeacherMarksAgainstHerOwnCopyAndHerOwnPoints) {
  std::string edited = students_exam();
  edited.replace(edited.find("2.5"), 3, "99");
  const ClassMarks table = mark_class({{"a", students_exam() + kRightWork},
                                       {"b", students_exam() + kWrongWork},
                                       {"c", edited + kRightWork}},
                                      {.exercises = kExam});
  const json rows = json::parse(table.json)["rows"];
  EXPECT_EQ(rows[0]["points"], 5.5);
  EXPECT_EQ(rows[1]["points"], 0);
  EXPECT_EQ(rows[1]["notes"], json::array());
  EXPECT_EQ(rows[2]["points"], 5.5);
  EXPECT_NE(rows[2]["notes"].dump().find("“Dogs” is changed"), std::string::npos);
  EXPECT_NE(table.csv.find("\"Correct\",\"Points\",\"Note\""), std::string::npos);
  EXPECT_NE(table.csv.find(",4,5.5,"), std::string::npos);
  EXPECT_EQ(marks_of(students_exam() + kRightWork)["exercises"][0]["status"], "undecided");
}

std::string status_under(const std::string& rows, const std::string& answer) {
  return mark("exercises: t\nexercise: a\nsymbolise: So.\n" + rows + "\nanswer 1:\n" + answer)
      .status;
}

TEST(Credit, ASymbolisationMayNeedAForm) {
  const std::string solutions = "solution: ~(P v Q)\nsolution: ~P & ~Q\n";
  EXPECT_EQ(status_under(solutions, "~Q & ~P"), "correct");
  EXPECT_EQ(status_under(solutions + "form: exact", "~Q & ~P"), "faulty");
  EXPECT_EQ(status_under(solutions + "form: exact", "((~P) & ~Q)"), "correct");
  for (const std::string form : {"form: CNF", "form: dnf"}) {
    EXPECT_EQ(status_under(solutions + form, "~Q & ~P"), "correct");
    EXPECT_EQ(status_under(solutions + form, "~(P v Q)"), "faulty");
    EXPECT_EQ(status_under(solutions + form, "~~~Q & ~P"), "faulty");
    EXPECT_EQ(status_under(solutions + form, "Q & ~P"), "faulty");
  }
  EXPECT_EQ(status_under(solutions + "form: CNF", "~P & (P v ~Q)"), "correct");
  EXPECT_EQ(status_under(solutions + "form: DNF", "~P & (P v ~Q)"), "faulty");
}

TEST(Credit, ARowThatIsNoSettingIsAnError) {
  for (const char* row :
       {"tests: DNF", "feedbak: off", "hint: P", "solutoin: ~P v ~Q", "ask: tabel", "points: many",
        "points: -1", "form: NNF", "book: hurley", "weight: 5", "exam: true", "note: not graded",
        "ask: table", "due: Friday"}) {
    EXPECT_EQ(status_under(std::string("solution: ~(P & Q)\n") + row, "~(P & Q)"), "error") << row;
  }
  const std::string proof = "\nprove Wet\nanswer 1:\nRain :PR\nRain -> Wet :PR\nWet :->E 1, 2";
  const std::string labelled = "exercises: t\nexercise: a\nfact: Rain\nrule: Rain -> Wet\nidle: Q";
  EXPECT_EQ(mark(labelled + proof).status, "correct");
  EXPECT_EQ(mark(labelled + "\noptions: strict" + proof).status, "error");
  EXPECT_EQ(status_under("given: P -> Q\nsolution: P & Q", "P"), "correct");
}

}  // namespace
}  // namespace gnomon::testing
