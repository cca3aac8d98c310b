// What results say of sorts, and what becomes of results from before there were any.
#include "files.hpp"
#include "report/results.hpp"

namespace gnomon::testing {
namespace {

std::vector<std::string> stored(const std::string& name) {
  std::istringstream text(file_text("tests/fixtures/results/" + name));
  std::vector<std::string> lines;
  for (std::string line; std::getline(text, line);) {
    lines.push_back(line);
  }
  return lines;
}

TEST(Sorts, AreShownForVariablesThatAreNotThings) {
  const std::string text =
      "forall x, t, n. B(x, t, Age(x, n)) -> n > 0\nforall x. P(x)\nfind l: l = [1]";
  const Json result = result_of(text);
  EXPECT_EQ(result["assumptions"][0]["sorts"],
            R"([{"variable": "t", "sort": "time"}, {"variable": "n", "sort": "number"}])"_json);
  EXPECT_FALSE(result["assumptions"][1].contains("sorts"));
  EXPECT_EQ(result["goal"]["sorts"][0]["sort"], "list of numbers");
  EXPECT_NE(outcome_of(text).text().find("t is a time, n is a number and l is a list of numbers"),
            std::string::npos);
  EXPECT_EQ(result_of("forall x. []P(x) |= []P(a)")["sorts"], Json({"thing"}));
  EXPECT_EQ(result_of("B(a, 1, p) |= B(a, t1, p)")["sorts"], Json({"thing", "number"}));
}

TEST(Sorts, AreListedApartInACountermodel) {
  const Json picture =
      result_of("Age(a, 30), forall t. t1 < t -> B(a, t, p) |= B(a, t1, p)")["model"]["picture"];
  EXPECT_EQ(picture["sorts"], R"json([{"title": "Things", "elements": ["a"]},
                                      {"title": "Times", "elements": ["t0", "t1", "(t1..)"]},
                                      {"title": "Numbers", "elements": ["30"]}])json"_json);
  EXPECT_EQ(picture["notes"].dump().find("out of place"), std::string::npos);
}

TEST(Sorts, AnAssumptionThatGivesOneItsKindIsNeeded) {
  EXPECT_EQ(result_of("a < b, P(a), q, P(1) |= exists x. a < x & x < b")["proof"]["unused"],
            Json({"3"}));
  EXPECT_EQ(result_of("P(1), P(a), forall x. P(x) -> Q(x) |= Q(a)")["proof"]["unused"],
            Json({"1"}));
  EXPECT_EQ(result_of("forall x. x = a, P(a), q, P(t1) |= r")["contradictory"],
            Json({"1", "2", "4"}));
}

TEST(Sorts, SoIsOneThatMentionsAnObligationOrShapesTheTimeline) {
  EXPECT_EQ(result_of("B(a, t1, false), q, p | O(a, t1, r, s) |= G(a, t1, s)")["proof"]["unused"],
            Json({"2"}));
  EXPECT_EQ(
      result_of("horizon: 2\ninitially f\nq\nnoon = 1\nprove Holds(f, noon)")["proof"]["unused"],
      Json({"2"}));
}

TEST(Sorts, AProofSaysWhenItNeedsFractions) {
  const Json notes = result_of("|= exists k. 3 = 2 * k")["proof"]["notes"];
  EXPECT_NE(notes.dump().find("rational"), std::string::npos);
  EXPECT_EQ(result_of("|= exists k. 4 = 2 * k")["proof"]["notes"], Json::array());
}

TEST(FirstRelease, WrongVerdictsAreRejectedWithTheReason) {
  const std::vector<std::string> results = stored("format-1-wrong.jsonl");
  const std::vector<std::string> reasons = {
      "joins a thing with a time), and the problem is now refuted", "the problem is now proved",
      "the problem is now refuted", "C2 is now failed for pull"};
  ASSERT_EQ(results.size(), reasons.size());
  for (std::size_t place = 0; place < results.size(); ++place) {
    const Verification verification = check(results[place]);
    EXPECT_FALSE(verification.accepted);
    EXPECT_NE(verification.message.find(reasons[place]), std::string::npos) << verification.message;
  }
}

TEST(FirstRelease, RightVerdictsHoldThoughTheirEvidenceIsOutdated) {
  const std::vector<std::string> results = stored("format-1-outdated.jsonl");
  ASSERT_EQ(results.size(), 2);
  for (const std::string& result : results) {
    const Verification verification = check(result);
    EXPECT_TRUE(verification.accepted) << verification.message;
    EXPECT_NE(verification.message.find("solved again"), std::string::npos) << verification.message;
  }
}

TEST(FirstRelease, EvidenceThatNeverHeldIsNotExcused) {
  Json model = Json::parse(stored("format-1-outdated.jsonl").front());
  model["model"]["worlds"][0]["arrows"] = Json::array();
  EXPECT_FALSE(check(model.dump()).accepted);
  Json proof = Json::parse(stored("format-1-wrong.jsonl").front());
  proof["proof"]["steps"].back()["premises"] = {1};
  const Verification verification = check(proof.dump());
  EXPECT_FALSE(verification.accepted);
  EXPECT_EQ(verification.message.find("corrected"), std::string::npos) << verification.message;
}

}  // namespace
}  // namespace gnomon::testing
