// What becomes of the results that earlier releases made.
#include <filesystem>
#include <map>

#include "files.hpp"
#include "report/results.hpp"

namespace gnomon::testing {
namespace {

constexpr const char* kLampDilemma =
    "horizon: 1\ngo initiates lit\nlit is worth 1 to al\nBelieves(me, ~Forbidden(go))\n"
    "Intends(me, lit)\njudge [go, nothing] by me under DDE, utilitarianism";

// An empty `today` means that the result is accepted.
struct Fate {
  std::string start;
  std::string today;
};

Fate holds(const std::string& status) {
  return {"The evidence holds: " + status + "."};
}

Fate upheld(const std::string& verdict) {
  return {"The verdict holds: " + verdict + ". The stored evidence is from an earlier release"};
}

Fate changed(const std::string& stored, const std::string& today) {
  return {"The evidence is rejected: it is from an earlier release",
          "Stored verdict: " + stored + ". Today's verdict: " + today};
}

void expect_fate(const Json& result, const Fate& fate, const Options& options = {}) {
  const auto [accepted, message] = check(result.dump(), options);
  EXPECT_EQ(accepted, fate.today.empty()) << message;
  EXPECT_TRUE(message.starts_with(fate.start)) << message;
  EXPECT_NE(message.find(fate.today), std::string::npos) << message;
}

// As an earlier release might have stored it, with evidence that no longer fits.
Json aged(Json result) {
  result.erase("release");
  result["assumptions"].push_back(result["goal"]);
  return result;
}

Json aged_with_source(const std::string& then, const std::string& now) {
  Json result = aged(result_of(then));
  result["source"] = now;
  return result;
}

std::string permitted(const std::string& option) {
  return "proved (under DDE, " + option + " is permitted; under DDE, the best is " + option + ")";
}

std::string not_permitted(const std::string& option) {
  return "proved (under DDE, " + option + " is not permitted; under DDE, the best is none)";
}

TEST(Migration, EveryStoredResultIsAcceptedOrGetsBothVerdicts) {
  const Fate proved = holds("proved");
  const Fate refuted = holds("refuted");
  const std::vector<Fate> turned = {changed(permitted("inject"), not_permitted("inject")),
                                    changed(not_permitted("operate"), permitted("operate"))};
  const std::map<std::string, std::vector<Fate>> fates = {
      {"ethics/0.3.0",
       {upheld(not_permitted("push(man)")),
        changed("proved (under DDE, push is permitted; under DDE, the best is push; under "
                "humanity, push is permitted; under humanity, the best is push)",
                "unknown (under DDE, push is undecided")}},
      {"ethics/first-definitions", turned},
      {"ethics/first-release", turned},
      {"ethics/format-1", {proved, refuted, upheld(not_permitted("bomb(town)"))}},
      {"models/format1", {refuted, refuted, refuted, refuted}},
      {"results/0.1.0", {proved, refuted, proved, proved, proved, upheld(permitted("go")), proved}},
      {"results/0.2.0",
       {changed("refuted", "proved"), upheld("proved"), proved, proved, upheld("proved (x = a)")}},
      {"results/format-1-misread",
       {changed("proved", "refuted"), upheld("proved"), upheld("proved"), proved}},
      {"results/format-1-outdated", {upheld("refuted"), upheld("proved")}},
      {"results/format-1-wrong",
       {changed("proved", "refuted"), changed("refuted", "proved"), changed("proved", "refuted"),
        changed(permitted("pull"), "unknown (under DDE, pull is not permitted")}},
      {"results/format-1",
       {proved, upheld("proved (t = t2 and every later t)"), refuted, proved, proved, proved,
        proved, proved, proved, proved, proved, proved, proved, upheld(permitted("pull"))}}};
  for (const auto& file : std::filesystem::recursive_directory_iterator("tests/fixtures")) {
    const std::filesystem::path& path = file.path();
    if (path.extension() != ".jsonl") {
      continue;
    }
    SCOPED_TRACE(path);
    std::istringstream lines(file_text(path));
    std::string line;
    for (const Fate& fate : fates.at((path.parent_path().filename() / path.stem()).string())) {
      ASSERT_TRUE(std::getline(lines, line));
      expect_fate(Json::parse(line), fate);
    }
    EXPECT_FALSE(std::getline(lines, line));
  }
}

TEST(Migration, KeepsEachKindOfVerdictAndSaysWhatItUpholds) {
  std::istringstream lines(file_text("tests/fixtures/results/0.1.0.jsonl"));
  for (std::string line; std::getline(lines, line);) {
    const auto [accepted, message] = check(aged(Json::parse(line)).dump());
    EXPECT_TRUE(accepted) << message;
    EXPECT_TRUE(
        message.ends_with("Only the verdict on the source is upheld, by new evidence: not "
                          "the stored evidence, nor the formulas that the result shows."));
  }
}

TEST(Migration, IsOnlyForEarlierReleases) {
  EXPECT_EQ(result_of("p |= p")["release"], version());
  Json result = aged(result_of("p |= p"));
  for (const char* release : {"0.0.9", "0.1.0", "0.1.12"}) {
    result["release"] = release;
    expect_fate(result, upheld("proved"));
  }
  for (const Json& release : {Json(version()), Json("0.100.0"), Json("10.0.0"), Json(""),
                              Json("old"), Json("-1.0.0"), Json(0), Json()}) {
    result["release"] = release;
    const auto [accepted, message] = check(result.dump());
    EXPECT_FALSE(accepted) << release.dump();
    EXPECT_EQ(message.find("verdict"), std::string::npos) << message;
  }
}

TEST(Migration, NeedsAVerdictThenAndNow) {
  expect_fate(aged_with_source("p |= p", "p\nprove ("),
              changed("proved", "none, as the source has an error on line 2: "));
  expect_fate(aged_with_source("p |= p",
                               "horizon: 1\ngo happens at 0\ngo initiates lit\ngo terminates lit\n"
                               "prove lit"),
              changed("proved", "none, as the source has an error on line "));
  expect_fate(aged(result_of("p |= q")), changed("refuted", "none, as the search ended in unknown"),
              {.only = "proof"});
  Json unknown = aged(result_of("p |= q"));
  unknown["status"] = "unknown";
  EXPECT_FALSE(check(unknown.dump(), {.only = "proof"}).accepted);
}

TEST(Migration, TakesTheProblemOnTheGoalsLineOrElseTheFirst) {
  Json result = aged_with_source("p\nq\nprove p", "p\nprove q\nprove p");
  expect_fate(result, upheld("proved"));
  EXPECT_NE(check(result.dump()).message.find("2 problems, and number 2"), std::string::npos);
  result["goal"]["line"] = 9;
  expect_fate(result, changed("proved", "refuted"));
}

TEST(Migration, ComparesAnswersInAnyOrder) {
  const std::string then = "P(a), P(b)\nfind x: P(x)";
  const std::string both = "proved (x = a; x = b)";
  expect_fate(aged_with_source(then, "P(b), P(a)\nfind x: P(x)"), upheld(both));
  expect_fate(aged_with_source(then, "P(a), P(c)\nfind x: P(x)"),
              changed(both, "proved (x = a; x = c)"));
  expect_fate(aged_with_source(then, "P(a) | P(b)\nfind x: P(x)"),
              changed(both, "proved (perhaps x = a; perhaps x = b)"));
  expect_fate(aged_with_source("B(a, t1, p)\nfind t: B(a, t, p)", "P(t1)\nfind t: P(t)"),
              changed("proved (t = t1 and every later t)", "proved (t = t1)"));
}

TEST(Migration, AllowsFurtherAnswersOnlyBesideAnIncompleteList) {
  Json listed = aged_with_source("P(a)\nfind x: P(x)", "P(a), P(b)\nfind x: P(x)");
  expect_fate(listed, changed("proved (x = a)", "proved (x = a; x = b)"));
  listed["answers_complete"] = false;
  expect_fate(listed, upheld("proved (x = a)"));

  Json either = aged_with_source("P(a) | P(b)\nfind x: P(x)", "P(a) | P(b) | P(c)\nfind x: P(x)");
  either["answers_complete"] = false;
  EXPECT_FALSE(check(either.dump()).accepted);
}

TEST(Migration, ComparesTheStandingsAndTheBestUnderEachTheory) {
  const Json result = aged(result_of(kLampDilemma));
  ASSERT_TRUE(check(result.dump()).accepted);
  const std::pair<const char*, Json> changes[] = {{"/options/0/standing", "not permitted"},
                                                  {"/options/0/option", "stay"},
                                                  {"/best", Json::array()},
                                                  {"/doctrine", "DDE*"},
                                                  {"/theories/1/options/0/standing", "undecided"},
                                                  {"/theories/1/best", Json::array({1})}};
  for (const auto& [path, value] : changes) {
    Json forged = result;
    forged["dilemma"].at(Json::json_pointer(path)) = value;
    const auto [accepted, message] = check(forged.dump());
    EXPECT_FALSE(accepted) << path;
    EXPECT_NE(message.find("Today's verdict: proved (under DDE"), std::string::npos) << message;
  }
}

TEST(Migration, NamesEachResultThatWasSolvedAgain) {
  const Json result = result_of("p |= p");
  const auto [accepted, message] = check(Json::array({result, aged(result)}).dump());
  EXPECT_TRUE(accepted);
  EXPECT_TRUE(message.starts_with(
      "The verdict holds for all 2 results, and the evidence for all but these.\nResult 2: "))
      << message;
}

}  // namespace
}  // namespace gnomon::testing
