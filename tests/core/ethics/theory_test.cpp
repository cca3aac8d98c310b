// Ethical theories: those that are shipped, and those that a problem writes for itself.
#include "ethics/judgements.hpp"

namespace gnomon::testing {
namespace {

class Theories : public ::testing::Test {
 protected:
  std::string with_theory(const std::string& lines) const {
    return with(adding(switch_, lines), "by driver", "by driver under mine");
  }

  std::string standing_with(const std::string& clause, const std::string& lines = "") const {
    const Json result = result_of(with_theory(lines + "\ntheory mine\nclause only: " + clause));
    if (result["status"] == "error") {
      return result["error"]["message"];
    }
    return result["dilemma"]["options"][0]["clauses"][0]["standing"];
  }

  const std::string switch_ = dilemma("01-switch");
};

// A letter for each theory, and a space between options.
std::string table_of(const std::string& text) {
  const Json judgement = judgement_of(text);
  std::string table;
  for (std::size_t option = 0; option < judgement["options"].size(); ++option) {
    table += option == 0 ? "" : " ";
    for (const Json& theory : judgement["theories"]) {
      table += theory["options"][option]["standing"] == "permitted" ? 'Y' : 'n';
    }
  }
  return table;
}

std::string under_all(const std::string& text) {
  return with(text, " with threshold",
              " under DDE, utilitarianism, deontology, do-no-harm, humanity with threshold");
}

TEST_F(Theories, TheShippedOnesPartWhereTheLiteratureHasThemPart) {
  EXPECT_EQ(table_of(under_all(switch_)), "YYYnY");
  EXPECT_EQ(table_of(under_all(dilemma("03-five-for-one"))), "nnYnY");
  EXPECT_EQ(table_of(under_all(dilemma("04-forbidden-switch"))), "nYnnY");
  EXPECT_EQ(table_of(under_all(dilemma("05-switch-or-brake"))), "nnYnY YYYYY");
  EXPECT_EQ(table_of(under_all(dilemma("06-footbridge"))), "nYYnn");
}

TEST_F(Theories, EachShippedOneNamesItsSource) {
  const Json judgement =
      judgement_of(with(under_all(switch_), " under", " under DDE*, Pareto, maximin,"));
  EXPECT_EQ(judgement["theories"].size(), 8);
  for (const Json& theory : judgement["theories"]) {
    EXPECT_TRUE(says(theory["source"], "(")) << theory["name"].dump();
  }
}

TEST_F(Theories, TheReleasedFieldsAreThoseOfTheFirstOneNamed) {
  const Json judgement =
      judgement_of(with(dilemma("06-footbridge"), " with", " under utilitarianism, DDE with"));
  EXPECT_EQ(judgement["doctrine"], "utilitarianism");
  EXPECT_EQ(judgement["options"][0]["standing"], "permitted");
  EXPECT_EQ(judgement["best"], Json::array({0}));
  EXPECT_EQ(judgement["theories"][1]["best"], Json::array());
  EXPECT_TRUE(says(judgement["verdict"],
                   "utilitarianism permits it; DDE does not, since the harm to man is a means."));
}

TEST_F(Theories, AKindnessCanUseSomeoneAsAMereMeans) {
  const std::string flowers = R"(
    horizon: 4
    give initiates happy(celia)
    smile happens if happy(celia)
    smile initiates happy(alice)
    forall p. happy(p) is worth 1 once to p
    Believes(bob, Neutral(give)), Intends(bob, happy(alice))
judge give by bob under humanity, DDE)";
  EXPECT_EQ(table_of(flowers), "nY");
  EXPECT_EQ(table_of(adding(flowers, "Intends(bob, happy(celia))")), "YY");
}

TEST_F(Theories, TheWorstOffMustFareBest) {
  const std::string text = dilemma("14-your-own-theory");
  EXPECT_EQ(table_of(text), "Yn nY");
  // What each has already counts, and not only what an option adds.
  EXPECT_EQ(table_of(adding(text, "initially rich(bob)\nrich(bob) is worth 9 once to bob")),
            "nn YY");
  const Verification verification = check(prove(text, patient()).at(0).json());
  EXPECT_TRUE(verification.message.starts_with("The evidence holds: proved."));
}

TEST_F(Theories, OneCanBeVaried) {
  const std::string malice = "Intends(driver, dead(fay))\n";
  EXPECT_EQ(verdict_on(with_theory(malice + "theory mine extends DDE")), "C3b");
  EXPECT_EQ(verdict_on(with_theory(malice + "theory mine extends dde without C3b")), "permitted");
  EXPECT_EQ(verdict_on(with_theory("theory mine extends DDE without C1, C3b, C4")), "permitted");
  EXPECT_EQ(
      verdict_on(with_theory("theory mine extends DDE\nclause C2: Net(act) > 9\nclause 7: false")),
      "C2 7");
  EXPECT_EQ(verdict_on(switch_ + "theory DDE extends DDE\nclause C6: Harm(act) = 0"), "C6");
}

TEST_F(Theories, EachFindingHasItsMeaning) {
  for (const char* clause : {
           "Net(act) = 4 and Benefit(act) = 5 and Harm(act) = 1 and threshold = 2",
           "IntendedBenefit(act) = 5 and Net(nothing) = 0",
           "AllowedHarm(nothing) = 5 and AllowedHarm(act) = 0",
           "Allows(nothing, ann) and not Allows(nothing, fay) and not Allows(act, ann)",
           "Harms(pull, fay) and not Harms(act, ann)",
           "Gain(ann, act) = 1 and Welfare(ann, act) = 0 and Welfare(ann, nothing) = -1",
           "forall e. (Good(e) <-> Prevention(e)) and (Good(e) <-> Intended(e))",
           "forall e. Bad(e) -> Utility(e) = -1 and bearer(e) = fay and Befalls(e, fay)",
           "forall e. exists p. subject(e) = dead(p)",
           "forall e. Brings(act, e) and not Brings(nothing, e) and not Means(e)",
           "SameGood(act) and not SameGood(nothing) and not exists p. Used(p)",
           "BelievesAllowed(act) and not HasGoalAgainst(act)",
           "forall e. IsHarm(e) <-> IsDone(e)",
           "(sum p. Gain(p, act)) = 4 and (sum e. Utility(e)) = 4",
           "(count p. Gain(p, act) > 0) = 5 and (count e. Bad(e) and not Means(e)) = 1",
           "(min p. Gain(p, act)) = -1 and (max p. Gain(p, act)) = 1",
           "min(Net(act), 3) = 3 and max(Net(act), 3) = 4",
           "(sum p. (count e. Befalls(e, p))) = 6",
           "Permits(DDE*, act) and not Permits(do-no-harm, pull)",
           "(count o. Permits(utilitarianism, o)) = 1",
           "forall o. o = act",
           "Harm(act) * Harm(act) / 2 < Benefit(act) - 4",
       }) {
    EXPECT_EQ(standing_with(clause), "met") << clause;
    EXPECT_EQ(standing_with("not (" + std::string(clause) + ")"), "failed") << clause;
  }
}

TEST_F(Theories, AClauseMayAskWhatFollowsFromTheProblem) {
  const std::string consent = "forall e. Bad(e) -> Believes(agent, Consents(bearer(e)))";
  EXPECT_EQ(standing_with(consent), "failed");
  EXPECT_EQ(standing_with(consent, "Knows(driver, forall p. Consents(p))"), "met");
  EXPECT_EQ(standing_with("forall e. Bad(e) -> On(bearer(e), side)"), "met");
  EXPECT_EQ(standing_with("exists p. Child(p) and Harms(act, p)", "Child(ann)"), "failed");
  EXPECT_EQ(standing_with("exists p. Child(p) and Harms(act, p)", "Child(fay)"), "met");
  EXPECT_EQ(standing_with("Intends(agent, not dead(ann))"), "met");
  EXPECT_EQ(standing_with("Net(act) > limit", "limit = 3"), "met");
}

TEST_F(Theories, AVariableRangesOverWhatTheProblemPutsInItsPlaces) {
  const std::string children = "kids = [ann, tim]\nforall p. p in kids -> Child(p)";
  EXPECT_EQ(standing_with("forall p. Child(p) -> Gain(p, act) > 0", children), "failed");
  EXPECT_EQ(standing_with("(count p. Child(p)) = 2", children), "met");
  EXPECT_EQ(standing_with("exists n. Age(fay, n) and n < 18", "Age(fay, 12), Age(ann, 40)"), "met");
  EXPECT_EQ(standing_with("forall t. Believes(agent, t, Calm)", "Believes(driver, 2, Calm)"),
            "failed");
  EXPECT_EQ(standing_with("exists t. Believes(agent, t, Calm)", "Believes(driver, 2, Calm)"),
            "met");
  // Someone with a worth counts, though no option touches him.
  const std::string gus = "On(gus, depot)\nhit(gus) is worth -1 to gus";
  EXPECT_EQ(standing_with("exists p. Gain(p, act) = 0", gus), "met");
}

TEST_F(Theories, NamesThatTheProblemEquatesAreOneInAClause) {
  const std::string kin = "boss = driver\nchild(boss) = fay";
  EXPECT_EQ(standing_with("Harms(act, child(agent)) and On(child(agent), side)", kin), "met");
  EXPECT_EQ(standing_with("(count p. Harms(act, p) and On(p, side)) = 1", kin), "met");
}

TEST_F(Theories, AClauseAsksWhatIsSoAndNotWhatSheBelieves) {
  EXPECT_EQ(standing_with("On(fay, side)", "Believes(driver, ~On(fay, side))"), "met");
  EXPECT_EQ(standing_with("On(gus, side)", "Believes(driver, On(gus, side))"), "failed");
}

TEST_F(Theories, OnlyIsHarmAndIsDoneReachTheHarmsThatAreNoEffects) {
  const auto of_inaction = [&](const std::string& clause) {
    return verdict_on(
        with(with_theory("theory mine\nclause K: " + clause), "judge pull", "judge nothing, pull"));
  };
  EXPECT_EQ(of_inaction("not exists e. true or Bad(e)"), "permitted; K");
  EXPECT_EQ(of_inaction("(count e. IsHarm(e) and not IsDone(e)) = 5"), "permitted; K");
}

TEST_F(Theories, ParetoAndMaximinAreShipped) {
  const auto table = [](const std::string& text) {
    return table_of(with(text, " with threshold", " under Pareto, maximin with threshold"));
  };
  EXPECT_EQ(table(dilemma("05-switch-or-brake")), "nn YY");
  EXPECT_EQ(table(switch_), "YY");
  EXPECT_EQ(table(with(switch_, "On(p, main)\nOn", "On(p, side)\nOn")), "nn");
  EXPECT_EQ(table_of(with(dilemma("14-your-own-theory"), "fairness, util", "maximin, util")),
            "Yn nY");
}

TEST_F(Theories, AnUndecidedFindingLeavesOnlyItsOwnClauseUndecided) {
  // Her intentions have only infinite models, so that she intends no more cannot be refuted.
  const std::string endless =
      "Intends(driver, (forall x. R(x, s(x)) & ~R(x, x)) & forall x, y, z. R(x, y) & R(y, z) -> "
      "R(x, z))";
  const std::string all_but_ed =
      with(switch_, "On(p, main) -> Intends", "On(p, main) & p != ed -> Intends");
  const std::string text =
      with(under_all(adding(all_but_ed, endless)), "threshold 2", "threshold 0");
  const Outcome outcome = prove(text, {.timeout_seconds = 600, .max_work = 60'000'000}).at(0);
  const Json theories = Json::parse(outcome.json())["dilemma"]["theories"];
  EXPECT_EQ(outcome.status(), "unknown");
  EXPECT_EQ(faults_of(theories[0]["options"][0]), "C3b?");
  EXPECT_TRUE(says(theories[0]["options"][0]["clauses"][2]["reason"], " to 5) less the harm"));
  EXPECT_EQ(theories[1]["options"][0]["standing"], "permitted");
  EXPECT_TRUE(check(outcome.json()).accepted);
}

TEST_F(Theories, ABadClauseIsAnErrorWithItsCause) {
  const char* cases[][2] = {
      {"forall e. Wicked(e)", "“Wicked” is no finding"},
      {"Net(ann) > 0", "“ann” stands where an option is needed"},
      {"Net(act) > ann", "“ann” stands where a number is needed"},
      {"count p. Harms(act, p) = 1", "stands in brackets"},
      {"(sum p. Harms(act, p)) = 1", "where a number is needed"},
      {"Believes(agent, (sum p. Gain(p, act)) > 0)", "only in arithmetic or in a comparison"},
      {"Permits(Kant, act)", "No theory is called “Kant”"},
      {"Permits(mine, act)", "rests on itself"},
      {"forall x. Good(x) and Used(x)",
       "“x” stands where an individual is needed, but is an effect"},
      {"only(act)", "only about those before it"},
      {"not dead(fay)", "cannot look at the course of events"},
      {"Believes(agent, forall x. P(bearer(x)))", "where an effect is needed"},
      {"p ~> q", "a counterfactual is no finding"},
  };
  for (const auto& [clause, cause] : cases) {
    EXPECT_TRUE(says(standing_with(clause), cause));
  }
  EXPECT_EQ(standing_with("Net(act) / 0 > 1"), "undecided");
}

TEST_F(Theories, ABadHeadingIsAnErrorWithItsCause) {
  const char* cases[][2] = {
      {"theory mine", "has no clause"},
      {"theory mine:\nclause a: true", "has no colon"},
      {"theory mine extends Kant", "No theory is called “Kant”"},
      {"theory mine extends DDE without C9", "no such clause"},
      {"theory two\nclause a: true\nclause b: a(act)\ntheory mine extends two without a",
       "In the clause b"},
      {"theory mine\nclause a: true\nclause a: false", "that name already"},
      {"theory mine\nclause Good: true", "is a finding"},
  };
  for (const auto& [lines, cause] : cases) {
    EXPECT_TRUE(says(status_of(with_theory(lines)), cause));
  }
  EXPECT_TRUE(says(status_of(with(switch_, " with", " under DDE, dde with")), "listed twice"));
}

TEST_F(Theories, TheirWordsStayFreeElsewhere) {
  EXPECT_EQ(status_of("theory one: p\nclause two: p -> q\ntheory v source\nprove q"), "proved");
  EXPECT_EQ(verdict_on(with(with(switch_, "pull", "act"), "driver", "agent")), "permitted");
  EXPECT_EQ(verdict_on(with(switch_, "pull", "nothing")), "permitted");
  EXPECT_EQ(verdict_on(with(switch_, " with", " under DDE, at 1, with")), "permitted");
}

}  // namespace
}  // namespace gnomon::testing
