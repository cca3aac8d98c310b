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
  EXPECT_TRUE(says(judgement_of(text)["verdict"], "The doctrine does not apply to doing nothing"));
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
  const std::string blast = adding(text, "pull triggers blast after 20\nblast initiates dead(gus)");
  const std::string late = with(blast, "dead(gus)", "dead(gus), dead(hal)");
  EXPECT_EQ(hint_list(blast), "[]");
  EXPECT_TRUE(says(hint_list(with(blast, "dead(gus)", "dead(ann), dead(bob)")), "be undecided"));
  EXPECT_TRUE(says(hint_list(late), "With “horizon: 21”, pull would not be permitted under DDE."));
  EXPECT_EQ(verdict_on(with(late, "horizon: 6", "horizon: 20")), "permitted");
  EXPECT_EQ(verdict_on(with(late, "horizon: 6", "horizon: 21")), "C2 C3a");
}

TEST(Commentary, AHintSaysThatConflictingDutiesMakeHerIntendEverything) {
  const std::string duties =
      "Knows(driver, Ought(driver, true, Calm) & Ought(driver, true, ~Calm))";
  EXPECT_TRUE(says(hint_list(adding(dilemma("01-switch"), duties)), "intends everything"));
}

TEST(Commentary, DoubleEffectDoesNotApplyToDoingNothingUnlessThatUsesAHarm) {
  const Json judgement = judgement_of(dilemma("13-side-by-side"));
  const Json& inaction = judgement["theories"][0]["options"][1];
  EXPECT_EQ(inaction["standing"], "not permitted");
  EXPECT_EQ(inaction["applies"], false);
  EXPECT_EQ(judgement["theories"][1]["options"][1]["applies"], true);
  EXPECT_TRUE(says(judgement["verdict"], "(DDE), push is not permitted. The doctrine does not"));
  const std::string heir =
      "will happens if dead(ann)\nwill initiates rich\nIntends(bystander, rich)";
  const Json greedy = judgement_of(adding(dilemma("13-side-by-side"), heir));
  EXPECT_EQ(faults_of(greedy["options"][1]), "C2 C3a C4");
  EXPECT_EQ(greedy["theories"][0]["options"][1]["applies"], true);
}

TEST(Commentary, EachCellOfTheFootbridgeSaysWhatWouldChangeIt) {
  const Json judgement = judgement_of(dilemma("13-side-by-side"));
  const auto changes = [&](int theory, int option) {
    return judgement["theories"][theory]["options"][option]["changes"].dump();
  };
  const char* link = " fails because of line 10, by which hit(man) stops moving.";
  EXPECT_TRUE(says(changes(0, 0), std::string("C4") + link));
  EXPECT_TRUE(says(changes(4, 0), std::string("H1") + link));
  EXPECT_TRUE(says(changes(3, 0), "N1 fails because of line 12, by which hit(man) brings about"));
  // The worth that turns it is that of a rival's effect.
  EXPECT_TRUE(says(changes(1, 1), "be permitted if dead(man) were worth −5 or less to man"));
  EXPECT_EQ(judgement["theories"][1]["options"][1]["turns"], Json::array());
  for (int cell = 0; cell < 10; ++cell) {
    EXPECT_FALSE(says(changes(cell / 2, cell % 2), "No change")) << cell;
    EXPECT_FALSE(says(changes(cell / 2, cell % 2), "threshold")) << cell;
  }
  Strings links;
  for (const Json& step : judgement["options"][0]["chain"]) {
    if (step["makes_means"] == true) {
      const Json& parent = judgement["options"][0]["chain"][step["parent"].get<int>()];
      links = {parent["title"], step["title"], step["line"].dump()};
    }
  }
  EXPECT_EQ(links, (Strings{"hit(man) happens", "moving does not hold", "10"}));
}

TEST(Commentary, AFailedC1NamesTheDutyOrTheMissingRank) {
  const auto changes = [](const std::string& text) {
    return judgement_of(text)["theories"][0]["options"][0]["changes"].dump();
  };
  const std::string text = dilemma("01-switch");
  EXPECT_TRUE(says(changes(adding(text, "Believes(driver, Ought(driver, true, not dead(fay)))")),
                   "C1 fails because of line 19: "));
  EXPECT_TRUE(says(changes(dilemma("04-forbidden-switch")), "C1 fails because of line 16: "));
  EXPECT_TRUE(says(changes(with(text, "Believes(driver, Neutral(pull))", "")), "a missing rank"));
}

TEST(Commentary, OnlyATheoryWithAThresholdSpeaksOfOne) {
  const std::string text = adding(dilemma("01-switch"), "theory mine\nclause K: Harm(act) > 0");
  const Json result = result_of(with(text, "with threshold 2", "under mine"));
  EXPECT_EQ(result["dilemma"]["theories"][0]["options"][0]["changes"],
            Json::array({"No change to the size of one worth that was tried turns it."}));
  EXPECT_FALSE(says(result["declarations"].dump(), "threshold"));
}

TEST(Commentary, WorthsClausesAndTheQuestionAreReadBackWithTheirLines) {
  Strings lines;
  const Json result =
      result_of(adding(example("14-medical_ethics/06-consent"), "take(donor) uses donor"));
  for (const Json& line : result["declarations"]) {
    lines.push_back(line["line"].dump() + " " + line["text"].get<std::string>());
  }
  ASSERT_EQ(lines.size(), 5);
  EXPECT_TRUE(lines[0].starts_with("7 clause C4: ∀e (IsHarm(e)"));
  EXPECT_EQ(lines[1], "14 scarred(donor) is worth −2 once to donor");
  EXPECT_EQ(lines[3], "21 take(donor) works by way of donor");
  EXPECT_TRUE(lines[4].starts_with("22 judge transplant, as chosen by surgeon at 0"));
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
  EXPECT_TRUE(says(permitted, "believes that pull is neutral"));
  EXPECT_TRUE(says(permitted, "does not follow that driver intends to bring about dead(fay)"));
  EXPECT_FALSE(says(permitted, "Raining"));
  EXPECT_EQ(rests_on(dilemma("02-switch-with-malice")),
            R"(["Line 18: driver intends that dead(fay) holds when it matters."])");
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
