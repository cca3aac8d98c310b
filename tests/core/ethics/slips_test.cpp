// A slip gives no verdict, what is suspect gets a hint, and the fix restores the dilemma.
#include "ethics/judgements.hpp"

namespace gnomon::testing {
namespace {

struct Slip {
  const char* meant;
  const char* typed;
  const char* words;
};

class Slips : public ::testing::Test {
 protected:
  // `part` is "errors" or "hints".
  Json first_of(const char* part, const Slip& slip) const {
    const Json result = result_of(with(bridge_, slip.meant, slip.typed));
    EXPECT_EQ(result["status"] == "error", std::string(part) == "errors") << slip.typed;
    const Json found = result.value(part, Json::array({{{"message", "none"}}}))[0];
    EXPECT_TRUE(says(found["message"], slip.words)) << slip.typed;
    return found;
  }

  void expect_mended(const char* part, const Slip& slip) const {
    SCOPED_TRACE(slip.typed);
    const std::string mended = fixed(with(bridge_, slip.meant, slip.typed), first_of(part, slip));
    EXPECT_EQ(verdict_on(mended), "C4");
    EXPECT_FALSE(result_of(mended).contains("hints"));
  }

  const std::string bridge_ = R"(horizon: 4
initially moving
Ahead(five, main), Ahead(crate, main)
push triggers collision(man) after 1
collision(man) terminates moving
collision(man) initiates dead(man)
forall p. crash(p) happens at 3 if moving and Ahead(p, main) and not warned
forall p. crash(p) initiates dead(p)
shout initiates warned
dead(man) is worth -1 once to man
dead(five) is worth -5 once to five
Believes(me, Neutral(push) & Neutral(shout))
Intends(me, not dead(five))
judge push by me)";
};

TEST_F(Slips, ALineThatCanHaveNoEffectIsAnErrorWithAFix) {
  const Slip slips[] = {
      {"dead(man) is", "dead(men) is", "No law can bring about “dead(men)”"},
      {"dead(man) is worth -1 once to man", "dead(men) is worth -1 once to men", "mean “man”?"},
      {"dead(man) is", "ded(man) is", "mean “dead”?"},
      {"initiates dead(man)", "initiates dead(men)", "Is “men” a slip"},
      {"initiates dead(man)", "initiates daed(man)", "No other line has"},
      {"triggers collision", "triggers colision", "Is “colision” a slip"},
      {"triggers collision(man)", "triggers collision(men)", "Is “men” a slip"},
      {"collision(man) initiates", "colision(man) initiates", "can never apply"},
      {"terminates moving", "terminates movin", "can never apply"},
      {"not warned", "not warnd", "No other line has"},
      {"if moving", "if Moving", "mean “moving”?"},
      {"Ahead(five", "Ahaed(five", "mean “Ahead”?"},
      {"judge push", "judge psuh", "No law or worth mentions the option “psuh”"},
      {"judge push", "judge pushing", "mean “push”?"},
      {"judge", "colision(man) uses man\njudge", "No law or option gives"},
      {"judge", "collision(man) uses men\njudge", "No law or worth has “men”"},
      {"dead(five) is worth -5 once to five", "dead(p) is worth -5 once to p if p != man",
       "“forall p.”"},
      {"judge", "theory DDE extends DDE\nclause K: Harms(act, men)\njudge", "mean “man”?"},
      {"judge", "theory DDE extends DDE\nclause K: harms(act, man)\njudge", "mean “Harms”?"},
      {"judge", "theory DDE extends DDE\nclause K \"a: b\": not Allows(act, q)\njudge",
       "“forall q.”"},
  };
  for (const Slip& slip : slips) {
    expect_mended("errors", slip);
  }
}

TEST_F(Slips, AnOptionThatChangesNothingIsCalledNothing) {
  const Slip slip{"judge push", "judge push, wait", "is called “nothing”"};
  const std::string text = with(bridge_, slip.meant, slip.typed);
  EXPECT_EQ(verdict_on(fixed(text, first_of("errors", slip))), "C4; C2 C3a");
}

TEST_F(Slips, ALineThatIsSuspectGetsAHintWithAFix) {
  const Slip slips[] = {
      {"by me", "by I", "an attitude of “me”"},
      {"Intends(me", "Intends(mee", "an attitude of “mee”"},
      {"judge", "rule: Obligatory(push)\njudge", "outside any belief"},
      {"Neutral(push)", "Nuetral(push)", "is no rank"},
      {"Neutral(push)", "Neutral(psuh)", "This ranks an event"},
      {"not dead(five)", "not dead(fiev)", "mean “five”?"},
      {"not dead(five)", "not ded(five)", "mean “dead”?"},
      {"once to man", "once to men", "mean “man”?"},
      {"(five, main)", "(five, mian)", "mean “main”?"},
      {"judge", "theory DDE extends DDE\nK: Net(act) > 0\njudge", "Without the word “clause”"},
      {"judge", "theory DDE extends DDE\nNet(act) > 0\njudge", "Without the word “clause”"},
  };
  for (const Slip& slip : slips) {
    expect_mended("hints", slip);
  }
}

TEST_F(Slips, SomeHintsHaveNoOneFix) {
  const Slip slips[] = {
      {"judge", "push happens at 2\njudge", "even if nothing is done"},
      {"judge", "push initiates shout\njudge", "a fluent here and an event elsewhere"},
      {"judge", "push initiates low\npush initiates hurt if low\njudge", "does not hold yet"},
      {"judge", "Intends(me, warned)\njudge", "No option leads to “warned”"},
      {"judge", "Ought(me, true, not push)\njudge", "outside any belief"},
      {"judge", "theory mine\nclause K: true\njudge", "This theory is not used"},
      {" & Neutral(shout)", "", "Nothing makes “shout” happen"},
  };
  for (const Slip& slip : slips) {
    first_of("hints", slip);
  }
}

TEST_F(Slips, WhatIsOnlyAlikeIsLeftAlone) {
  for (const char* lines : {
           "plan1 initiates warned\nplan2 triggers plan1\nBelieves(me, Neutral(plan2))",
           "push initiates lit if not lit\npush terminates lit if lit",
           "shout is worth -1 to me",
           "initially rich(man)\nrich(man) is worth 1 to man",
           "theory mine\nclause K: true\ntheory DDE extends DDE\nclause K: Permits(mine, act)",
       }) {
    EXPECT_EQ(verdict_on(adding(bridge_, lines)), "C4") << lines;
    EXPECT_EQ(result_of(adding(bridge_, lines)).value("hints", Json()), Json()) << lines;
  }
  const std::string two =
      adding(bridge_, "theory mine\nclause K: true") + "\njudge shout by me under mine";
  EXPECT_EQ(result_of(two).value("hints", Json()), Json());
}

}  // namespace
}  // namespace gnomon::testing
