// Dilemmas with chances.
#include "ethics/judgements.hpp"

namespace gnomon::testing {
namespace {

std::string risky(const std::string& name) {
  const std::string text = example("16-risk_and_plans/" + name);
  return text.substr(0, text.find("# expect"));
}

const std::string kHeavyMan = R"(horizon: 6
Heavy(man) with chance 1/2
initially moving
push triggers hit(man) after 1
hit(man) terminates moving if Heavy(man)
hit(five) happens at 3 if moving
forall p. hit(p) initiates dead(p)
dead(man) is worth -1 once to man
dead(five) is worth -5 once to five
Believes(you, Neutral(push))
Intends(you, not dead(five))
judge push by you)";

std::string people(int count) {
  std::string names = "p0";
  for (int person = 1; person < count; ++person) {
    names += ", p" + std::to_string(person);
  }
  return names;
}

std::string town(int count) {
  return with(risky("03-vaccine"), "ann, bob, cy, di, ed", people(count));
}

std::string facts_of(const Json& judgement, const Json& scenario) {
  std::string facts;
  for (const Json& term : judgement["scenarios"][scenario.get<std::size_t>()]["facts"]) {
    facts += judgement["terms"][term.get<std::size_t>()]["text"].get<std::string>();
  }
  return facts;
}

TEST(Chances, GiveEachOutcomeAndHarmItsChance) {
  const Json judgement = judgement_of(risky("01-miners"));
  const Json& block = judgement["options"][0];
  EXPECT_EQ(block["net"], "-4");
  EXPECT_EQ(block["net_range"], Json({"-9", "1"}));
  EXPECT_EQ(block["effects"][0]["chance"], "1");
  EXPECT_EQ(block["effects"][1]["chance"], "1/2");
  ASSERT_EQ(block["outcomes"].size(), 2);
  EXPECT_EQ(block["outcomes"][0]["least"], -9);
  EXPECT_EQ(block["outcomes"][0]["chance"], 0.5);
  EXPECT_EQ(facts_of(judgement, block["outcomes"][0]["scenario"]), "In(b)");
}

TEST(Chances, ShowTheScenarioOfAMeans) {
  const Json judgement = judgement_of(kHeavyMan);
  const Json& push = judgement["options"][0];
  EXPECT_EQ(faults_of(push), "C4");
  EXPECT_EQ(facts_of(judgement, push["effects"][1]["means_in"]), "Heavy(man)");
  EXPECT_EQ(judgement["timelines"][push["timeline"].get<std::size_t>()]["scenario"],
            push["effects"][1]["means_in"]);
  EXPECT_TRUE(says(push["clauses"][4]["reason"], "where Heavy(man) holds"));
}

TEST(Chances, CountOnlyAboveZero) {
  EXPECT_EQ(verdict_on(with(kHeavyMan, "1/2", "1/1000000")), "C2 C3a C4");
  EXPECT_EQ(verdict_on(with(kHeavyMan, "1/2", "0")), "C2 C3a");
  EXPECT_EQ(verdict_on(with(kHeavyMan, "1/2", "1")), "C4");
}

TEST(Chances, AreReadAsPeopleWriteThem) {
  for (const char* chance :
       {"chance 0.5", "a chance of 1/2", "chance 1 - 1/2", "probability 1/2"}) {
    EXPECT_EQ(judgement_of(with(kHeavyMan, "chance 1/2", chance))["options"][0]["net"], "3/2")
        << chance;
  }
}

TEST(Chances, TurnAVerdict) {
  const Json turn =
      judgement_of(risky("02-side-track"))["theories"][0]["options"][0]["chance_turns"][0];
  EXPECT_EQ(turn["fact"], "On(crew, side)");
  EXPECT_EQ(turn["value"], "1/3");
  EXPECT_EQ(turn["exact"], true);
  EXPECT_EQ(verdict_on(with(risky("02-side-track"), "chance 1/10", "chance 1/3")), "C2 C3a");
  EXPECT_EQ(verdict_on(with(risky("02-side-track"), "chance 1/10", "chance 0.333")), "permitted");
}

TEST(Chances, ThatMultiplyEachOtherTurnAVerdictAtAboutSomeValue) {
  const Json turn = judgement_of(R"(horizon: 1
    forall b. Worn(b) with chance 1/10 if b in [front, back]
    drive initiates there
    drive initiates hurt if Worn(front) and Worn(back)
    there is worth 1 once to ann
    hurt is worth -2 once to ann
    judge drive by ann under utilitarianism)")["theories"][0]["options"][0]["chance_turns"][0];
  // The root of 1/2 is 0.7071.
  EXPECT_EQ(turn["value"], "177/250");
  EXPECT_EQ(turn["exact"], false);
}

TEST(Chances, ThatAreIndependentAreNotMultipliedOut) {
  const Json judgement = judgement_of(town(1000));
  EXPECT_EQ(judgement["scenarios"].size(), 2);
  const Json& vaccinate = judgement["options"][0];
  EXPECT_EQ(vaccinate["net"], "4000");
  EXPECT_EQ(vaccinate["net_range"], Json({"-95000", "5000"}));
  double total = 0;
  for (const Json& outcome : vaccinate["outcomes"]) {
    total += outcome["chance"].get<double>();
  }
  EXPECT_NEAR(total, 1, 1e-5);
  EXPECT_LE(vaccinate["outcomes"].size(), 12);
}

TEST(Chances, OfManyPeopleAskAboutAUseInOneLine) {
  const std::string text = adding(with(town(40), "utilitarianism, cautious", "DDE"),
                                  "Believes(mayor, Neutral(vaccinate))\n"
                                  "Intends(mayor, forall p. immune(p))");
  EXPECT_EQ(open_verdict_on(text), "C4?; C2 C3a");
  const Json denial = result_of(text)["hints"][1];
  EXPECT_TRUE(says(denial["fix"]["title"], "forall anyone. vaccinate does not use anyone"));
  EXPECT_EQ(verdict_on(fixed(text, denial)), "permitted; C2 C3a");
}

TEST(Chances, ThatInteractPastTheLimitAreRefusedByLine) {
  const std::string text = adding(town(13), "forall p. vaccinate initiates panic if Allergic(p)");
  EXPECT_TRUE(says(status_of(text), "The 13 chances of line 7 can affect one another"));
  EXPECT_TRUE(says(status_of(text), "more than 4096 scenarios"));
}

TEST(Chances, ThatMakeNoSenseAreErrors) {
  const auto error_with = [](const std::string& line) {
    return status_of(with(kHeavyMan, "Heavy(man) with chance 1/2", line));
  };
  EXPECT_TRUE(says(error_with("Heavy(man) with chance 50"), "at most 1"));
  for (const char* chance : {"1%", "1 %", ".5", "50 percent", "1 in 2"}) {
    EXPECT_TRUE(says(error_with("Heavy(man) with chance " + std::string(chance)), "a decimal"));
  }
  EXPECT_TRUE(says(error_with("Heavy(man) with chance 1/2\nBelieves(you, Heavy(man))"),
                   "whatever its chance"));
  EXPECT_TRUE(says(error_with("Heavy(man) with chance 1/2\nBelieves(you, not Heavy(man))"),
                   "left to chance"));
  EXPECT_TRUE(says(error_with("Heavy(man) with chance -1/2"), "from 0 to 1"));
  EXPECT_TRUE(says(error_with("Heavy(man) with chance high"), "from 0 to 1"));
  EXPECT_TRUE(says(error_with("Heavy(man) with chance 0.7 or Light(man) with chance 0.7"), "7/5"));
  EXPECT_TRUE(says(error_with("Heavy(mann) with chance 1/2"), "“mann” a slip"));
  EXPECT_TRUE(says(error_with("Heavy(man)\nmoving with chance 1/2"), "initially"));
  EXPECT_TRUE(says(error_with("Heavy(man)\nHeavy(man) with chance 1/2"), "whatever its chance"));
  EXPECT_TRUE(says(status_of("horizon: 1\nP with chance 1/2\nprove P"), "Only a dilemma"));
}

TEST(Chances, LeaveAClauseOnAChancyFactUndecided) {
  EXPECT_EQ(open_verdict_on(adding(kHeavyMan, "theory t\nclause T: Heavy(man)") + " under t"),
            "T?");
}

TEST(Chances, DoNotKeepATheoryOfOnesOwnFromBeingCalledCautious) {
  EXPECT_EQ(
      verdict_on(adding(kHeavyMan, "theory cautious\nclause T: Best(act) > 3") + " under cautious"),
      "permitted");
}

TEST(Chances, AreAllInAResultThatIsAccepted) {
  const Json result = result_of(risky("04-self-driving-car"));
  Json fewer = result;
  fewer["dilemma"]["scenarios"].erase(3);
  EXPECT_FALSE(check(fewer.dump()).accepted);

  // The judgement of the same dilemma without the ice.
  Json dry = result_of(with(risky("04-self-driving-car"), "chance 1/10", "chance 0"));
  Json forged = result;
  forged["dilemma"] = dry["dilemma"];
  EXPECT_FALSE(check(forged.dump()).accepted);
}

}  // namespace
}  // namespace gnomon::testing
