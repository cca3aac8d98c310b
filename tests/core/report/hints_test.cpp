// What results say of how their text was read.
#include "report/results.hpp"

namespace gnomon::testing {
namespace {

TEST(Hints, ComeWithEveryVerdict) {
  for (const std::string text : {"Lp |= Lp", "Lp |= p", "Lp |= ("}) {
    const Outcome outcome = prove(text).at(0);
    EXPECT_EQ(Json::parse(outcome.json())["hints"][0]["fix"]["edits"][0]["text"], "□") << text;
    EXPECT_NE(outcome.text().find("Hint for line 1"), std::string::npos) << text;
  }
  EXPECT_FALSE(result_of("p |= p").contains("hints"));
}

TEST(Hints, NameAnotherReadingOnlyIfItHasAnotherVerdict) {
  for (const std::string text :
       {"|= P > P", "AvB |= BvA", "|= ∀x∃y -x = y", "∀x∀y R(x, y) |= Red"}) {
    const Json result = result_of(text);
    const std::string line = result["hints"][0]["fix"]["edits"][0]["text"];
    EXPECT_EQ(line, "notation: names\n");
    EXPECT_NE(result_of(line + text)["status"], result["status"]) << text;
  }
  for (const char* text :
       {"P > Q, Q > R |= P > R", "A > B, A |= B", "AvB, ~A |= B", "AxGx |= Gb"}) {
    EXPECT_FALSE(result_of(text).contains("hints")) << text;
  }
}

TEST(Results, AreCheckedInTheDialectThatTheyRecord) {
  Json result = result_of("AxGx > B, B > C |= AxGx > C");
  EXPECT_EQ(result["dialect"].dump(),
            R"({"angles":true,"lettered_quantifiers":true,"textbook":true})");
  result["dialect"].erase("angles");
  EXPECT_FALSE(check(result.dump()).accepted);
  result["dialect"] = {{"cuneiform", true}};
  EXPECT_NE(check(result.dump()).message.find("does not know the result's dialect"),
            std::string::npos);

  // As if it had been made when the guess was another.
  Json literal = result_of("notation: names\nP > Q |= ~(Q > P)");
  literal["source"] = "P > Q |= ~(Q > P)";
  EXPECT_EQ(result_of("P > Q |= ~(Q > P)")["status"], "refuted");
  EXPECT_TRUE(check(literal.dump()).message.starts_with("The evidence holds: proved."));
}

TEST(Textbook, IsNamedAndKeptInProofsAndModels) {
  const Json proved = result_of("(x)(Fx ⊃ Gx), Fa / Ga");
  EXPECT_EQ(proved["notation"], "textbook");
  EXPECT_NE(proved["proof"]["steps"].dump().find("(x)(Fx ⊃ Gx)"), std::string::npos);
  EXPECT_EQ(result_of("∃xRxa |= Raa")["model"]["picture"]["worlds"][0]["facts"], Json({"Rba"}));
  EXPECT_FALSE(result_of("Fa |= Fa").contains("notation"));
}

TEST(Textbook, IsCheckedByWhatItSays) {
  Json result = result_of("∀xFx |= Fa");
  result["assumptions"][0]["formula"] = "(∀y)Fy";
  EXPECT_TRUE(check(result.dump()).accepted);
  result["assumptions"][0]["formula"] = "∀y Fx";
  EXPECT_FALSE(check(result.dump()).accepted);
}

TEST(Results, SayWhenReadingWasStopped) {
  std::string text = "prove p";
  for (int count = 0; count < 20'000; ++count) {
    text += " & p";
  }
  const Json result =
      Json::parse(prove(text, {.keep_going = [](std::uint64_t) { return false; }}).at(0).json());
  EXPECT_EQ(result["status"], "unknown");
  EXPECT_EQ(result["reason"], "stopped");
  EXPECT_EQ(result["goal"]["formula"], "…");
}

}  // namespace
}  // namespace gnomon::testing
