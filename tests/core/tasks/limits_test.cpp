#include <nlohmann/json.hpp>

#include "verdicts.hpp"

namespace gnomon::testing {
namespace {

// Its models are all infinite, and its consequences never end.
constexpr const char* kEndless =
    "forall x. ~R(x, x)\nforall x. R(x, f(x))\nforall x y z. R(x, y) & R(y, z) -> R(x, z)\n"
    "forall x y. R(x, y) -> R(g(x), g(y)) | R(h(x, y), y)\nprove B(a, t1, p)";

void expect_unknown(const Options& options, const std::string& reason) {
  const std::string json = prove(kEndless, options).at(0).json();
  EXPECT_NE(json.find(R"("status":"unknown")"), std::string::npos);
  EXPECT_NE(json.find(R"("reason":")" + reason + '"'), std::string::npos) << json;
  EXPECT_FALSE(check(json).accepted);
}

TEST(Limits, EndInUnknownWithTheirReason) {
  expect_unknown({.timeout_seconds = 0.01}, "timeout");
  expect_unknown({.max_work = 100'000}, "timeout");
  expect_unknown({.timeout_seconds = 600, .memory_megabytes = 1}, "memory");
  expect_unknown({.keep_going = [](std::uint64_t work) { return work < 200'000; }}, "stopped");
}

// Stops the job once the search that gives its verdict has ended.
nlohmann::json stopped_after_verdict(const std::string& text, Options options) {
  bool has_verdict = false;
  options.on_trace = [&](const std::string& line) {
    has_verdict = has_verdict || line.find("the checker agrees") != std::string::npos;
  };
  options.keep_going = [&](std::uint64_t) { return !has_verdict; };
  return nlohmann::json::parse(prove(text, options).at(0).json());
}

TEST(Limits, ReachTheCommentaryWhichSaysSo) {
  const nlohmann::json refuted = stopped_after_verdict("a = b, []p |= p", {.cube = true});
  EXPECT_EQ(refuted["status"], "refuted");
  EXPECT_EQ(refuted["cut_short"]["parts"], nlohmann::json({"hints", "holds_in", "cube"}));
  EXPECT_EQ(refuted["cut_short"]["reason"], "stopped");
  EXPECT_FALSE(refuted.contains("holds_in"));

  const nlohmann::json proved = stopped_after_verdict("|= p -> p", {.fitch = true});
  EXPECT_EQ(proved["cut_short"]["text"],
            "Cut short, since the search was stopped: the search for a Fitch proof.");
  EXPECT_TRUE(check(proved.dump()).accepted);
  EXPECT_EQ(outcome_of("[]p |= p", {.cube = true}).json().find("cut_short"), std::string::npos);
}

TEST(Limits, NoReaderNoCommentary) {
  EXPECT_EQ(outcome_of("[]p |= p", {.commentary = false}).json().find("holds_in"),
            std::string::npos);
  EXPECT_NE(outcome_of("a = b |= [](a = b)", {.commentary = false}).hints(), "");
}

std::string switch_case(int people, const std::string& attitudes) {
  std::string text = "horizon: 10000\n";
  for (int person = 0; person < people; ++person) {
    text += "On(person" + std::to_string(person) + (person == 0 ? ", side)\n" : ", main)\n");
  }
  return text + attitudes + R"(
    initially heading(main)
    pull initiates heading(side)
    pull terminates heading(main)
    forall p, k. hit(p) happens at 2 if heading(k) and On(p, k)
    forall p. hit(p) initiates dead(p)
    forall p. dead(p) is worth -1 to p
    Believes(driver, Neutral(pull))
    judge pull by driver)";
}

std::string standing_within(const std::string& text, std::size_t megabytes) {
  const Outcome outcome = outcome_of(text, {.memory_megabytes = megabytes});
  const nlohmann::json result = nlohmann::json::parse(outcome.json());
  return result.contains("reason") ? result["reason"] : result["dilemma"]["options"][0]["standing"];
}

TEST(Limits, AQuietMomentTakesNoMemory) {
  const std::string intends = "forall p. On(p, main) -> Intends(driver, not dead(p))";
  EXPECT_EQ(standing_within(switch_case(40, intends), 8), "permitted");
  EXPECT_EQ(standing_within(switch_case(240, intends), 1), "memory");
}

TEST(Limits, AnIntentionCountsAtAnyMomentOfALongEffect) {
  const auto standing = [](const std::string& content) {
    return standing_within(
        switch_case(3, "forall p. On(p, main) -> Intends(driver, " + content + ")"), 512);
  };
  EXPECT_EQ(standing("~Holds(dead(p), 7000)"), "permitted");
  EXPECT_EQ(standing("forall t. ~Holds(dead(p), t)"), "permitted");
  EXPECT_EQ(standing("~Holds(dead(p), 1)"), "not permitted");
}

TEST(Limits, BadOptionsAreRefused) {
  EXPECT_THROW(prove("p |= p", {.calculus = "c2"}), std::invalid_argument);
  EXPECT_THROW(prove("p |= p", {.system = "S6"}), std::invalid_argument);
  EXPECT_THROW(prove("p |= p", {.timeout_seconds = 0}), std::invalid_argument);
  EXPECT_THROW(prove("p |= p", {.max_answers = 0}), std::invalid_argument);
}

TEST(Limits, EvidenceIsTheSameOnEveryRun) {
  const auto without_time = [] {
    const std::string json = prove("forall x. K(a, t1, P(x)) |= B(a, t2, P(c) | q)").at(0).json();
    return json.substr(0, json.find("\"stats\""));
  };
  EXPECT_EQ(without_time(), without_time());
}

}  // namespace
}  // namespace gnomon::testing
