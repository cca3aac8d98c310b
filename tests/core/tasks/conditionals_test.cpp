// The systems that order the worlds, beside the other features.
#include <gtest/gtest.h>

#include "marks.hpp"
#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

nlohmann::json ordered_result(const std::string& text, const Options& options = {}) {
  return nlohmann::json::parse(outcome_of(text, options).json());
}

nlohmann::json first_error_of(const std::string& text) {
  return nlohmann::json::parse(prove(text).at(0).json()).value("error", nlohmann::json::object());
}

TEST(Conditionals, ReadTheBarAsGivenOnlyDirectlyInsideTheirBrackets) {
  const std::pair<std::string, std::string> readings[] = {
      {"O(q | p) | r", "O(q | p) ∨ r"},
      {"O((q | r) | p v s)", "O(q ∨ r | p ∨ s)"},
      {"O~(q | p)", "O(¬(q ∨ p))"},
      {"F(q | p) & Fq & P(q \\mid p)", "O(¬q | p) ∧ O(¬q) ∧ P(q | p)"},
      {"O(forall x. R(x) | O(q | p))", "O(∀x R(x) | O(q | p))"}};
  for (const auto& [typed, shown] : readings) {
    const nlohmann::json goal = ordered_result("system: G\nprove " + typed)["goal"];
    EXPECT_EQ(goal["formula"], shown);
    EXPECT_EQ(
        ordered_result("system: G\nprove " + goal["plain"].get<std::string>())["goal"]["formula"],
        shown);
  }
  EXPECT_EQ(ordered_result("system: Stalnaker\nprove A > B")["goal"]["formula"], "A □→ B");
  EXPECT_EQ(ordered_result("prove l = []-> p")["goal"]["formula"], "l = [] → p");
}

TEST(Conditionals, SayWhatTheyDoNotGoWith) {
  const std::pair<std::string, std::string> errors[] = {
      {"system: G\nprove O(B(a, t1, p))", "attitudes"},
      {"prove K(a, t1, p) []-> p", "“~>”"},
      {"system: G\nprove [a] p", "a box with a name"},
      {"system: G\nprove O(speed < 50)", "numbers"},
      {"system: G\ndomains: varying\nprove O(p)", "domains that vary"},
      {"system: G\nsystem: S4\nprove O(p)", "a second system"},
      {"system: G\nprove p []-> q", "Lewis and Stalnaker"},
      {"system: Lewis\nprove p ~> q", "“~>”"},
      {"system: G\nprove O(p | q | r)", "One bar"},
      {"horizon: 3\nflip initiates lit\nprove p []-> q", "causal laws"}};
  for (const auto& [text, words] : errors) {
    const std::string message = first_error_of(text).value("message", "");
    EXPECT_NE(message.find(words), std::string::npos) << text << "\n" << message;
  }
}

TEST(Conditionals, OfferASystemForTheBarAndLewissArrowWhereTheVerdictTurnsOnIt) {
  EXPECT_EQ(first_error_of("O(p), O(q | p) |= P(q | p)")["fix"]["edits"][0]["text"], "system: G\n");
  EXPECT_EQ(ordered_result("a ~> b, b ~> c |= a ~> c")["hints"][0]["fix"]["edits"].size(), 3);
  EXPECT_FALSE(ordered_result("prove a & b ~> a").contains("hints"));
}

TEST(Conditionals, KeepIdentityContingentAndTheirOwnSymbolsApartFromTheProblems) {
  expect_all("proved", {"system: G\nO(a = b), O(Pays(f(a))) |= O(Pays(f(b)))",
                        "system: G\nidentity: necessary\na = b, O(Pays(a)) |= O(Pays(b))",
                        "system: F\nO(~q | p v q), O(~r | q v r), O(~p | r v p) |= ~<>p"});
  expect_all("refuted", {"system: G\na = b, O(Pays(a)) |= O(Pays(b))",
                         "system: G\nforall x. Better(x) |= O(Best1 | p)",
                         "system: E\nO(~q | p v q), O(~r | q v r), O(~p | r v p) |= ~<>p",
                         "(forall x, y. x = y), p, <>~p |= ~p []-> q"});
}

TEST(Conditionals, GiveAnswers) {
  const nlohmann::json result =
      ordered_result("system: G\nforall x. O(Helps(x) | Hurt(x))\nfind y: O(Helps(y) | Hurt(bob))");
  ASSERT_EQ(result["answers"].size(), 1);
  EXPECT_EQ(result["answers"][0]["bindings"]["y"], "bob");
}

TEST(Conditionals, ArgueAboutBestWorlds) {
  const std::string text = outcome_of("system: G\nO(q | p), O(r | p) |= O(r | p & q)").text();
  EXPECT_NE(text.find("Take a best world where p ∧ q holds, and call it w1."), text.npos) << text;
  EXPECT_NE(text.find("by the limit assumption"), text.npos) << text;
  EXPECT_EQ(text.find("Best1"), text.npos) << text;
  const nlohmann::json argument =
      ordered_result("system: G\n<>p, O(q | p) |= P(q | p)")["proof"]["argument"];
  EXPECT_EQ(argument.front()["formula"], "");
  EXPECT_EQ(argument.back()["formula"], "P(q | p)");
}

TEST(Conditionals, AreTriedInTheSystemsThatHaveThem) {
  const std::string monotony = "system: E\nO(q | p), O(r | p) |= O(r | p & q)";
  EXPECT_EQ(ordered_result(monotony)["holds_in"]["systems"], nlohmann::json({"F+CM"}));
  const auto statuses = [](const std::string& text) {
    std::string all;
    const nlohmann::json result = ordered_result(text, {.cube = true});
    for (const nlohmann::json& system : result["cube"]["systems"]) {
      all += system["name"].get<std::string>() + " " + system["status"].get<std::string>() + ". ";
    }
    return all;
  };
  EXPECT_EQ(statuses(monotony), "E refuted. F refuted. F+CM proved. G proved. ");
  EXPECT_EQ(statuses("prove (p []-> q) v (p []-> ~q)"), "Lewis refuted. Stalnaker proved. ");
}

TEST(Conditionals, MarkAWrittenOrderAndRefuseAWrittenProof) {
  const std::string worlds = "worlds: u, v, w\np at u: true\nq at u: true\n";
  const auto message_for = [&](const std::string& problem, const std::string& order) {
    return marks_of(problem, {.model = worlds + order})["message"].get<std::string>();
  };
  const std::string detachment = "system: G\nO(q | p), p |= O(q)";
  EXPECT_TRUE(
      message_for(detachment, "better: (v,u), (v,w)").starts_with("This is a countermodel"));
  EXPECT_EQ(message_for(detachment, "better: (v,u)"),
            "The order is not one of system G: v is better than u, so w must be below the first or "
            "above the second.");
  EXPECT_TRUE(
      message_for("system: Stalnaker\nprove ~p []-> q", "").starts_with("This is a countermodel"));
  EXPECT_NE(mark("system: G\nO(p) :PR\nO(p) :R 1").text.find("no Fitch rules"), std::string::npos);
}

TEST(Conditionals, MarkASymbolisation) {
  const auto exercise_with = [](const std::string& rows, const std::string& answer) {
    const std::string set =
        "exercises: Rain\nexercise: Rain\nsymbolise: Had it rained, it would be wet.\nkey: R: it "
        "rains\nkey: W: it is wet\n";
    return marks_of(set + rows + "\nanswer 1:\n" + answer)["exercises"][0];
  };
  const std::string solution = "solution: R []-> W";
  EXPECT_EQ(exercise_with(solution, "R □→ (W & R)")["status"], "correct");
  EXPECT_EQ(exercise_with(solution, "R -> W")["status"], "faulty");
  for (const char* answer : {"R ~> W", "R []-> B(a, t1, W)", "[a] W"}) {
    const std::string message = exercise_with(solution, answer)["message"];
    EXPECT_TRUE(message.starts_with("The system Lewis does not go with")) << message;
  }
  EXPECT_EQ(exercise_with("feedback: off", "R []-> W")["status"], "undecided");
}

TEST(Conditionals, LeaveAnEarlierResultsBoxArrowAsItWasMeant) {
  nlohmann::json stored = ordered_result("a ~> b, b ~> c |= a ~> c");
  stored["source"] = "a □→ b, b \\boxright c |= a □→ c";
  EXPECT_FALSE(check(stored.dump()).accepted);
  stored["release"] = "0.2.0";
  EXPECT_TRUE(check(stored.dump()).message.starts_with("The evidence holds"));
}

}  // namespace
}  // namespace gnomon::testing
