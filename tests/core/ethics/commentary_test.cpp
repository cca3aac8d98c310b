// What a judgement says beside its clauses.
#include "ethics/judgements.hpp"

namespace gnomon::testing {
namespace {

std::string hint_list(const std::string& text) {
  return result_of(text).value("hints", Json::array()).dump();
}

TEST(Commentary, DoingNothingIsJudgedAndOneOptionMayBeRequired) {
  const std::string text = with(dilemma("01-switch"), "judge pull", "judge pull, nothing");
  EXPECT_EQ(verdict_on(text), "permitted; C2 C3a");
  EXPECT_TRUE(says(judgement_of(text)["verdict"],
                   "doing nothing harms no one, double effect has nothing to excuse"));
  const auto verdict_under = [&](const std::string& theory, const std::string& lines = "") {
    return judgement_of(
        with(adding(text, lines), " with", " under " + theory + " with"))["verdict"];
  };
  EXPECT_TRUE(
      says(verdict_under("utilitarianism"), "pull alone is permitted, and so is required."));
  EXPECT_TRUE(
      says(verdict_under("do-no-harm"), "doing nothing alone is permitted, and so is required."));
  EXPECT_FALSE(says(verdict_under("deontology"), "required"));
  for (const char* duty :
       {"Believes(driver, Ought(driver, true, pull))", "Believes(driver, Forbidden(nothing))"}) {
    EXPECT_TRUE(
        says(verdict_under("deontology", duty), "pull alone is permitted, and so is required."));
  }
}

TEST(Commentary, AHintGivesTheFirstHorizonThatTurnsTheVerdict) {
  const std::string text = dilemma("01-switch");
  EXPECT_EQ(hint_list(text), "[]");
  const std::string late = adding(
      text, "pull triggers blast after 20\nforall p. blast initiates dead(p) if On(p, main)");
  EXPECT_TRUE(says(hint_list(late), "With “horizon: 21”, pull would not be permitted under DDE."));
  EXPECT_EQ(verdict_on(with(late, "horizon: 6", "horizon: 20")), "permitted");
  EXPECT_EQ(verdict_on(with(late, "horizon: 6", "horizon: 21")), "C2 C3a");
}

TEST(Commentary, AHintSaysThatConflictingDutiesMakeHerIntendEverything) {
  const std::string duties =
      "Knows(driver, Ought(driver, true, Calm) & Ought(driver, true, ~Calm))";
  EXPECT_TRUE(says(hint_list(adding(dilemma("01-switch"), duties)), "intends everything"));
}

TEST(Commentary, TheVerdictSaysWhereNoTestCanSeeAMeans) {
  const std::string surgery = example("14-medical_ethics/03-surgery");
  EXPECT_FALSE(says(judgement_of(surgery)["verdict"], "directly"));
  const std::string direct = with(surgery, "removed(tumour), sore", "healthy(pat), sore");
  EXPECT_TRUE(says(judgement_of(direct)["verdict"],
                   "“result happens if sore(pat)” and “result initiates healthy(pat)”"));
}

TEST(Commentary, TheVerdictTurnsJustWhereItIsSaidTo) {
  const std::string text = dilemma("01-switch");
  const Json turns = judgement_of(text)["theories"][0]["options"][0]["turns"];
  ASSERT_EQ(turns.size(), 2);
  EXPECT_EQ(turns[0]["text"],
            "It would not be permitted if the threshold were 4 or more. It is 2.");
  EXPECT_EQ(turns[1]["text"],
            "It would not be permitted if dead(fay) were worth −3 or less to fay. It is worth −1.");
  const auto valuing_fay = [&](const std::string& worth) {
    return verdict_on(with(text, "once to p",
                           "once to p if p != fay\ndead(fay) is worth " + worth + " once to fay"));
  };
  EXPECT_EQ(valuing_fay("-2.99"), "permitted");
  EXPECT_EQ(valuing_fay("-3"), "C2 C3a");

  // No number excuses a means, and a tie is still permitted by utility.
  const Json theories = judgement_of(dilemma("13-side-by-side"))["theories"];
  EXPECT_EQ(theories[0]["options"][0]["turns"], Json::array());
  EXPECT_EQ(theories[1]["options"][0]["turns"][0]["value"], "-5");
  EXPECT_EQ(theories[1]["options"][0]["turns"][0]["inclusive"], false);
}

TEST(Commentary, AStandingRestsOnTheAttitudesThatDecideIt) {
  const auto rests_on = [](const std::string& text) {
    return judgement_of(text)["theories"][0]["options"][0]["rests_on"].dump();
  };
  const std::string permitted = rests_on(adding(dilemma("01-switch"), "Believes(driver, Raining)"));
  EXPECT_TRUE(says(permitted, "believes that Neutral(pull)"));
  EXPECT_TRUE(says(permitted, "does not follow that driver intends to bring about dead(fay)"));
  EXPECT_FALSE(says(permitted, "Raining"));
  EXPECT_EQ(rests_on(dilemma("02-switch-with-malice")),
            R"(["Line 18: at 0, driver intends that dead(fay) holds when it matters."])");
}

TEST(Commentary, TheChainLeadsFromTheActThroughTheMeans) {
  Strings steps;
  const Json judgement = judgement_of(example("14-medical_ethics/02-euthanasia"));
  for (const Json& step : judgement["options"][0]["chain"]) {
    EXPECT_EQ(step["parent"], steps.empty() ? Json() : Json(steps.size() - 1));
    steps.push_back(step["title"].get<std::string>() + (step["means"] == true ? "!" : ""));
  }
  EXPECT_EQ(steps, (Strings{"inject happens", "die(pat) happens", "dead(pat) holds!",
                            "relief happens", "pain(pat) does not hold"}));
}

TEST(Commentary, LawsAreReadBackInEnglish) {
  const std::string described = describe(dilemma("01-switch"));
  EXPECT_TRUE(says(described, "for every p and t, hit(p) at t brings about dead(p)"));
  EXPECT_TRUE(says(described, "heading(main) holds at the start"));
  EXPECT_TRUE(says(describe("Holds(a, b) |= p"), R"-("english":"Holds(a, b)")-"));
}

}  // namespace
}  // namespace gnomon::testing
