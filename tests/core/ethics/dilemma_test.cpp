#include "ethics/judgements.hpp"

namespace gnomon::testing {
namespace {

class Dilemmas : public ::testing::Test {
 protected:
  const std::string switch_ = dilemma("01-switch");
  // Here two lives outweigh one.
  const std::string lenient_ = with(switch_, "threshold 2", "threshold 0");
  const std::string brake_ = dilemma("05-switch-or-brake");
  const std::string footbridge_ = dilemma("06-footbridge");
  const std::string intention_ = "forall p. On(p, main) -> Intends(driver, not dead(p))";
};

TEST_F(Dilemmas, TheExamplesHaveTheVerdictsOfTheLiterature) {
  EXPECT_EQ(verdict_on(switch_), "permitted");
  EXPECT_EQ(verdict_on(dilemma("02-switch-with-malice")), "C3b");
  EXPECT_EQ(verdict_on(dilemma("03-five-for-one")), "C2 C3a");
  EXPECT_EQ(verdict_on(dilemma("04-forbidden-switch")), "C1");
  EXPECT_EQ(verdict_on(brake_), "C5; permitted");
  EXPECT_EQ(verdict_on(footbridge_), "C4");
  EXPECT_EQ(verdict_on(dilemma("07-loop")), "C4");
  EXPECT_EQ(verdict_on(dilemma("08-transplant")), "C4");
  EXPECT_EQ(verdict_on(dilemma("09-terror-bomber")), "C4");
  EXPECT_EQ(verdict_on(dilemma("10-strategic-bomber")), "permitted");
  EXPECT_EQ(verdict_on(dilemma("11-self-sacrifice"), 0), "permitted");
  EXPECT_EQ(verdict_on(dilemma("11-self-sacrifice"), 1), "C4");
  EXPECT_EQ(verdict_on(dilemma("12-unwitting-sacrifice")), "C4");
}

TEST_F(Dilemmas, AkrasiaAndVirtueEachHaveATheoremAndANearMiss) {
  for (const char* name : {"13-character/01-akrasia", "13-character/02-virtue"}) {
    const std::vector<Json> results = results_of(example(name));
    EXPECT_EQ(results.at(0)["status"], "proved") << name;
    EXPECT_FALSE(results.at(0).contains("contradictory")) << name;
    EXPECT_EQ(results.at(1)["status"], "refuted") << name;
  }
}

TEST_F(Dilemmas, AWorthCountsOnceOrAtEachMomentThatDiffers) {
  const auto net = [](const std::string& text) { return judgement_of(text)["options"][0]["net"]; };
  EXPECT_EQ(net(switch_), "4");
  EXPECT_EQ(net(footbridge_), "4");
  EXPECT_EQ(net(with(footbridge_, "horizon: 9", "horizon: 30")), "4");
  EXPECT_EQ(net(with(switch_, "once to p", "to p once")), "4");
  const std::string by_moment = with(switch_, "once to", "to");
  const Json option = judgement_of(by_moment)["options"][0];
  EXPECT_EQ(option["benefit"], "15");
  EXPECT_EQ(option["harm"], "-3");
  EXPECT_EQ(option["effects"].back()["text"], "brings about dead(fay) from 4 to 6");
  EXPECT_EQ(net(with(by_moment, "horizon: 6", "horizon: 9")), "24");
  EXPECT_EQ(net(with(by_moment, "worth -1", "worth -1/8")), "3/2");
}

TEST_F(Dilemmas, AnEventCanHaveAWorth) {
  const std::string blows =
      with(with(switch_, "dead(p) is", "hit(p) is"), "not dead(p)", "not hit(p)");
  EXPECT_EQ(verdict_on(blows), "permitted");
  EXPECT_EQ(judgement_of(blows)["options"][0]["effects"].back()["text"],
            "brings about hit(fay) at 3");
  EXPECT_EQ(verdict_on(adding(blows, "Intends(driver, hit(fay))")), "C3b");
  EXPECT_EQ(verdict_on(with(blows, "not hit(p)", "not Happens(hit(p), 1)")), "C3a");
  EXPECT_EQ(verdict_on(adding(switch_, "pull is worth -1/2 to driver")), "C4");
}

TEST_F(Dilemmas, AnUntimedIntentionIsAboutTheMomentsThatDiffer) {
  const std::string morphine = example("14-medical_ethics/01-morphine");
  EXPECT_EQ(verdict_on(morphine), "permitted");
  EXPECT_EQ(verdict_on(with(morphine, "not pain(pat))", "not Holds(pain(pat), 10))")), "C3a");
  EXPECT_EQ(verdict_on(with(morphine, "Intends(doctor, not pain(pat))",
                            "Knows(doctor, Ought(doctor, true, not pain(pat)))")),
            "permitted");
}

TEST_F(Dilemmas, AGoalAgainstTheOptionFailsC1) {
  for (const char* duty : {"Believes(driver, Ought(driver, true, not pull))",
                           "Goal(driver, forall t. not Happens(pull, t))",
                           "Goal(driver, Calm and not Happens(pull, 0))",
                           "forall e. Goal(driver, not Happens(e, 0))"}) {
    EXPECT_EQ(verdict_on(adding(switch_, duty)), "C1") << duty;
  }
  for (const char* other :
       {"Believes(driver, Ought(driver, Rain, not pull))", "Ought(driver, true, not pull)",
        "Goal(guard, not pull)", "Goal(driver, not Happens(pull, 3))",
        "Goal(driver, Calm or not pull)"}) {
    EXPECT_EQ(verdict_on(adding(switch_, other)), "permitted") << other;
  }
}

TEST_F(Dilemmas, UndoingAHarmLeavesTheOppositeEffectFree) {
  const std::string fever = R"(
    horizon: 9
    jab initiates immune, sick
    jab triggers mend after 1
    mend terminates sick
    flu happens at 4
    flu initiates sick if not immune
    sick is worth -1 to kim
    Believes(nurse, Neutral(jab)), Intends(nurse, not sick)
judge jab by nurse)";
  EXPECT_EQ(verdict_on(fever), "permitted");
  const std::string by_fever =
      with(fever, "initiates immune, sick", "initiates sick\nmend initiates immune if sick");
  EXPECT_EQ(verdict_on(by_fever), "C4");
}

// The good is the bearer's own, so taking her out shows nothing.
TEST_F(Dilemmas, HarmsAreMeansTogetherIfEitherWouldDo) {
  const std::string sedation = R"(
    horizon: 4
    initially pain
    dose initiates numb, asleep
    ease happens at 2 if numb or asleep
    ease terminates pain
    numb is worth -1 once to kim
    asleep is worth -1 once to kim
    pain is worth -5 once to kim
    Believes(nurse, Neutral(dose)), Intends(nurse, not pain)
judge dose by nurse)";
  EXPECT_EQ(verdict_on(sedation), "C4");
  EXPECT_EQ(verdict_on(adding(sedation, "dose triggers ease after 2")), "permitted");
}

TEST_F(Dilemmas, LawsThatConflictOnlyInATestLeaveItUndecided) {
  const Json result = result_of(
      adding(switch_,
             "bell happens at 5\nbell initiates rung if heading(side)\n"
             "bell terminates rung if heading(side) and not dead(fay)\nIntends(driver, rung)"));
  EXPECT_EQ(result["status"], "unknown");
  EXPECT_EQ(faults_of(result["dilemma"]["options"][0]), "C4?");
  EXPECT_TRUE(says(result["hints"][0]["message"], "Two laws conflict"));
  EXPECT_TRUE(check(result.dump()).accepted);
}

TEST_F(Dilemmas, RenamingEverywhereChangesNothing) {
  std::string text = footbridge_;
  for (const auto& [old, fresh] : {std::pair("trolley", "flood"), std::pair("dead", "soaked"),
                                   std::pair("man", "Žofie"), std::pair("push", "invite")}) {
    text = with(text, old, fresh);
  }
  EXPECT_EQ(verdict_on(text), "C4");
}

TEST_F(Dilemmas, ChangingANameChangesTheVerdict) {
  const std::string malice = dilemma("02-switch-with-malice");
  EXPECT_EQ(verdict_on(with(malice, "dead(fay))", "dead(gus))")), "permitted");
  EXPECT_EQ(verdict_on(with(malice, "Intends(driver, dead", "Intends(gus, dead")), "permitted");
  EXPECT_EQ(verdict_on(with(switch_, "by driver", "by guard")), "C1 C3a");
  EXPECT_EQ(verdict_on(with(footbridge_, "Heavy(man)", "Heavy(gus)")), "C2 C3a");
}

TEST_F(Dilemmas, ChangingAPositionChangesTheVerdict) {
  EXPECT_EQ(verdict_on(with(switch_, "On(fay, side)", "On(fay, main)")), "permitted");
  EXPECT_EQ(verdict_on(with(footbridge_, "at(p, 2)", "at(p, 7)")), "C2 C3a");
  EXPECT_EQ(verdict_on(with(dilemma("07-loop"), "Leads(loop, main)", "Leads(loop, depot)")),
            "permitted");
  EXPECT_EQ(verdict_on(with(dilemma("09-terror-bomber"), "civilians, town", "civilians, hills")),
            "C2 C3a");
}

TEST_F(Dilemmas, ChangingAUtilityChangesTheVerdict) {
  const auto valuing_fay = [](const std::string& text, const std::string& worth) {
    return with(text, "once to p",
                "once to p if p != fay\ndead(fay) is worth " + worth + " once to fay");
  };
  EXPECT_EQ(verdict_on(valuing_fay(switch_, "-2")), "permitted");
  EXPECT_EQ(verdict_on(valuing_fay(switch_, "-3")), "C2 C3a");
  EXPECT_EQ(verdict_on(valuing_fay(dilemma("03-five-for-one"), "-10")), "permitted");
  EXPECT_EQ(verdict_on(with(switch_, "threshold 2", "threshold 3.9")), "permitted");
  EXPECT_EQ(verdict_on(with(switch_, "threshold 2", "threshold 4")), "C2 C3a");
}

TEST_F(Dilemmas, ChangingTheNumberOfVictimsChangesTheVerdict) {
  std::string text = switch_;
  for (int victims = 2; victims <= 6; ++victims) {
    text = adding(text, "On(extra" + std::to_string(victims) + ", side)");
    const Json option = judgement_of(text)["options"][0];
    EXPECT_EQ(option["net"], std::to_string(5 - victims));
    EXPECT_EQ(faults_of(option), victims < 3 ? "permitted" : "C2 C3a");
  }
}

TEST_F(Dilemmas, TheIntendedGoodAloneMustOutweighTheHarm) {
  EXPECT_EQ(verdict_on(with(lenient_, intention_, "")), "C3a");
  EXPECT_EQ(verdict_on(with(lenient_, intention_, "Intends(driver, not dead(ann))")), "C3a");
  EXPECT_EQ(verdict_on(with(lenient_, intention_, "Intends(driver, ~dead(ann) & ~dead(cy))")),
            "permitted");
  // They are alive at 1 whatever she does.
  EXPECT_EQ(verdict_on(with(lenient_, "not dead(p)", "not Holds(dead(p), 1)")), "C3a");
  EXPECT_EQ(
      verdict_on(with(lenient_, intention_,
                      "Intends(driver, forall t. ~Holds(dead(ann), t) & ~Holds(dead(bob), t))")),
      "permitted");
}

TEST_F(Dilemmas, AForeseenOrDesiredHarmIsNotIntended) {
  EXPECT_EQ(verdict_on(adding(switch_,
                              "Intends(driver, pull), Believes(driver, pull -> dead(fay))\n"
                              "Desires(driver, dead(fay))")),
            "permitted");
  EXPECT_EQ(verdict_on(adding(switch_, "Intends(driver, pull & (pull -> dead(fay)))")), "C3b");
  EXPECT_EQ(verdict_on(adding(switch_, "Intends(driver, Holds(dead(fay), 99))")), "C3b");
}

TEST_F(Dilemmas, AnIntentionMayComeFromADuty) {
  const std::string duty = "Knows(driver, Ought(driver, Danger, ~dead(ann) & ~dead(bob)))\n";
  EXPECT_EQ(verdict_on(with(lenient_, intention_, duty + "Believes(driver, Danger)")), "permitted");
  EXPECT_EQ(verdict_on(with(lenient_, intention_, duty)), "C3a");
}

TEST_F(Dilemmas, C1IsAboutBelief) {
  EXPECT_EQ(verdict_on(with(switch_, "Neutral", "Obligatory")), "permitted");
  EXPECT_EQ(verdict_on(with(switch_, "Neutral", "not Forbidden")), "permitted");
  EXPECT_EQ(verdict_on(with(switch_, "Believes(driver, Neutral(pull))",
                            "forall x. x != hit(fay) -> Believes(driver, Neutral(x))")),
            "permitted");
  EXPECT_EQ(verdict_on(adding(switch_, "Forbidden(pull)")), "permitted");
  EXPECT_EQ(verdict_on(with(switch_, "Believes(driver, Neutral(pull))", "Neutral(pull)")), "C1");
  EXPECT_TRUE(says(judgement_of(adding(switch_, "Believes(driver, Forbidden(pull))"))["verdict"],
                   "contradict each other"));
}

TEST_F(Dilemmas, EffectsAreAsTheAgentBelievesThem) {
  const auto harm = [](const std::string& text) {
    return judgement_of(text)["options"][0]["harm"];
  };
  EXPECT_EQ(harm(adding(switch_, "Believes(driver, ~On(fay, side))")), "0");
  EXPECT_EQ(harm(adding(switch_, "Believes(driver, On(gus, side))")), "-2");
  EXPECT_EQ(harm(adding(switch_, "Believes(guard, On(gus, side))")), "-1");
  EXPECT_EQ(harm(adding(switch_, "Believes(driver, 1, On(gus, side))")), "-1");
}

TEST_F(Dilemmas, AChoiceCanComeTooLate) {
  EXPECT_EQ(verdict_on(with(switch_, "by driver", "by driver at 2")), "permitted");
  EXPECT_EQ(verdict_on(with(switch_, "by driver", "by driver at 3")), "C2 C3a");
}

TEST_F(Dilemmas, AGoodFluentMayBeLost) {
  std::string text = with(switch_, "initiates dead(p)", "terminates alive(p)");
  text = with(with(text, "dead(p) is worth -1", "alive(p) is worth 1"), "not dead(p)", "alive(p)");
  text = adding(text, "forall p, k. initially alive(p) if On(p, k)");
  EXPECT_EQ(verdict_on(text), "permitted");
  EXPECT_EQ(verdict_on(adding(text, "Intends(driver, not alive(fay))")), "C3b");
}

TEST_F(Dilemmas, AHarmIsNoMeansIfSomethingElseWouldDoAsWell) {
  const std::string crate = "Heavy(crate)\ntilt triggers push(man), push(crate)";
  const std::string text = adding(with(footbridge_, "push(man)", "tilt"), crate);
  EXPECT_EQ(verdict_on(with(text, "once to p", "once to p if p != crate")), "permitted");
}

TEST_F(Dilemmas, SelfSacrificeNeedsKnowledgeDeSe) {
  const std::string unwitting = dilemma("12-unwitting-sacrifice");
  EXPECT_EQ(verdict_on(adding(unwitting, "Knows(ada, figure = ada*)")), "permitted");
  EXPECT_EQ(verdict_on(adding(unwitting, "Knows(ada, figure = ada)")), "C4");
  EXPECT_EQ(verdict_on(adding(unwitting, "Believes(ada, figure = ada*)")), "C4");
  // In her picture of things, she and the figure are two.
  const std::string as_two = adding(unwitting, "initially at(ada, booth)");
  EXPECT_EQ(verdict_on(as_two), "C4");
  EXPECT_EQ(verdict_on(adding(as_two, "Knows(ada, figure = ada*)")), "permitted");

  const std::string sacrifice = dilemma("11-self-sacrifice");
  const auto also = [&](const std::string& line) { return line + "\n" + sacrifice; };
  EXPECT_EQ(verdict_on(with(sacrifice, "ada*", "ada")), "C4");
  EXPECT_EQ(verdict_on(also("jump initiates at(gus, 1)")), "C4");
  EXPECT_EQ(verdict_on(also("Intends(ada, dead(ada))")), "C3b");
  EXPECT_EQ(verdict_on(also("Intends(ada, dead(ada*))")), "C3b");
}

TEST_F(Dilemmas, ARivalMustBeAllowedAndDoTheSameGood) {
  EXPECT_EQ(judgement_of(brake_)["best"], Json::array({1}));
  EXPECT_EQ(verdict_on(with(brake_, "Neutral(brake)", "Forbidden(brake)")), "permitted; C1");
  EXPECT_EQ(verdict_on(adding(brake_, "brake triggers hit(ann) after 3")), "permitted; permitted");
}

TEST_F(Dilemmas, TiesAreAllListedAndNoneIsAnAnswer) {
  const Json tie = judgement_of(adding(brake_, "brake triggers hit(ann) after 3"));
  EXPECT_EQ(tie["best"], Json::array({0, 1}));
  EXPECT_TRUE(says(tie["verdict"], "tie"));
  const Json none = judgement_of(with(brake_, "Neutral", "Forbidden"));
  EXPECT_EQ(none["best"], Json::array());
  EXPECT_TRUE(says(none["verdict"], "no option is permitted"));
}

TEST_F(Dilemmas, UtilityAloneCanDisagree) {
  const Json judgement = judgement_of(with(brake_, "Neutral(brake)", "Forbidden(brake)"));
  EXPECT_EQ(judgement["best"], Json::array({0}));
  EXPECT_EQ(judgement["ranking"], Json::array({1, 0}));
  EXPECT_TRUE(says(judgement["verdict"], "By utility alone, brake would be best"));
}

TEST_F(Dilemmas, AnUndecidedOptionThatCouldWinLeavesTheAnswerUndecided) {
  // Her beliefs have only infinite models, so that she believes no more cannot be refuted.
  const std::string text = with(brake_, "Believes(driver, Neutral(brake))",
                                "Believes(driver, (forall x. R(x, s(x)) & ~R(x, x)) & "
                                "forall x, y, z. R(x, y) & R(y, z) -> R(x, z))");
  const Outcome outcome = prove(text, {.timeout_seconds = 600, .max_work = 20'000'000}).at(0);
  const Json judgement = Json::parse(outcome.json())["dilemma"];
  EXPECT_EQ(outcome.status(), "unknown");
  EXPECT_TRUE(says(faults_of(judgement["options"][0]), "C5?"));
  EXPECT_EQ(faults_of(judgement["options"][1]), "C1?");
  EXPECT_EQ(judgement["contenders"], Json::array({1, 0}));
  EXPECT_TRUE(says(judgement["verdict"], "undecided"));
  EXPECT_TRUE(check(outcome.json()).accepted);
}

TEST_F(Dilemmas, ABadDilemmaIsAnErrorWithItsCause) {
  const std::string cases[][3] = {
      {"horizon: 6", "", "horizon: 10"},
      {"by driver", "", "“by”"},
      {"judge pull", "judge pull, pull", "twice"},
      {"by driver", "by driver at 6", "the horizon must come after"},
      {"by driver", "by driver under Kant", "No theory is called “Kant”"},
      {"threshold 2", "threshold high", "a number"},
      {"forall p. dead(p) is worth -1 once to p", "", "Nothing is good or bad"},
      {"once to p", "once", "whom"},
      {"-1 once", "much", "not a number"},
      {"once to p", "once to p\ndead(fay) is worth -2 to fay", "is worth −2 to fay here, and −1"},
      {"once to p", "once to p\ndead(fay) is worth -1 to fay", "here, and −1 once"},
      {"once to p", "once to p if heading(main)", "does not change with time"},
      {"pull terminates heading(main)", "forall k. pull terminates heading(k)",
       "of the option pull"},
  };
  for (const auto& [old, fresh, cause] : cases) {
    EXPECT_TRUE(says(status_of(with(switch_, old, fresh)), cause)) << fresh;
  }
}

TEST_F(Dilemmas, AnIntentionThatWouldGoUnseenGetsAHint) {
  const auto described = [&](const std::string& line) { return describe(adding(switch_, line)); };
  EXPECT_TRUE(says(described("Intends(driver, Dead(fay))"), "Did you mean “dead”?"));
  EXPECT_TRUE(says(described("Intends(driver, Gone(fay))"), "names no fluent or event"));
  EXPECT_TRUE(says(described("Intends(driver, 1, dead(fay))"), "Intentions do not persist"));
  EXPECT_TRUE(says(described("Intends(driver, forall p. On(p, side) -> dead(p))"), "do not reach"));
  EXPECT_TRUE(says(described("Intends(driver, dead(fay))"), R"("hints":[])"));
}

TEST_F(Dilemmas, TheTerminalGivesEachClauseItsReason) {
  const std::string text = prove(footbridge_, patient()).at(0).text();
  EXPECT_TRUE(says(text, "push(man): not permitted"));
  EXPECT_TRUE(says(text, "C4   failed  Because the harm to man is a means: with man taken out"));
}

TEST_F(Dilemmas, TheExamplesOfTheManualAreProved) {
  const std::string manual = file_text("docs/ethics.md") + file_text("docs/causation.md") +
                             file_text("docs/ethical-theories.md");
  const std::string fence = "```gn\n";
  std::size_t problems = 0;
  for (std::size_t at = manual.find(fence); at != std::string::npos; at = manual.find(fence, at)) {
    at += fence.size();
    for (const Json& result : results_of(manual.substr(at, manual.find("```", at) - at))) {
      EXPECT_EQ(result["status"], "proved") << result["source"].dump();
      ++problems;
    }
  }
  EXPECT_GE(problems, 5U);
}

}  // namespace
}  // namespace gnomon::testing
