#include <algorithm>

#include "ethics/results.hpp"

namespace gnomon::testing {
namespace {

const std::string kShooting = R"(horizon: 5
initially alive(turkey), alive(goose)
load initiates loaded
shot: forall x. shoot(x) terminates alive(x), loaded if loaded
load happens at 0
shoot(turkey) happens at 2
shoot(goose) happens at 3
)";

// Each answer's terms joined by spaces, sorted. The list must be known to be complete.
Strings answers_to(const std::string& text) {
  const Json result = result_of(text);
  EXPECT_EQ(result.value("answers_complete", false), true) << text;
  Strings answers;
  for (const Json& answer : result.value("answers", Json::array())) {
    std::string terms;
    for (const Json& term : answer["bindings"]) {
      terms += (terms.empty() ? "" : " ") + term.get<std::string>();
    }
    answers.push_back(terms);
  }
  std::sort(answers.begin(), answers.end());
  return answers;
}

// The laws decide such a goal, so just one of it and its denial is proved.
void expect_truth(const std::string& laws, const std::string& goal, bool is_true) {
  EXPECT_EQ(status_of(laws + "prove " + goal), is_true ? "proved" : "refuted") << goal;
  EXPECT_EQ(status_of(laws + "prove ~(" + goal + ")"), is_true ? "refuted" : "proved") << goal;
}

Strings hints_on(const std::string& text) {
  Strings hints;
  const Json description = Json::parse(describe(text));
  for (const Json& hint : description["problems"][0]["hints"]) {
    hints.push_back(hint["message"]);
  }
  return hints;
}

TEST(Causation, AChangeShowsAtTheNextMomentAndLasts) {
  expect_truth(kShooting, "Holds(loaded, 0)", false);
  expect_truth(kShooting, "Holds(loaded, 2)", true);
  expect_truth(kShooting, "Holds(alive(turkey), 2)", true);
  expect_truth(kShooting, "Holds(alive(turkey), 3)", false);
  expect_truth(kShooting, "Holds(alive(goose), 5)", true);
  expect_truth(kShooting, "Happens(load, 1)", false);
  expect_truth(kShooting, "Initially(alive(goose))", true);
}

TEST(Causation, AnEventWouldHaveItsEffectWhetherOrNotItHappens) {
  expect_truth(kShooting, "Terminates(shoot(goose), alive(goose), 1)", true);
  expect_truth(kShooting, "Terminates(shoot(goose), alive(goose), 3)", false);
  expect_truth(kShooting, "exists e. Initiates(e, alive(goose), 2)", false);
  expect_truth(kShooting, "forall e, f, t. Happens(e, t) & Initiates(e, f, t) -> Holds(f, t + 1)",
               true);
  EXPECT_EQ(answers_to(kShooting + "find e: Terminates(e, alive(duck), 2)"),
            Strings{"shoot(duck)"});
  EXPECT_EQ(answers_to(kShooting + "find f: Terminates(shoot(goose), f, 1)"),
            (Strings{"alive(goose)", "loaded"}));
  // Shooting anything at all would unload the gun.
  EXPECT_EQ(result_of(kShooting + "find e: Terminates(e, loaded, 2)")["answers_complete"], false);
}

TEST(Causation, QuantifiedTimesAreTheMoments) {
  expect_truth(kShooting, "forall t. Holds(alive(goose), t)", true);
  expect_truth(kShooting, "exists t. ~Holds(alive(goose), t)", false);
  expect_truth(kShooting, "forall t. Holds(alive(goose), t) -> Holds(alive(goose), t + 1)", true);
  expect_truth(kShooting, "forall t. t > 2 -> ~Holds(alive(turkey), t)", true);
  expect_truth(kShooting, "exists x, t. Holds(alive(x), t) & ~Holds(alive(x), t + 1)", true);
  expect_truth(kShooting, "forall x. Initially(alive(x)) -> alive(x)", false);
}

TEST(Causation, AFluentAloneHoldsInTheEndAndAnEventAloneHappensSometime) {
  expect_truth(kShooting, "alive(turkey)", false);
  expect_truth(kShooting, "exists x. shoot(x) & alive(x)", true);
  expect_truth(kShooting, "shoot(duck)", false);
  EXPECT_EQ(hints_on(kShooting + "prove alive(turkey)"), Strings{});
}

TEST(Causation, FindsWhoWhenAndByWhat) {
  EXPECT_EQ(answers_to(kShooting + "find x: Holds(alive(x), 4)"), Strings{"goose"});
  EXPECT_EQ(answers_to(kShooting + "find t: Holds(loaded, t)"), (Strings{"1", "2"}));
  EXPECT_EQ(answers_to(kShooting + "find t: ~Holds(alive(turkey), t)"), (Strings{"3", "4", "5"}));
  EXPECT_EQ(answers_to(kShooting + "find f: Holds(f, 3)"), Strings{"alive(goose)"});
  EXPECT_EQ(answers_to(kShooting + "find e, t: Happens(e, t) & Terminates(e, loaded, t)"),
            Strings{"shoot(turkey) 2"});
  EXPECT_EQ(answers_to(kShooting + "find e: Happens(e, 4)"), Strings{});
  EXPECT_EQ(answers_to(with(example("11-causation/02-who-is-dead"), "find e,", "#")),
            (Strings{"ann", "bob"}));
}

TEST(Causation, LawsAreTheSameAsFormulas) {
  const std::string laws = R"(horizon: 4
Initially(alive)
happens(load, t0) & Happens(shoot, t2)
forall t. Initiates(load, loaded, t)
forall t. HoldsAt(loaded, t) -> Terminates(shoot, alive, t) & Happens(click, t + 1)
)";
  expect_truth(laws, "Holds(alive, t2) & ~Holds(alive, t3)", true);
  EXPECT_EQ(answers_to(laws + "find t: Happens(click, t)"), (Strings{"2", "3", "4"}));
}

TEST(Causation, EventsTriggerEventsInAnyOrderOfTheLaws) {
  const std::string laws = R"(horizon: 6
calm happens at 1 if not crash
bump triggers crash
nudge triggers bump
crash triggers siren after 2
nudge happens at 1
)";
  EXPECT_EQ(answers_to(laws + "find e, t: Happens(e, t)"),
            (Strings{"bump 1", "crash 1", "nudge 1", "siren 3"}));
  expect_truth(with(laws, "nudge happens at 1", "nudge happens at 2"), "calm", true);
}

TEST(Causation, EventsThatOnlyTriggerEachOtherNeverHappen) {
  expect_truth("horizon: 2\nping triggers pong\npong triggers ping\n", "ping", false);
}

TEST(Causation, ConditionsHaveConnectivesQuantifiersAndDerivedFacts) {
  const std::string laws = R"(horizon: 2
crew = [ann, bob]
forall p. p in crew -> Aboard(p)
forall p. Aboard(p) -> Person(p)
Person(cy)
initially ready(ann), ready(bob)
sail happens at 0 if forall p. Aboard(p) -> ready(p)
cheer happens at 0 if forall p. Person(p) -> ready(p)
forall p. wave(p) happens at 1 if Person(p) and (not Aboard(p) or p = ann)
)";
  EXPECT_EQ(answers_to(laws + "find e, t: Happens(e, t)"),
            (Strings{"sail 0", "wave(ann) 1", "wave(cy) 1"}));
}

TEST(Causation, AnEventCanEndAllFluentsOfAForm) {
  const std::string laws =
      "horizon: 2\ninitially on(a), on(b), up\nforall x. cut terminates on(x)\ncut happens at 0\n";
  EXPECT_EQ(answers_to(laws + "find f: Holds(f, 1)"), Strings{"up"});
}

TEST(Causation, NumbersAreExact) {
  const std::string laws = R"(horizon: 3
initially level(1)
drain happens
forall n. drain initiates level(n / 3) if level(n)
forall n. drain terminates level(n) if level(n)
)";
  EXPECT_EQ(answers_to(laws + "find n: level(n)"), Strings{"1/27"});
}

TEST(Causation, OtherAssumptionsDrawOnTheTimeline) {
  const std::string text = kShooting + "forall x. Happens(shoot(x), 2) -> B(fred, 3, Hit(x))\n";
  EXPECT_EQ(status_of(text + "prove B(fred, 4, Hit(turkey))"), "proved");
  EXPECT_EQ(status_of(text + "prove B(fred, 4, Hit(goose))"), "refuted");
  EXPECT_EQ(status_of(text + "prove B(fred, 4, Holds(loaded, 1))"), "refuted");
  EXPECT_EQ(status_of(kShooting + "tom = turkey\nprove ~alive(tom)"), "proved");
}

TEST(Causation, AnAssumptionMayBeAboutWhatDoesNotHold) {
  const std::string text =
      kShooting + "Bird(turkey), Bird(goose)\nforall x. Bird(x) & ~alive(x) -> Dinner(x)\n";
  EXPECT_EQ(status_of(text + "prove Dinner(turkey)"), "proved");
  EXPECT_EQ(status_of(text + "prove Dinner(goose)"), "refuted");
  EXPECT_EQ(status_of(text + "Bird(duck)\nprove Dinner(duck)"), "proved");
  // A model that took some other term for the goose would wrongly refute this.
  EXPECT_NE(status_of(text + "forall x. Bird(x)\nprove exists y. Dinner(shoot(y)) & alive(y)"),
            "refuted");
}

TEST(Causation, DifferentNamesAreDifferentThings) {
  expect_truth(kShooting, "turkey = goose", false);
  const std::string text = kShooting + "forall x. x != goose -> Tasty(x)\n";
  EXPECT_EQ(status_of(text + "prove Tasty(turkey)"), "proved");
  EXPECT_EQ(status_of(text + "prove Tasty(goose)"), "refuted");
}

TEST(Causation, AQuantifierReachesIntoABeliefUnderEveryName) {
  const std::string text =
      kShooting + "gus = goose\nforall f. Holds(f, 5) -> B(fred, 5, Lasts(f))\n";
  EXPECT_EQ(status_of(text + "prove B(fred, 5, Lasts(alive(gus)))"), "proved");
  EXPECT_EQ(status_of(text + "prove B(fred, 5, Lasts(alive(goose*)))"), "proved");
  EXPECT_EQ(status_of(text + "prove B(fred, 5, Lasts(alive(turkey)))"), "refuted");
}

TEST(Causation, AGoalThatTheTimelineRefutesNeedsNoPictureOfAModel) {
  EXPECT_TRUE(says(prove(kShooting + "prove alive(turkey)", patient()).at(0).text(),
                   "The conclusion is false in this course of events."));
  EXPECT_TRUE(
      says(prove(kShooting + "prove alive(turkey) | p", patient()).at(0).text(), "Countermodel"));
}

TEST(Causation, TheClosedWorldShowsInTheProof) {
  const Json result = result_of(kShooting + "prove ~Holds(alive(turkey), 4)");
  const Json& cited = result["causation"]["assumptions"].at(0);
  EXPECT_EQ(result["proof"]["used"], Json::array({cited["label"]}));
  EXPECT_TRUE(says(cited["label"], "closed world"));
  EXPECT_TRUE(says(cited["reason"], "At 2, shoot(turkey) terminates alive(turkey) (law shot)"));
}

TEST(Causation, WithoutAHorizonThePredicatesAreOrdinary) {
  const std::string text = "Happens(e, 0)\nInitiates(e, f, 0)\nprove Holds(f, 1)";
  EXPECT_EQ(status_of(text), "refuted");
  EXPECT_TRUE(says(hints_on(text).at(0), "horizon: 10"));
  EXPECT_EQ(status_of("horizon: p\njudge: p -> judge\nwhat happens: initially\nprove judge"),
            "proved");
}

TEST(Causation, AConflictNamesBothLaws) {
  const std::string message = status_of(
      "horizon: 3\nup: a initiates f\ndown: b terminates f\na happens\nb happens at 1\n"
      "prove f");
  EXPECT_TRUE(says(message, "conflict at moment 1"));
  EXPECT_TRUE(says(message, "“up” (line 2)"));
  EXPECT_TRUE(says(message, "“down” (line 3)"));
}

TEST(Causation, ALawThatCannotBeRunIsAnErrorWithItsCause) {
  const std::pair<const char*, const char*> cases[] = {
      {"a happens if not b\nb happens if not a", "in a circle"},
      {"forall p. boom initiates dead(p)", "which values “p” takes"},
      {"forall p. a happens if not Near(p)", "which values “p” takes"},
      {"forall t. Holds(f, t + 1) -> Happens(a, t)", "the future"},
      {"forall s, t. Happens(a, s) -> Happens(b, t)", "its own moment"},
      {"forall t. Happens(a, 2 * t)", "The time of a law"},
      {"a happens if B(x, 0, p)", "not about"},
      {"a happens at 4", "not a moment"},
      {"a initiates f\nHolds(f, 2)", "false in the course of events"},
      {"a initiates f\nf", "say when"},
      {"initially f\ninitially g if f and Happens(a, 1)", "does not change with time"},
      {"initially n(0)\nforall x. a(1 / x) happens if n(x)", "divides by zero"},
      {"a(z) happens\nforall x. a(x) triggers a(s(x))", "feeds on itself"},
      {"initially at(a), at(b)\na = b", "different things"},
      {"initially f\nHappens(a, 0) ~> Holds(f, 1)", "counterfactual"},
      {"horizon: 10001", "from 0 to 10000"},
      {"horizon: 2.5", "whole number"},
      {"a causes f", "“triggers”"},
      {"a initiates f\na stops f", "stops"},
      {"a initiates f when g", "“if”"},
  };
  for (const auto& [lines, cause] : cases) {
    EXPECT_TRUE(says(status_of("horizon: 3\n" + std::string(lines) + "\nprove p"), cause)) << lines;
  }
  EXPECT_TRUE(says(status_of("a initiates f\nprove p"), "horizon: 10"));
}

TEST(Causation, AMisspeltNameGetsAHint) {
  EXPECT_TRUE(
      says(hints_on(with(kShooting, "if loaded", "if laoded") + "prove p").at(0), "laoded"));
}

TEST(Causation, LawsThatNeverEndMeetTheLimit) {
  const std::string text = "horizon: 1\na(0) happens\nforall n. a(n) triggers a(n + 1)\nprove p";
  const Json result = results_of(text, {.max_work = 200'000}).at(0);
  EXPECT_EQ(result["status"], "unknown");
  EXPECT_EQ(result["reason"], "timeout");
}

}  // namespace
}  // namespace gnomon::testing
