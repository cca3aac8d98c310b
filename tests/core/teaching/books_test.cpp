#include "text/deduction/books.hpp"

#include <gtest/gtest.h>

#include "files.hpp"
#include "marks.hpp"
#include "tasks/deduction.hpp"
#include "teaching/marking.hpp"
#include "text/deduction/written.hpp"
#include "text/print/print.hpp"

namespace gnomon::testing {
namespace {

const std::string kMagnus = "book: magnus\n";
const std::string kCalgary = "book: calgary\n";

std::string status_of_step(const std::string& from, const std::string& to,
                           const std::string& rule) {
  return mark(kMagnus + from + " :PR\n" + to + " :" + rule + " 1").status;
}

TEST(Books, AReplacementChangesOnePlaceAtAnyDepthAndEitherWay) {
  const std::vector<std::array<std::string, 3>> steps = {
      {"(M & N) → S", "(N & M) → S", "Comm"},
      {"∀x (Fx ↔ Gx)", "∀x (Gx ↔ Fx)", "comm"},
      {"□(P ∨ ¬¬Q)", "□(P ∨ Q)", "DN"},
      {"S → ¬(P ∨ Q)", "S → (¬P & ¬Q)", "DeM"},
      {"¬(P → Q)", "¬(¬P ∨ Q)", "MC"},
      {"P ∨ Q", "¬P → Q", "MC"},
      {"[(P → Q) & (Q → P)] ∨ S", "(P ↔ Q) ∨ S", "<->ex"},
      {"∀x ¬∃y Rxy", "∀x ∀y ¬Rxy", "QN"}};
  for (const auto& [one, other, rule] : steps) {
    EXPECT_EQ(status_of_step(one, other, rule), "correct") << one;
    EXPECT_EQ(status_of_step(other, one, rule), "correct") << other;
  }
  EXPECT_EQ(status_of_step("(M & N) → (P & Q)", "(N & M) → (Q & P)", "Comm"), "faulty");
  EXPECT_EQ(status_of_step("P → Q", "Q → P", "Comm"), "faulty");
  EXPECT_EQ(status_of_step("¬∀x Fx", "∃y ¬Fy", "QN"), "faulty");
  EXPECT_EQ(status_of_step("G(a, t1, P & Q)", "G(a, t1, Q & P)", "Comm"), "faulty");
  EXPECT_EQ(status_of_step("(P & Q) ~> S", "(Q & P) ~> S", "Comm"), "faulty");
  EXPECT_EQ(mark(kCalgary + "¬¬P → Q :PR\nP → Q :DNE 1").status, "faulty");
}

TEST(Books, MagnusHasHisOwnRules) {
  EXPECT_EQ(mark(kMagnus + "P ∨ Q :PR\n¬Q :PR\nP :vE 2, 1").status, "correct");
  EXPECT_EQ(mark(kMagnus + "P ∨ Q :PR\nP → S :PR\nQ → S :PR\nS :DIL 3, 1, 2").status, "correct");
  EXPECT_EQ(mark(kMagnus + "P → Q  PR\nQ → S  PR\nP → S  HS 1, 2").status, "correct");
  EXPECT_EQ(faults_in(kMagnus + "P ∨ Q :PR\n¬Q :PR\nP :DS 1, 2").at(3),
            "DS is no rule of Magnus's forall x. It is one under “book: calgary”.");
  EXPECT_EQ(faults_in("P & Q :PR\nQ & P :Comm 1").at(2),
            "Comm is no rule of forall x: Calgary. It is one under “book: magnus”.");
  EXPECT_EQ(faults_in(kMagnus + "P → Q :PR\nQ → S :PR\nP → S :->E 1, 2").at(3),
            "This follows, but not by →E: the rule is HS.");
}

TEST(Books, AReductioOfMagnusEndsInAPair) {
  const std::string start = kMagnus + "Q :PR\n¬Q :PR\n  P :AS\n";
  EXPECT_EQ(mark(start + "  Q :R 1\n  ¬Q :R 2\n¬P :¬I 3-5").status, "correct");
  EXPECT_EQ(mark(start + "  ¬Q :R 2\n  Q :R 1\n¬P :¬I 3-5").status, "correct");
  for (const char* rest : {"  ¬Q :R 2\n¬P :¬I 3-4", "  Q :R 1\n  ¬Q :R 2\n  P :R 3\n¬P :¬I 3-6"}) {
    EXPECT_TRUE(faults_in(start + rest).begin()->second.starts_with("The last two lines")) << rest;
  }
  // The line before the last is inside a subproof that has ended.
  EXPECT_EQ(mark(kMagnus + "¬Q :PR\n  P :AS\n    Q :AS\n  ¬Q :R 1\n¬P :¬I 2-4").status, "faulty");
  EXPECT_TRUE(faults_in(start + "  ⊥ :¬E 1, 2").at(4).starts_with("Magnus's forall x has no ⊥."));
}

TEST(Books, TheirSyntaxHolds) {
  const auto error_of = [](const std::string& text) -> std::string {
    const auto result = nlohmann::json::parse(prove(text).at(0).json());
    return result.contains("error") ? result["error"]["message"] : "";
  };
  for (const char* formula : {"P & Q v S", "P -> Q -> S", "P & Q -> S", "forall x. Fx -> Gx"}) {
    EXPECT_EQ(error_of(formula), "");
    EXPECT_TRUE(error_of(kCalgary + formula).starts_with("Brackets must show")) << formula;
    EXPECT_TRUE(error_of(kMagnus + formula).starts_with("Brackets must show")) << formula;
  }
  EXPECT_NE(error_of(kCalgary + "P & Q & S"), "");
  EXPECT_EQ(error_of(kMagnus + "P & Q & S"), "");
  EXPECT_TRUE(error_of(kMagnus + "∀x Fx → Gx").starts_with("No quantifier binds “x”"));
  EXPECT_NE(error_of(kCalgary + "F(t)"), "");
  EXPECT_EQ(error_of(kMagnus + "F(t)"), "");
  EXPECT_TRUE(error_of(kMagnus + "∀a F(a)").starts_with("“a” is no variable"));
  EXPECT_NE(error_of(kCalgary + "G(a, t1, ∀x F(x)) |= G(a, t1, ∀y F(y))"), "");
  // With any other value, the word is a label.
  EXPECT_EQ(prove("book: Novel\nprove Novel").at(0).status(), "proved");
}

TEST(Books, AReletteredQuantifierIsAnotherFormulaAndIsPrintedSo) {
  const std::string problem = "∀x (Fx → ∃x Gx) |= ∀z (Fz → ∃y Gy)\n";
  const std::string repeated = "∀x (Fx → ∃x Gx) :PR\n∀z (Fz → ∃y Gy) :R 1";
  EXPECT_EQ(mark(problem + repeated).status, "correct");
  EXPECT_EQ(mark(kCalgary + problem + repeated).status, "faulty");
  const std::string json = prove(kCalgary + problem, {.fitch = true}).at(0).json();
  const auto result = nlohmann::json::parse(json);
  EXPECT_EQ(result["assumptions"][0]["formula"], "∀x(Fx → ∃x Gx)");
  EXPECT_EQ(result["goal"]["formula"], "∀z(Fz → ∃y Gy)");
  EXPECT_EQ(result["book"], "calgary");
  EXPECT_GT(result["fitch"]["lines"].size(), 5);
  EXPECT_TRUE(check(json).accepted);
}

const std::vector<std::string> kSequents = {
    "P, ¬P |= Q",
    "|= ((P → Q) → P) → P",
    "P ∨ Q, P → S, Q → S |= S",
    "P ∨ Q, ¬P ∨ S, ¬Q ∨ S |= S",
    "P ∨ Q |= ¬(¬P & ¬Q)",
    "¬(P ↔ Q) |= P ↔ ¬Q",
    "|= P ∨ ¬P",
};
const std::vector<std::string> kQuantifiedSequents = {
    "∀x Fx |= ¬∃x ¬Fx",
    "|= ∃x (Fx → ∀y Fy)",
    "∃x (Fx & ¬Fx) |= P",
    "|= ¬∃x ∀y (Rxy ↔ ¬Ryy)",
    "a = b, Fa |= ∃x (Fx & x = b)",
    "a < b, b < a |= P",
    "system: T\n□(P ∨ Q), □¬P |= ◇Q",
};

TEST(Books, FoundProofsAndHintsKeepToMagnusRules) {
  for (const auto& sequents : {kSequents, kQuantifiedSequents}) {
    for (const std::string& sequent : sequents) {
      const std::string json = prove(kMagnus + sequent, {.fitch = true}).at(0).json();
      const std::string found = nlohmann::json::parse(json).at("fitch").at("text");
      EXPECT_TRUE(found.starts_with(kMagnus) && found.find("⊥") == found.npos) << found;
      EXPECT_EQ(mark(found).status, "correct") << found;
      EXPECT_TRUE(check(json).accepted) << sequent;
      for (const std::string rules : {"all", "basic"}) {
        std::string set = "exercises: t\n" + kMagnus + "rules: " + rules + "\nexercise: a\n" +
                          sequent + "\nanswer 1:\n";
        for (int lines = 0; lines < 80 && mark(set).status != "correct"; ++lines) {
          set += marks_of(set, {.hint = true})["exercises"][0]["hint"].value("row", "?") + "\n";
        }
        EXPECT_EQ(mark(set).status, "correct") << set;
      }
    }
  }
}

TEST(Books, EachFormWithoutAProvisoIsValid) {
  for (const std::string& name : book_names()) {
    const Book& book = *book_named(name);
    const auto text = [&](Expr part) { return "(" + print(*book.store, {}, part) + ")"; };
    for (const BookRule& rule : book.own_rules) {
      for (const Schema& form :
           rule.proviso == Proviso::None ? rule.forms : std::vector<Schema>()) {
        std::string premises = "true";
        for (const Expr line : form.lines) {
          premises += " & " + text(line);
        }
        for (const auto& [first, last, before] : form.subproofs) {
          premises += " & (" + text(first) + " -> " + text(last) + " & " +
                      text(before.value_or(last)) + ")";
        }
        const std::string claim =
            premises + (form.replaces ? " <-> " : " -> ") + text(form.conclusion);
        EXPECT_EQ(prove(claim).at(0).status(), "proved") << claim;
      }
    }
  }
}

// What a file in core/text/deduction/books would give.
Problem under_third_book(const std::string& sequent) {
  static const auto kBook =
      std::make_shared<Book>(read_book("sd", file_text("tests/fixtures/books/sd.txt")));
  Problem problem = read_problems(kCalgary + sequent).at(0);
  auto dialect = std::make_shared<Dialect>(*problem.dialect);
  dialect->book = kBook;
  dialect->signs = kBook->signs;
  problem.dialect = dialect;
  return problem;
}

TEST(Books, AThirdIsOneMoreFile) {
  const auto mark_of = [](const std::string& proof) {
    const Problem problem = under_third_book("(P → Q) & S |= ¬Q → ¬P");
    return mark_proof(read_answer_to(problem, "(P > Q) & S :PR\n" + proof, {}), {}, false).mark;
  };
  EXPECT_EQ(mark_of("(~Q > ~P) & S :Trans 1\n~Q > ~P :&E 2"), MarkStatus::Correct);
  EXPECT_EQ(mark_of("(~P > ~Q) & S :Trans 1"), MarkStatus::Faulty);
  for (const std::string& sequent : kSequents) {
    const Problem problem = under_third_book(sequent);
    Budget job = Budget::without_clock();
    Result result = decide_briefly(problem, 10'000'000);
    add_fitch_proofs(problem, result, Effort::ForReader, job);
    EXPECT_TRUE(result.faults.empty()) << result.faults.at(0);
    EXPECT_NE(result.proof->fitch, nullptr) << sequent;
  }
}

TEST(Books, AFileThatCouldMisleadTheMarkerIsRefused) {
  for (const char* rows : {"form: ∀x A / A", "form: A(c) / ∀x A(x)", "form: A / A\nform: A; B / A",
                           "does: magic\nform: A / A", "form: A", "form: A & / A", ""}) {
    EXPECT_THROW(read_book("bad", std::string("rule: Q\nsays: so\n") + rows), std::invalid_argument)
        << rows;
  }
}

}  // namespace
}  // namespace gnomon::testing
