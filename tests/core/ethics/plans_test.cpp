// Options of several steps, and the search for them.
#include "ethics/judgements.hpp"

namespace gnomon::testing {
namespace {

std::string heinz() {
  const std::string text = example("16-risk_and_plans/05-heinz");
  return text.substr(0, text.find("# expect"));
}

std::string heinz_with(const std::string& options) {
  return with(heinz(), "plans of [steal, borrow, buy, dose] up to 3", options);
}

// There are 6, 36, 156 and 516 plans of up to one to four steps.
const std::string kSixSteps = R"(horizon: 6
forall n. give(n) initiates has(n)
forall n. has(n) is worth n once to ann
judge plans of [give(1), give(2), give(3), give(4), give(5), give(0)] up to 4 by ann under utilitarianism)";

Strings names_at(const Json& judgement, const Json& positions) {
  Strings names;
  for (const Json& position : positions) {
    names.push_back(judgement["options"][position.get<std::size_t>()]["option"]);
  }
  return names;
}

TEST(Plans, AreThoseThatCanBeCarriedOutWithTheBestFirst) {
  const Json judgement = judgement_of(heinz());
  EXPECT_EQ(judgement["plans"]["count"], 13);
  const Strings shown = names_at(judgement, judgement["plans"]["shown"]);
  ASSERT_EQ(shown.size(), 5);
  EXPECT_EQ(shown[0], "borrow then buy then dose");
  EXPECT_EQ(shown[1], "steal then dose");
  EXPECT_TRUE(
      says(judgement["verdict"], "Of the 13 plans that can be carried out, 1 is permitted"));
}

TEST(Plans, SayWhyEachStepIsThere) {
  const Json steps = judgement_of(heinz_with("steal then borrow then dose"))["options"][0]["steps"];
  EXPECT_EQ(steps[0]["reason"], "It makes way for a later step: dose requires has.");
  EXPECT_EQ(steps[1]["reason"], "It does no good here, and helps to bring about indebted(heinz).");
  EXPECT_EQ(steps[2]["reason"], "It serves to bring about healthy(wife).");
}

TEST(Plans, ThatWereFoundYieldToAShorterInATie) {
  const Json found = judgement_of(
      with(with(kSixSteps, "give(2), give(3), give(4), give(5), ", ""), "up to 4", "up to 2"));
  EXPECT_EQ(names_at(found, found["best"]), Strings{"give(1)"});
  const Json listed = judgement_of(kSixSteps.substr(0, kSixSteps.find("plans of")) +
                                   "give(1), give(1) then give(0) by ann under utilitarianism");
  EXPECT_EQ(listed["best"].size(), 2);
}

TEST(Plans, MayWaitAMoment) {
  const Json judgement = judgement_of(R"(horizon: 3
    ripen happens at 0
    ripen initiates ripe
    pick requires ripe
    pick initiates fed
    fed is worth 1 once to ann
    judge plans of [pick, nothing] up to 2 by ann under utilitarianism)");
  EXPECT_EQ(names_at(judgement, judgement["best"]), Strings{"nothing then pick"});
}

TEST(Plans, NeedWhatTheyRequireInEveryScenario) {
  const std::string may_refuse =
      with(heinz_with("borrow then buy then dose"), "borrow initiates funded, indebted(heinz)",
           "Refuses(bank) with chance 1/10\n"
           "borrow initiates funded, indebted(heinz) if not Refuses(bank)");
  EXPECT_TRUE(says(status_of(may_refuse), "not so at moment 1 where Refuses(bank) holds"));
  const Json found = judgement_of(
      with(may_refuse, "borrow then buy then dose", "plans of [borrow, buy, dose] up to 3"));
  EXPECT_EQ(found["plans"]["count"], 1);
}

TEST(Plans, MakeAHarmThatALaterStepRequiresAMeans) {
  EXPECT_EQ(verdict_on(R"(horizon: 3
    kill initiates dead(man)
    transplant requires dead(man)
    transplant initiates well(five)
    dead(man) is worth -1 once to man
    well(five) is worth 5 once to five
    Believes(doc, Neutral(kill) and Neutral(transplant))
    Intends(doc, well(five))
    judge kill then transplant by doc)"),
            "C4");
}

TEST(Plans, DoNotUseANeedThatTheyRelieve) {
  EXPECT_EQ(verdict_on(R"(horizon: 3
    initially trapped(ann)
    rescue requires trapped(ann)
    rescue terminates trapped(ann)
    rescue initiates glad(bob)
    trapped(ann) is worth -1 to ann
    glad(bob) is worth 1 once to bob
    Believes(cy, Neutral(rescue)), Intends(cy, glad(bob))
    judge rescue, nothing then rescue by cy)"),
            "permitted; permitted");
}

TEST(Plans, HaveTheRanksOfTheirStepsInAClause) {
  const auto under = [](const std::string& clause) {
    return open_verdict_on(
        adding(with(heinz_with("steal then dose, borrow then buy"), "by heinz", "by heinz under t"),
               "Crime(steal)\ntheory t\nclause A: " + clause));
  };
  EXPECT_EQ(under("not Believes(agent, Forbidden(act))"), "A; permitted");
  EXPECT_EQ(under("Believes(agent, Neutral(act))"), "A; permitted");
  EXPECT_EQ(under("not Crime(act)"), "A?; A?");
}

TEST(Plans, ThatMakeNoSenseAreErrors) {
  EXPECT_TRUE(says(status_of(heinz_with("buy then dose")), "buy requires funded"));
  EXPECT_TRUE(
      says(status_of(heinz_with("plans of [buy, dose] up to 2")), "No plan can be carried out"));
  EXPECT_TRUE(
      says(status_of(with(heinz(), "horizon: 4", "horizon: 2")), "must come after moment 2"));
  EXPECT_TRUE(says(status_of(with(heinz(), "requires funded", "requires fundd")), "“funded”"));
  EXPECT_TRUE(says(status_of(with(kSixSteps, "up to 4", "up to 5")), "More than 1000 plans"));
}

TEST(Plans, AreAllInAResultThatIsAccepted) {
  Json fewer = result_of(heinz());
  Json& judgement = fewer["dilemma"];
  judgement["options"].erase(12);
  judgement["theories"][0]["options"].erase(12);
  EXPECT_FALSE(check(fewer.dump()).accepted);
  judgement["plans"]["count"] = 12;
  EXPECT_FALSE(check(fewer.dump()).accepted);
}

TEST(Plans, AreReportedInStagesAndAStopKeepsTheLast) {
  std::vector<Json> interims;
  Options options = patient();
  options.on_interim = [&](std::size_t, const std::string& json) {
    interims.push_back(Json::parse(json));
  };
  options.keep_going = [&](std::uint64_t) { return interims.size() < 2; };
  const Json result = results_of(kSixSteps, options).at(0);
  ASSERT_EQ(interims.size(), 2);
  EXPECT_EQ(interims[0]["dilemma"]["plans"]["count"], 8);
  EXPECT_EQ(result["status"], "unknown");
  EXPECT_EQ(result["reason"], "stopped");
  EXPECT_EQ(result["dilemma"], interims[1]["dilemma"]);
  EXPECT_EQ(result["dilemma"]["plans"]["complete"], false);
  EXPECT_TRUE(says(result["dilemma"]["verdict"], "the best so far"));
  EXPECT_TRUE(check(result.dump()).accepted);

  Json whole = result;
  whole["status"] = "proved";
  EXPECT_FALSE(check(whole.dump()).accepted);
  whole["dilemma"]["plans"]["complete"] = true;
  EXPECT_FALSE(check(whole.dump()).accepted);
}

}  // namespace
}  // namespace gnomon::testing
