#include "report/results.hpp"
#include "files.hpp"

namespace gnomon::testing {
namespace {

constexpr const char* kSoldier =
    "rule: B(r, t1, forall y. C(y) -> H(y))\nh2: B(r, t2, C(joe))\nidle: q\n"
    "duty: B(r, t2, forall y. O(r, t2, H(y), A(r, y)))\n";

Json soldier(const std::string& question = "prove G(r, t2, A(r, joe))") {
  return result_of(kSoldier + question);
}

bool accepts_changed(Json result, const char* path, const Json& value) {
  result.at(Json::json_pointer(path)) = value;
  return check(result.dump()).accepted;
}

TEST(Results, TraceBackToLabels) {
  const Json proof = soldier()["proof"];
  EXPECT_EQ(proof["used"], Json({"rule", "h2", "duty"}));
  EXPECT_EQ(proof["unused"], Json({"idle"}));
  EXPECT_EQ(proof["contexts"][0]["title"], "r's beliefs at t2");
  EXPECT_EQ(proof["argument"][0]["formula"], "B(r, t2, H(joe))");
  EXPECT_EQ(proof["argument"][0]["assumptions"], Json({"rule", "h2"}));
  EXPECT_EQ(proof["argument"].back()["formula"], "G(r, t2, A(r, joe))");
}

TEST(Results, NameContradictoryAssumptionsAndThoseAboutAgents) {
  EXPECT_EQ(result_of("a: p\nb: r\nc: ~p\nprove q")["contradictory"], Json({"a", "c"}));
  EXPECT_FALSE(soldier().contains("contradictory"));
  const Json sincere = result_of("calculus: shadowprover\nSays(a, t1, p) |= B(a, t1, p)");
  EXPECT_EQ(sincere["proof"]["assumes"].size(), 1);
}

TEST(Results, EachClaimOfAnArgumentFollowsFromItsGrounds) {
  for (const Json& result :
       {soldier(), result_of("H(s), forall x. H(x) -> M(x), forall x. M(x) -> D(x) |= D(s)"),
        result_of("exists x. P(x), forall x. P(x) -> Q(x), forall x. Q(x) -> r |= r & (s | ~s)"),
        result_of("Perceives(a, t1, p & q), p -> B(b, t1, r) |= B(b, t2, r | s) & K(a, t2, q)")}) {
    const Json& argument = result["proof"]["argument"];
    for (const Json& item : argument) {
      std::string text;
      for (const Json& assumption : result["assumptions"]) {
        const Json& labels = item["assumptions"];
        if (std::count(labels.begin(), labels.end(), assumption["label"]) > 0) {
          text += assumption["plain"].get<std::string>() + "\n";
        }
      }
      for (std::size_t used : item["uses"]) {
        text += argument[used]["plain"].get<std::string>() + "\n";
      }
      text += "prove " + item["plain"].get<std::string>();
      EXPECT_EQ(outcome_of(text).status(), "proved") << text;
    }
  }
}

TEST(Checking, RejectsWhatIsShownButNotChecked) {
  const Json result = soldier();
  EXPECT_TRUE(accepts_changed(result, "/stats/ms", 5));
  EXPECT_FALSE(accepts_changed(result, "/status", "refuted"));
  EXPECT_FALSE(accepts_changed(result, "/format", 2));
  EXPECT_FALSE(accepts_changed(result, "/system", "S5"));
  EXPECT_FALSE(accepts_changed(result, "/goal/formula", "q"));
  EXPECT_FALSE(accepts_changed(result, "/proof/steps/4/literals", Json::array()));
  EXPECT_FALSE(accepts_changed(result, "/proof/steps/0/label", "idle"));
  EXPECT_FALSE(accepts_changed(result, "/proof/unused", Json::array()));
  EXPECT_FALSE(accepts_changed(result, "/source", kSoldier + std::string("prove q & r")));
  EXPECT_FALSE(accepts_changed(soldier("find x: B(r, t2, H(x))"), "/answers/0/bindings/x", "r"));
}

TEST(Checking, RejectsMalformedText) {
  const std::string good = soldier().dump();
  for (const std::string& text :
       {std::string(), std::string("[]"), std::string("{}"), std::string("[1]"),
        good.substr(0, good.size() / 2), good + "x", std::string(100'000, '[')}) {
    EXPECT_FALSE(check(text).accepted) << text.substr(0, 50);
  }
  for (const Json& value : {Json(), Json(-1), Json(1e30), Json("x"), Json({1}), Json(1 << 30)}) {
    for (const char* path : {"/proof", "/proof/expressions/3", "/proof/steps/5/world",
                             "/proof/steps/5/premises", "/proof/witnesses/0"}) {
      EXPECT_FALSE(accepts_changed(Json::parse(good), path, value)) << path << value.dump();
    }
  }
}

TEST(Checking, TakesResultsHoweverTheyWereSaved) {
  const Json result = soldier();
  EXPECT_TRUE(check("\xEF\xBB\xBF" + result.dump(2) + "\r\n").accepted);
  EXPECT_TRUE(check(result.dump() + "\n" + result.dump(-1, ' ', true) + "\n").accepted);
  EXPECT_TRUE(check(Json({result, result}).dump()).accepted);
}

TEST(Checking, AcceptsStoredResultsOfEachFormat) {
  const Verification verification = check(file_text("tests/fixtures/results/format-1.jsonl"));
  EXPECT_TRUE(verification.accepted) << verification.message;
}

}  // namespace
}  // namespace gnomon::testing
