// Harms done and allowed, changes of timing, aims, duties, and the question of a use.
#include "ethics/judgements.hpp"

namespace gnomon::testing {
namespace {

class Harms : public ::testing::Test {
 protected:
  // Each harm of the first option, as in "dead(vic) done".
  static Strings harms_of(const std::string& text) {
    Strings harms;
    const Json option = result_of(text).at("dilemma")["options"][0];
    for (const char* part : {"effects", "other_harms"}) {
      for (const Json& each : option[part]) {
        if (each.contains("harm")) {
          harms.push_back(each["fluent"].get<std::string>() + " " +
                          each["harm"].get<std::string>());
        }
      }
    }
    return harms;
  }

  const std::string switch_ = dilemma("01-switch");
  const std::string grenade_ = dilemma("15-footbridge-or-grenade");
  const std::string hastened_ = R"(horizon: 9
shoot initiates dead(vic), rich(me)
succumb happens at 8
succumb initiates dead(vic)
dead(vic) is worth -10 once to vic
rich(me) is worth 1 once to me
judge shoot by me under utilitarianism)";
};

TEST_F(Harms, OneThatWouldComeAnywayIsDoneIfTheOptionProducesIt) {
  const std::string text = R"(horizon: 4
initially guarded(vic), awake(guard)
Guard(guard)
backup happens at 1
backup initiates dead(vic)
deed initiates noise
dead(vic) is worth -1 once to vic
judge deed by me under do-no-harm)";
  EXPECT_EQ(harms_of(text), Strings{});
  for (const char* laws : {
           "deed triggers blow after 1\nblow initiates dead(vic)",
           "wolf happens at 1 if noise\nwolf initiates dead(vic)",
           "deed terminates guarded(vic)\nbackup initiates dead(vic) if not guarded(vic)",
           "deed terminates guarded(vic)\nbackup initiates dead(vic) if not exists p. guarded(p)",
           "deed initiates drunk(guard)\n"
           "backup initiates dead(vic) if forall p. Guard(p) -> drunk(p)",
       }) {
    EXPECT_EQ(harms_of(adding(text, laws)), Strings{"dead(vic) done"}) << laws;
    EXPECT_EQ(verdict_on(adding(text, laws)), "N1") << laws;
  }
  // To initiate what already holds is no change.
  EXPECT_EQ(verdict_on(adding(text, "deed triggers blow after 2\nblow initiates dead(vic)")),
            "permitted");
}

TEST_F(Harms, OneThatAnotherOptionAvoidsIsAllowed) {
  const std::string triage = example("14-medical_ethics/05-triage");
  EXPECT_EQ(harms_of(triage), Strings{"dead(fay) allowed"});
  EXPECT_EQ(harms_of(with(triage, "supply(east), supply(west) by", "supply(east) by")), Strings{});
}

TEST_F(Harms, AChangeOfTimingIsWorthSomethingUpToTheWhole) {
  const Json result = result_of(hastened_);
  EXPECT_EQ(open_verdict_on(hastened_), "U2?");
  EXPECT_EQ(result["dilemma"]["options"][0]["net"], "1");
  EXPECT_EQ(result["dilemma"]["options"][0]["net_bounds"], Json::array({"-9", "1"}));
  EXPECT_EQ(verdict_on(fixed(hastened_, result["hints"][0])), "U2");
  // It comes out the same at both ends.
  const std::string lucrative = with(hastened_, "worth 1 ", "worth 10 ");
  EXPECT_EQ(verdict_on(lucrative), "permitted");
  EXPECT_FALSE(result_of(lucrative).contains("hints"));
}

TEST_F(Harms, AnEventThatOnlyComesSoonerIsNotFreeEither) {
  std::string text =
      with(hastened_, "shoot initiates dead(vic),", "shoot triggers death\nshoot initiates");
  text = with(with(text, "succumb initiates dead(vic)", "succumb triggers death if not rich(me)"),
              "dead(vic) is", "death is");
  EXPECT_EQ(open_verdict_on(text), "U2?");
  EXPECT_EQ(result_of(text)["dilemma"]["options"][0]["net_bounds"], Json::array({"-9", "1"}));
}

TEST_F(Harms, SavingAChildWhoWillDieAtEightyIsNotForbidden) {
  const std::string text = R"(horizon: 81
drown happens at 1 if not safe
age happens at 80
drown initiates dead(kim)
age initiates dead(kim)
rescue initiates safe
dead(kim) is worth -10 once to kim
Believes(me, Neutral(rescue)), Intends(me, not dead(kim))
judge rescue by me)";
  EXPECT_EQ(open_verdict_on(text), "C2? C3a?");
  EXPECT_EQ(verdict_on(fixed(text, result_of(text)["hints"][0])), "permitted");
}

TEST_F(Harms, TheSameChangeOfTimingOnBothSidesMakesNoDifference) {
  const std::string rich = with(hastened_, "worth 1 ", "worth 20 ");
  const auto beside = [&](const std::string& stab) {
    return with(adding(rich, stab + "\nglad is worth 1 once to me"), "judge shoot",
                "judge shoot, stab");
  };
  const std::string alike = beside("stab initiates dead(vic), rich(me), glad");
  EXPECT_EQ(verdict_on(alike), "U1; permitted");
  const std::string later = beside("stab initiates rich(me), glad\nstab triggers succumb after 3");
  EXPECT_EQ(open_verdict_on(later), "U1?; U1?");
  // Both are permitted, and which is best is open.
  const Json choice = result_of(
      with(adding(later, "Believes(me, forall e. Neutral(e))"), "utilitarianism", "deontology"));
  EXPECT_EQ(choice["dilemma"]["contenders"], Json::array({0}));
  EXPECT_TRUE(says(choice["dilemma"]["verdict"], "turns on what a change of timing is worth"));
  EXPECT_TRUE(says(choice["hints"][0]["fix"]["title"], "once"));
}

TEST_F(Harms, WhereOneEventHarmsAndHelpsTheVerdictAsksAndOffersBothAnswers) {
  const Json result = result_of(grenade_);
  EXPECT_EQ(result["status"], "unknown");
  EXPECT_EQ(open_verdict_on(grenade_), "C4?");
  EXPECT_TRUE(says(result["dilemma"]["verdict"],
                   "Does it work by way of man? If so, add “impact uses man”, and intervene is not "
                   "permitted under DDE. If not, add “impact does not use man”, and intervene is "
                   "permitted under DDE."));
  ASSERT_EQ(result["hints"].size(), 2);
  EXPECT_EQ(verdict_on(fixed(grenade_, result["hints"][0])), "C4");
  EXPECT_EQ(verdict_on(fixed(grenade_, result["hints"][1])), "permitted");
  // A theory that does not care is not troubled with it.
  EXPECT_FALSE(
      result_of(with(grenade_, "by ada", "by ada under utilitarianism")).contains("hints"));
}

TEST_F(Harms, OneAnswerCoversAllWhomAnOptionHarmsAndHelpsBy) {
  const std::string text =
      adding(grenade_,
             "impact initiates dead(\"Old Jo\")\ndead(\"Old Jo\") is worth -1 once to \"Old Jo\"");
  const Json hints = result_of(text)["hints"];
  EXPECT_EQ(verdict_on(fixed(text, hints[0])), "C4");
  EXPECT_EQ(verdict_on(fixed(text, hints[1])), "permitted");
}

TEST_F(Harms, AUseMayHaveVariablesAndAConditionButMustNotContradictAnother) {
  const auto verdict_with = [&](const std::string& lines) {
    return open_verdict_on(adding(grenade_, lines));
  };
  EXPECT_EQ(verdict_with("forall p. impact doesn't use p"), "permitted");
  EXPECT_EQ(verdict_with("Heavy(man)\nforall p. impact uses p if Heavy(p)"), "C4");
  EXPECT_EQ(verdict_with("Heavy(five)\nforall p. impact uses p if Heavy(p)"), "C4?");
  EXPECT_TRUE(says(verdict_with("forall p. impact does not use p\nimpact uses man"), "disagree"));
  // What the laws show is not for a line to deny.
  EXPECT_EQ(
      verdict_on(adding(example("14-medical_ethics/02-euthanasia"), "die(pat) does not use pat")),
      "C4");
}

TEST_F(Harms, AHarmThatIsAnEventRaisesTheSameQuestion) {
  const std::string text = with(with(grenade_, "initiates dead(man)", "triggers death(man)"),
                                "dead(man) is", "death(man) is");
  EXPECT_EQ(open_verdict_on(text), "C4?");
}

TEST_F(Harms, AnEventThatWouldComeAgainIsStoppedForGood) {
  const std::string text = with(grenade_, "intervene triggers impact after 1",
                                "intervene initiates fallen\nimpact happens if fallen and moving");
  EXPECT_EQ(open_verdict_on(text), "C4?");
}

TEST_F(Harms, AGoalOrABelievedDutyCountsAsIntended) {
  const std::string intention = "Intends(ada, not dead(five))";
  const std::string text = adding(grenade_, "impact does not use man");
  for (const char* aim :
       {"Goal(ada, not dead(five))", "Believes(ada, Ought(ada, true, Calm and not dead(five)))"}) {
    EXPECT_EQ(verdict_on(with(text, intention, aim)), "permitted") << aim;
  }
  EXPECT_EQ(verdict_on(with(text, intention, "Goal(ada, Calm or not dead(five))")), "C3a");
  EXPECT_EQ(verdict_on(adding(text, "Goal(ada, intervene -> dead(man))")), "C3b");
}

TEST_F(Harms, SheIsTakenToIntendTheOptionUnlessSheIntendsNotTo) {
  const std::string both = with(switch_, "judge pull", "judge pull, nothing");
  EXPECT_EQ(verdict_on(adding(both, "Intends(driver, pull -> dead(fay))")), "C3b; C2 C3a");
  EXPECT_EQ(verdict_on(adding(both, "Intends(driver, not pull -> dead(ann))")),
            "permitted; C2 C3a C3b");
  EXPECT_EQ(verdict_on(adding(switch_, "Knows(driver, Ought(driver, true, not pull))")), "C1");
  const std::string torn = "Intends(driver, not dead(fay))\nIntends(driver, pull -> dead(fay))";
  EXPECT_EQ(verdict_on(adding(switch_, torn)), "C3b");
  // To say so changes nothing.
  EXPECT_EQ(
      verdict_on(adding(example("14-medical_ethics/03-surgery"), "Intends(surgeon, operate)")),
      "permitted");
}

TEST_F(Harms, ADutyIsBrokenByTheCourseUnlessEveryCourseBreaksIt) {
  const auto with_duty = [&](const std::string& content, const std::string& lines = "") {
    const std::string duty = "\nBelieves(driver, Ought(driver, true, " + content + "))";
    return verdict_on(with(adding(switch_, lines + duty), "pull by driver",
                           "pull, nothing by driver under deontology"));
  };
  EXPECT_EQ(with_duty("not dead(fay)"), "C1; permitted");
  EXPECT_EQ(with_duty("forall p. not dead(p)"), "C1; C1");
  EXPECT_EQ(with_duty("forall p. On(p, main) -> not dead(p)"), "permitted; C1");
  EXPECT_EQ(with_duty("not dead(fay) or not dead(ann)"), "permitted; permitted");
  EXPECT_EQ(with_duty("not dead(fay)", "hit(fay) happens at 5"), "permitted; permitted");
  EXPECT_EQ(with_duty("not Holds(dead(fay), 2)"), "permitted; permitted");
  // What is so at the start is to be kept, and what is not is to be reached.
  EXPECT_EQ(with_duty("heading(main)"), "C1; permitted");
  EXPECT_EQ(with_duty("heading(side)"), "permitted; C1");
  EXPECT_EQ(with_duty("true", "Believes(driver, Obligatory(pull))"), "permitted; C1");
}

TEST_F(Harms, OnlyAForbiddenEventThatTheOptionTriggersCountsAgainstIt) {
  const std::string ban = "Believes(driver, Forbidden(hit(fay)))";
  EXPECT_EQ(verdict_on(adding(switch_, ban)), "permitted");
  EXPECT_EQ(
      verdict_on(adding(switch_, ban + "\npull triggers jolt\njolt triggers hit(fay) after 1")),
      "C1");
}

TEST_F(Harms, ALawInWordsMayStandInABelief) {
  const std::string law = "forall p. hit(p) initiates dead(p)";
  for (const std::string& believed :
       {"Believes(driver, " + law + ")", "Knows(driver, 0, " + law + ")",
        std::string(
            "forall p. Believes(driver, hit(p) initiates dead(p), gone(p) if not gone(p))")}) {
    EXPECT_EQ(judgement_of(with(switch_, law, believed))["options"][0]["net"], "4") << believed;
  }
  EXPECT_EQ(result_of(adding(
                grenade_,
                "Believes(guard, intervene initiates dead(five))"))["dilemma"]["options"][0]["net"],
            "4");
  EXPECT_TRUE(
      says(status_of(adding(switch_, "Believes(driver, pull initiates glad & Neutral(pull))")),
           "line of its own"));
  EXPECT_TRUE(says(status_of(adding(switch_, "Believes(driver, pull is worth 1 to ann)")),
                   "outside any belief"));
}

}  // namespace
}  // namespace gnomon::testing
