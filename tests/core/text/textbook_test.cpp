// Textbook notation: how it is told, shown back, and corrected.
#include "text/reading.hpp"

namespace gnomon::testing_syntax {
namespace {

std::string plain_goal(const std::string& text) {
  const Problem problem = problem_in(text);
  return print(problem, problem.goal, {.style = Style::Plain});
}

// For text of one line, in ASCII.
std::string fixed(std::string text) {
  const Problem problem = read_problems(text, {.adviser = advice_on}).at(0);
  const Fix fix = (problem.errors.empty() ? problem.hints : problem.errors).at(0).fix.value();
  for (auto edit = fix.edits.rbegin(); edit != fix.edits.rend(); ++edit) {
    text.replace(edit->span.column - 1, edit->span.end_column - edit->span.column, edit->text);
  }
  return text;
}

TEST(Textbook, TakesWordsApartOnlyWhenSomethingWouldBeIdle) {
  EXPECT_EQ(plain_goal("∀xRxf(a)b"), "forall x. R(x, f(a), b)");
  EXPECT_EQ(plain_goal("∀x B(a, 2, Rf(x)x)"), "forall x. B(a, 2, R(f(x), x))");
  EXPECT_EQ(plain_goal("a = b, Fa |= Fb"), "F(b)");
  EXPECT_EQ(plain_goal("find x: Fx"), "F(x1)");
  EXPECT_EQ(plain_goal("Fa |= Fb"), "Fb");
  EXPECT_EQ(plain_goal("∀x∀y(Exists(a) → Rainy)"), "forall x, y. Exists(a) -> Rainy");
  EXPECT_EQ(plain_goal("∀x(Fx → Rain ∧ Box(x))"), "forall x. F(x) -> \"Rain\" & \"Box\"(x)");
  EXPECT_EQ(plain_goal("notation: textbook\nFb"), "F(b)");
  EXPECT_EQ(plain_goal("∀x Fx\nnotation: names"), "forall x. \"Fx\"");
}

TEST(Textbook, IsShownBackAsTyped) {
  for (const std::string text : {"∀x(Fx → ∃y Rxf(y)a)", "(x)((Fx • ~Gx) ⊃ (∃y)(y = x))",
                                 "(∀x)(Fx ≡ (Gx & P))", "K_a ¬B_bob (p → q)"}) {
    EXPECT_EQ(formula_as(text), text);
  }
  EXPECT_EQ(read_as("numbers: off\n-x * (y + 0) < 1"), "⊢ −x × (y + 0) < 1");
  EXPECT_EQ(plain_goal("numbers: off\nx + 0 > y"), R"("<"(y, "+"(x, "0")))");
}

TEST(Textbook, KeepsBracketsWhereLettersWouldSpellSomethingElse) {
  EXPECT_EQ(formula_as("∀x(Fx ∧ O(r) ∧ N(o, t) ∧ F(ann) ∧ \"Ga\")"),
            "∀x(Fx ∧ O(r) ∧ N(o, t) ∧ F(ann) ∧ \"Ga\")");
}

TEST(Textbook, AConclusionTakesTheLinesAbove) {
  EXPECT_EQ(read_as("1. p\n2. q / r\n\n1. s /∴ t"), "p; q ⊢ r\ns ⊢ t");
  EXPECT_EQ(labels_of(problem_in("(3) p\n(4) q ∴ r")), (Strings{"3", "4"}));
  EXPECT_EQ(read_as("p\nq ∴ r\nprove s"), "p; q ⊢ r\np; q ⊢ s");
  EXPECT_EQ(read_as("A / B = c\nprove p"), "A / B = c ⊢ p");
}

TEST(SecondReadings, ComeWithAFixForEveryPlace) {
  EXPECT_EQ(fixed("P = Q |= Q = P"), "P ≡ Q |= Q ≡ P");
  EXPECT_EQ(fixed("Belives(a, p) |= Belives(a, p | q)"), "Believes(a, p) |= Believes(a, p | q)");
  EXPECT_EQ(fixed("L(p -> q) |= LMp -> M~q"), "□(p -> q) |= □◇p -> ◇~q");
  EXPECT_EQ(fixed("Op |= Pp & ~Fp"), "system: SDL\nOp |= Pp & ~Fp");
  EXPECT_EQ(fixed("K(a, p) |= B(a, p)"), "Knows(a, p) |= Believes(a, p)");
}

TEST(Reading, EndsAtTheTimeLimitOrAStop) {
  for (const std::string& text :
       {repeated("p & ", 50'000) + "p", "{:goal (and" + repeated(" p", 50'000) + ")}",
        repeated("fof(a, axiom, p).", 10'000)}) {
    EXPECT_EQ(read_problems(text, {.limits = {.seconds = 0}}).at(0).unread, Reason::Timeout);
    const auto stop = [](Work) { return false; };
    EXPECT_EQ(read_problems(text, {.limits = {.keep_going = stop}}).at(0).unread, Reason::Stopped);
  }
}

}  // namespace
}  // namespace gnomon::testing_syntax
