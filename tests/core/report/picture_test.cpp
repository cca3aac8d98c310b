// A countermodel's picture can be read without knowing the system.
#include "report/results.hpp"

namespace gnomon::testing {
namespace {

Json picture_of(const std::string& text) {
  return result_of(text)["model"]["picture"];
}

TEST(Picture, HasTheArrowsThatTheSystemImplies) {
  EXPECT_EQ(picture_of("system: T\n|= p | []q -> p")["implied"].dump(),
            R"([{"from":0,"labels":["□"],"to":0}])");
  const Json symmetric = picture_of("system: KB\np |= []p");
  EXPECT_EQ(symmetric["edges"].size() + symmetric["implied"].size(), 2);
  EXPECT_TRUE(picture_of("p |= []p").value("implied", Json::array()).empty());
}

TEST(Picture, GroupsWorldsThatAllSeeEachOther) {
  EXPECT_EQ(picture_of("system: S5\np |= []p")["clusters"][0]["worlds"].dump(), "[0,1]");
  EXPECT_EQ(picture_of("system: D45\n[]r, <>p, <>~p |= r")["clusters"][0]["worlds"].dump(),
            "[1,2]");
}

TEST(Picture, SaysThatAWorldSeesNone) {
  const Json model = result_of("|= []p -> p")["model"];
  EXPECT_EQ(model["picture"]["worlds"][0]["remarks"].dump(), R"(["□ sees no world"])");
  EXPECT_EQ(model["why"],
            "The conclusion fails. □p is true. No world is possible from w0. p is false.");
}

TEST(Picture, SaysWhatExistsAtEachWorld) {
  const Json worlds =
      picture_of("domains: cumulative\nforall x. []F(x) |= [](forall x. F(x))")["worlds"];
  EXPECT_EQ(worlds[0]["remarks"][0].get<std::string>().size(), std::string("existing: e1").size());
  EXPECT_EQ(worlds[1]["remarks"][0], "existing: e1, e2");
}

TEST(Picture, SetsApartTheAtomsThatPlayNoPart) {
  const Json crowded = picture_of("a, b, c, q, q -> []p |= p")["worlds"][0];
  EXPECT_EQ(crowded["facts"].size(), 4);
  EXPECT_EQ(crowded["key_facts"].dump(), R"(["q"])");
  EXPECT_EQ(crowded["idle_facts"], 3);
  EXPECT_EQ(picture_of("p |= q")["worlds"][0]["key_facts"].dump(), R"(["p"])");
}

}  // namespace
}  // namespace gnomon::testing
