#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "files.hpp"
#include "gnomon/gnomon.hpp"
#include "models.hpp"
#include "report/json/evidence.hpp"
#include "report/terminal/terminal.hpp"

namespace gnomon {
namespace {

constexpr const char* kOpacity = "h = v, B(a, t1, Bright(h)) |= B(a, t1, Bright(v))";

Json json_of(const std::string& text) {
  const Refutation found(text);
  return write_model(found.problem, found.model);
}

// Reads the problem afresh, as `gnomon check` does.
bool is_accepted(const std::string& text, const Json& json) {
  const Problem problem = problem_from(text);
  try {
    check_model(problem, read_model(problem, json));
    return true;
  } catch (const Rejected&) {
    return false;
  }
}

TEST(ModelJson, ReadsBackWhatItWrites) {
  for (const char* text :
       {kOpacity, "B(a, t1, P(a)) |= B(a, t1, P(a*))", "x + y = 1/3, x = 3 |= y = 6",
        "(forall x. x > 0 -> P(x)) |= P(0)", "Likes(a, [1, 2]) |= Likes(a, [2, 1])",
        "Desires(a, t1, forall y. R(y, b)) |= Desires(a, t1, forall z. R(z, c))",
        "B(a, t1, p), B(a, t1, O(a, t1, p, q)) |= q", "Common(t1, <>p) |= Intends(a, t1, []p)"}) {
    EXPECT_TRUE(is_accepted(text, Json::parse(json_of(text).dump()))) << text;
  }
}

TEST(ModelJson, AcceptsStoredResultsOfTheFirstFormat) {
  const Verification checked = check(testing::file_text("tests/fixtures/models/format1.jsonl"));
  EXPECT_TRUE(checked.accepted) << checked.message;
}

TEST(ModelJson, ShowsWorldsArrowsAndTruthValues) {
  const Json json = json_of(kOpacity);
  const Json& picture = json["picture"];
  EXPECT_EQ(json["summary"], "2 worlds, 4 elements");
  EXPECT_EQ(picture["worlds"][0]["order"].dump(), R"(["h = v"])");
  EXPECT_EQ(picture["worlds"][1]["facts"].dump(), R"x(["Bright(h)"])x");
  EXPECT_EQ(picture["edges"].dump(), R"([{"from":0,"to":1,"labels":["a believes, until t1"]}])");
  EXPECT_EQ(picture["formulas"][0]["values"].dump(), "[true,false]");
  EXPECT_EQ(picture["formulas"][2]["value"], false);
  EXPECT_EQ(picture["path"].dump(), "[0,1]");
}

TEST(ModelJson, SaysWhyTheGoalFails) {
  const std::pair<const char*, const char*> cases[] = {
      {kOpacity,
       "B(a, t1, Bright(v)) is false. w1 fits a's beliefs at t1, and Bright(v) is false at w1"},
      {"|= Believes(ann, p)",
       "Believes(ann, p) is false. w0 fits ann's beliefs, and p is false at w0"},
      {"B(r, t1, forall x. O(r, t1, Hurt(x), Helps(x))) |= G(r, t1, Helps(joe))",
       "G(r, t1, Helps(joe)) is false. That would follow from an obligation, but B(r, t1, "
       "Hurt(joe)) is false. w0 fits r's beliefs at t1, and Hurt(joe) is false at w0"},
      {"P(a) |= forall x. P(x)", "∀x P(x) is false. For x = e1, P(e1) is false"},
      {"|= exists y. P(y)", "∃y P(y) is false. For y = e1, P(e1) is false"},
      {"p |= p & (q -> r)", "q → r is false. q is true. r is false"},
      {"[]p |= <>p",
       "◇p is false. No world is possible from w0. □p is true for want of worlds: none is "
       "possible from w0"},
      {"<>q |= <>p", "◇p is false. At every world that is possible from w0, p is false"}};
  for (const auto& [text, reason] : cases) {
    EXPECT_EQ(json_of(text)["why"].get<std::string>(),
              "The conclusion fails because " + std::string(reason) + ".");
  }
}

TEST(ModelJson, PrintsForTheTerminal) {
  const Refutation found("B(a, t1, p) |= p");
  const std::string text = model_text(found.problem, found.model, true);
  for (const char* line : {"→ w1  a believes, until t1\n", "  w1: p\n", "  false  goal: p\n"}) {
    EXPECT_NE(text.find(line), std::string::npos) << text;
  }
}

TEST(ModelJson, LeavesOutThePictureOfALargeModel) {
  Refutation found("|= p");
  found.model.worlds.resize(41);
  const Json json = write_model(found.problem, found.model);
  EXPECT_FALSE(json.contains("picture"));
  EXPECT_TRUE(is_accepted("|= p", json));
}

TEST(ModelJson, TakesThePictureAsCommentaryAndChecksTheModelItself) {
  const std::pair<const char*, Json> changes[] = {{"/picture/worlds/1/facts/0", "Bright(v)"},
                                                  {"/picture/edges/0/to", 0},
                                                  {"/picture/edges/0/labels/0", "v believes"},
                                                  {"/picture/formulas/2/value", true}};
  for (const auto& [path, value] : changes) {
    Json json = json_of(kOpacity);
    json[Json::json_pointer(path)] = value;
    EXPECT_TRUE(is_accepted(kOpacity, json)) << path;
    json["worlds"][1]["facts"] = Json::array();
    EXPECT_FALSE(is_accepted(kOpacity, json)) << path;
  }
}

TEST(ModelJson, RejectsAnyPartThatIsOfTheWrongType) {
  Json good = json_of(kOpacity);
  for (const char* shown : {"summary", "why", "reasons", "picture", "written"}) {
    good.erase(shown);
  }
  const Json leaves = good.flatten();
  for (const auto& leaf : leaves.items()) {
    for (Json::json_pointer path(leaf.key()); !path.empty(); path.pop_back()) {
      for (const Json& junk :
           {Json(-1), Json(0.5), Json(4'294'967'296), Json("?"), Json::object()}) {
        Json json = good;
        json[path] = junk;
        EXPECT_FALSE(is_accepted(kOpacity, json)) << path.to_string() << " " << junk.dump();
      }
    }
  }
}

}  // namespace
}  // namespace gnomon
