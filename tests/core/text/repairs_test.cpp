// Errors and hints that lead somewhere: their fixes, and what those make of the text.
#include "text/slips.hpp"

namespace gnomon::testing_syntax {
namespace {

const std::string kRescue = "horizon: 3\npull initiates saved(ann)\n";

TEST(Repairs, OfferTheNearestKeywordOrName) {
  EXPECT_EQ(fixed_texts("p\nprvoe p"), Strings{"p\nprove p"});
  EXPECT_EQ(fixed_texts("prove forll x. P(x)"), Strings{"prove forall x. P(x)"});
  EXPECT_EQ(fixed_texts("prove Beleives(a, p & q)"), Strings{"prove Believes(a, p & q)"});
  EXPECT_EQ(fixed_texts("Rain, rain |= rain & Rain | Rain"),
            Strings{"Rain, Rain |= Rain & Rain | Rain"});
  EXPECT_TRUE(fails("p\nprvoe p", "2:7", "Did you mean “prove” for “prvoe”?"));
}

TEST(Repairs, LeaveTheChoiceBetweenTwoLoneNames) {
  EXPECT_EQ(fixed_texts("Wet |= Wte"), (Strings{"Wte |= Wte", "Wet |= Wet"}));
  EXPECT_EQ(fixed_texts("Wet, Wet |= Wte"), Strings{"Wet, Wet |= Wet"});
}

TEST(Repairs, MendSignsAndHabits) {
  EXPECT_EQ(fixed_texts("prove P - > Q"), Strings{"prove P -> Q"});
  EXPECT_EQ(fixed_texts("prove P >- Q"), Strings{"prove P -> Q"});
  EXPECT_EQ(fixed_texts("prove if P then Q"), Strings{"prove P -> Q"});
  EXPECT_EQ(fixed_texts("If P, then Q\nif Q then R\nprove R"), Strings{"P -> Q\nQ -> R\nprove R"});
  EXPECT_EQ(fixed_texts("prove (Ex). P(x)"), Strings{"prove exists x. P(x)"});
  EXPECT_EQ(fixed_texts("p -> q)\nprove q"), Strings{"p -> q\nprove q"});
  EXPECT_EQ(fixed_texts("prove ∀x (𝑃(x) → Q(x)"), Strings{"prove ∀x (𝑃(x) → Q(x))"});
  EXPECT_EQ(fixed_texts(kRescue + "saved(ann) is worth +5 to ann\njudge pull by bob"),
            Strings{kRescue + "saved(ann) is worth 5 to ann\njudge pull by bob"});
}

TEST(Repairs, MendEachOfTwoSlips) {
  EXPECT_EQ(fixed_texts("forll x. P(x)\nprvoe P(a)"),
            (Strings{"forall x. P(x)\nprvoe P(a)", "forll x. P(x)\nprove P(a)"}));
}

TEST(Repairs, MakeNothingUp) {
  for (const char* text : {"prove r &", "prove box p", "prove Costs(car, 1,000)", "prove x^2 = 4",
                           "system: S9\nprove p", "prove R & if P then Q", "Rain |= Pain",
                           "Rab |= Rba", "P(t1) |= P(t11)"}) {
    EXPECT_EQ(fixed_texts(text), Strings{}) << text;
  }
}

TEST(Repairs, StopAfterAFixedAmountOfWork) {
  const std::vector<Diagnostic> errors = advised(repeated("p)\n", 200) + "prove p").at(0).errors;
  EXPECT_TRUE(errors.front().fix);
  EXPECT_FALSE(errors.back().fix);
}

TEST(Errors, SayThatEnglishNeedsSymbols) {
  for (const char* text : {"All men are mortal. Socrates is a man. So Socrates is mortal.",
                           "If it rains, the street is wet.\nIt rains.\nSo the street is wet."}) {
    EXPECT_TRUE(fails(text, "1:1", "must be put into symbols"));
    EXPECT_TRUE(advised(text).at(0).hints.empty());
    EXPECT_EQ(fixed_texts(text), Strings{});
  }
}

TEST(Errors, AskADilemmaForItsJudgeLine) {
  const std::string dilemma = kRescue + "saved(ann) is worth 5 to ann\nIntends(bob, saved(ann))";
  EXPECT_TRUE(fails(dilemma, "4:1", "no “judge” line"));
  EXPECT_EQ(fixed_texts(dilemma), Strings{dilemma + "\njudge pull by bob"});
  EXPECT_TRUE(fails(kRescue, "2:1", "nothing to prove"));
}

TEST(Gallery, GetsNoFixAsItIs) {
  for (const std::string& text : gallery_texts()) {
    EXPECT_EQ(fixed_texts(text), Strings{}) << text;
  }
}

TEST(Gallery, GetsThreeInFourSlipsUndone) {
  constexpr int kSlips = 40;
  for (const unsigned seed : {1, 2, 3}) {
    Typist typist(seed);
    int undone = 0;
    for (int count = 0; count < kSlips; ++count) {
      const Slip slip = typist.breaking_slip();
      undone += slip.is_undone() ? 1 : 0;
    }
    EXPECT_GE(undone, 30) << "with the seed " << seed;
  }
}

}  // namespace
}  // namespace gnomon::testing_syntax
