// The sentences of arguments and countermodels, by their kind.
#include "report/results.hpp"

namespace gnomon::testing {
namespace {

std::string reasons_of(const std::string& text) {
  const Json result = result_of(text);
  std::string lines;
  for (const Json& reason : result["model"]["reasons"]) {
    lines += std::string(2 * reason["depth"].get<std::size_t>(), ' ');
    lines += reason["text"].get<std::string>() + "\n";
  }
  return lines;
}

std::string outline_of(const std::string& text) {
  const Json result = result_of(text);
  std::string claims;
  for (const Json& claim : result["proof"]["argument"]) {
    claims += claim["text"].get<std::string>() + "\n";
  }
  return claims;
}

TEST(Reasons, GiveEachSideOfAFalseBiconditional) {
  EXPECT_EQ(reasons_of("Q\nprove (P -> Q) <-> P"),
            "The conclusion fails.\n"
            "  P → Q is true.\n"
            "    P is false.\n"
            "  P is false.\n");
}

TEST(Reasons, GoFromWorldToWorldALineAtATime) {
  EXPECT_EQ(reasons_of("system: T\n[]p\nprove [][]p"),
            "The conclusion fails because □□p is false.\n"
            "  w1 is possible from w0, and □p is false at w1.\n"
            "    w2 is possible from w1, and p is false at w2.\n");
}

TEST(Reasons, TakeTheShortestWay) {
  EXPECT_EQ(reasons_of("~[][]p\n~q\nprove [][]p & q").substr(0, 39),
            "The conclusion fails because q is false");
}

TEST(Reasons, NeedEveryAtomThatTheySayIsTrue) {
  const Json world = result_of("q\nprove ~q | p")["model"]["picture"]["worlds"][0];
  EXPECT_EQ(world["key_facts"], Json::array({"q"}));
}

TEST(Argument, GoesFromAContradictionToItsGoal) {
  EXPECT_EQ(outline_of("p\n~p\nprove Flies(pig)"),
            "First, by assumption 1, p. But, by assumption 2, not p. That is a contradiction. So "
            "the assumptions cannot all be true. Anything follows from that, even that "
            "Flies(pig).\n");
}

TEST(Argument, NamesAPremiseWhereItIsUsed) {
  EXPECT_EQ(outline_of("p & r\nprove ~(~p & q)"),
            "Suppose, for a contradiction, that not p and q. Then, by assumption 1, p. But not p. "
            "That is a contradiction. So it is not the case that both not p and q.\n");
  EXPECT_TRUE(outline_of("clue: p | q\nprove q | p").starts_with("By clue, p or q. Take the case"));
}

TEST(Argument, CitesTheCausalLawsOnlyForWhatTheyGave) {
  EXPECT_EQ(outline_of("horizon: 1\ninitially on\nprove Holds(on, 1)"),
            "From the causal laws, on holds at 1.\n");
  EXPECT_EQ(outline_of("\"closed world 1\": p & q\nprove p"), "From “closed world 1”, p.\n");
}

TEST(Dilemma, DoesNotCompareAnOptionWithItself) {
  const Json options = result_of(
      "horizon: 1\npull initiates fed\nfed is worth 1 to ann\n"
      "judge pull, nothing by you under utilitarianism")["dilemma"]["options"];
  EXPECT_EQ(options[0]["clauses"][0]["reason"],
            "Because the net utility of doing nothing (0) is no more than the net utility of pull "
            "(1).");
  EXPECT_EQ(options[1]["clauses"][1]["reason"],
            "Because doing nothing is compared only with itself.");
}

}  // namespace
}  // namespace gnomon::testing
