#include <gtest/gtest.h>

#include "marks.hpp"

namespace gnomon::testing {
namespace {

using nlohmann::json;

json table_marks(const std::string& problem, const std::string& answer) {
  return marks_of("exercises: t\nexercise: a\nask: table\n" + problem + "\nanswer 1:\n" +
                  answer)["exercises"][0];
}

json result_with_table(const std::string& problem) {
  return json::parse(prove(problem, {.table = true}).at(0).json());
}

TEST(Tables, AResultHasOneOnRequest) {
  const json result = result_with_table("q -> ~P, P10 |= P2 & q & P");
  const json& table = result["table"];
  EXPECT_EQ(table["letters"][1]["formula"], "P2");
  EXPECT_EQ(table["letters"][3]["formula"], "q");
  EXPECT_EQ(table["formulas"][0]["pieces"], json({"q", " → ", "", "¬", "P"}));
  EXPECT_EQ(table["formulas"][2]["main"], 1);
  EXPECT_EQ(table["rows"].size(), 16);
  EXPECT_EQ(table["rows"][1]["values"], json::parse("[[true, false], [true], [false, false]]"));
  EXPECT_EQ(table["rows"][0]["refutes"], false);
  EXPECT_EQ(table["rows"][1]["refutes"], true);
  EXPECT_EQ(table["verdict"], "invalid");
  EXPECT_FALSE(json::parse(prove("P").at(0).json()).contains("table"));
  EXPECT_EQ(result_with_table("P & ~P")["table"]["verdict"], "contradiction");
  for (const char* other : {"F(a)", "[]P", "A & B & C & D & E & F & G", "P ~> Q", "a = a"}) {
    EXPECT_TRUE(result_with_table(other).contains("no_table")) << other;
  }
}

TEST(Tables, TheTextHasEachValueUnderItsConnective) {
  EXPECT_NE(prove("P -> Q |= ~P", {.table = true})
                .at(0)
                .text()
                .find("Truth table: invalid\n"
                      "  P Q │ P → Q │ ¬P\n"
                      "  T T │   T   │ F   ← refutes it\n"
                      "  T F │   F   │ F\n"
                      "  F T │   T   │ T\n"
                      "  F F │   T   │ T\n"
                      "      │   ↑   │ ↑\n"),
            std::string::npos);
}

TEST(Tables, AStoredOneIsChecked) {
  const json result = result_with_table("P -> Q |= ~P");
  EXPECT_TRUE(check(result.dump()).accepted);
  for (const auto& [path, value] :
       std::vector<std::pair<std::string, json>>{{"/table/rows/1/values/0/0", true},
                                                 {"/table/rows/0/refutes", false},
                                                 {"/table/verdict", "valid"},
                                                 {"/table/formulas/0/pieces/1", " ∨ "},
                                                 {"/table/letters/0/formula", "Q"}}) {
    json forged = result;
    forged[json::json_pointer(path)] = value;
    EXPECT_FALSE(check(forged.dump()).accepted) << path;
  }
}

TEST(Tables, AnAnswerMayBeTypedInManyWays) {
  for (const char* answer :
       {"F F | T | T\nT T | T | F\nT F | F | F\nF T | T | T\ninvalid",
        "P Q | P -> Q | ~P\n----\ntt|t|f\ntf|f|f\nft|t|t\nff|t|t\n\nInvalid.",
        "| P | Q | P → Q | ¬P |\n|---|---|---|---|\n| 1 | 1 | 1 | 0 |\n| 1 | 0 | 0 | 0 |\n"
        "| 0 | 1 | 1 | 1 | # here\n| 0 | 0 | 1 | 1 |\ninvalid",
        "TRUE\tTRUE\tTRUE\tFALSE\r\nTRUE\tFALSE\tFALSE\tFALSE\r\nFALSE\tTRUE\tTRUE\tTRUE\r\n"
        "FALSE\tFALSE\tTRUE\tTRUE\r\ninvalid\r\n"}) {
    EXPECT_EQ(table_marks("P -> Q |= ~P", answer)["status"], "correct") << answer;
  }
}

TEST(Tables, AWrongCellIsExplainedByThoseThatItComesFrom) {
  const json marks = table_marks("~(P & ~P)", "T | F T F\nF | T _ _");
  EXPECT_EQ(marks["message"],
            "One cell is wrong. In the row T, P is true and ¬P is false, so P ∧ ¬P is false.");
  const json& cell = marks["grid"]["wrong"].at(0);
  EXPECT_EQ(cell["column"], 1);
  EXPECT_EQ(cell["from_columns"], json({2}));
  EXPECT_EQ(cell["from_letters"].dump(), "[0]");
  EXPECT_EQ(marks["grid"]["rows"][1]["values"], json::parse("[[true, null, null]]"));
}

TEST(Tables, EachFaultIsNamed) {
  const std::vector<std::array<std::string, 3>> cases = {
      {"", "blank", "empty"},
      {"T | T", "unfinished", "one row is not done"},
      {"T | T\nF | T", "unfinished", "tautology, contradiction or contingent"},
      {"T | T\nF | T\ncontingent", "faulty", "the same value in every row"},
      {"T | T\nF | T\ncontradiction", "faulty", "In the row T the formula is true"},
      {"T | T\nT | T", "faulty", "An earlier row is for T too"},
      {"T | T T T", "faulty", "each of its 2 connectives, and has 3"},
      {"T | X", "faulty", "“X” is not made of T and F"},
      {"T T | T", "faulty", "A row has T or F for P"}};
  for (const auto& [answer, status, words] : cases) {
    const json marks = table_marks("P v ~P", answer);
    EXPECT_EQ(marks["status"], status) << answer;
    EXPECT_NE(marks["message"].get<std::string>().find(words), std::string::npos)
        << marks["message"].dump();
  }
  EXPECT_EQ(table_marks("∀x F(x)", "T | T")["status"], "error");
}

}  // namespace
}  // namespace gnomon::testing
