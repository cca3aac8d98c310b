#include "text/reading.hpp"

namespace gnomon::testing_syntax {
namespace {

TEST(Notation, ReadsEachGoalAsOneProblem) {
  const std::vector<Problem> problems = problems_in(
      "title: The injured soldier   # a comment\n"
      "rule: B(robot, t1, forall x. Cries(x) -> Hurt(x))\n"
      "B(robot, t2, Cries(joe))\n"
      "prove B(robot, t2, Hurt(joe))\n"
      "find x: B(robot, t2, Hurt(x))\n");
  ASSERT_EQ(problems.size(), 2U);
  EXPECT_EQ(problems[0].name, "The injured soldier");
  EXPECT_EQ(labels_of(problems[1]), (Strings{"rule", "2"}));
  EXPECT_EQ(
      sequent_of(problems[0]),
      "B(robot, t1, ∀x (Cries(x) → Hurt(x))); B(robot, t2, Cries(joe)) ⊢ B(robot, t2, Hurt(joe))");
  EXPECT_EQ(problems[1].answer_variables, Strings{"x"});
  EXPECT_EQ(problems[1].goal_span.line, 5);
  EXPECT_EQ(problems[1].source.find("prove"), std::string::npos);
}

TEST(Notation, TakesEverySpelling) {
  const std::vector<std::pair<std::string, Strings>> spellings = {
      {"¬p", {"~p", "!p", "not p", "NOT p", "-p", "\\neg p", "\\lnot p"}},
      {"p ∧ q", {"p & q", "p && q", "p and q", "p /\\ q", "p ^ q", "p \\land q", "p \\wedge q"}},
      {"p ∨ q",
       {"p | q", "p || q", "p or q", "p v q", "p V q", "p \\/ q", "p \\lor q", "p \\vee q"}},
      {"p → q", {"p -> q", "p=>q", "p ⇒ q", "p implies q", "p \\to q", "p \\Rightarrow q"}},
      {"p ↔ q", {"p <-> q", "p <=> q", "p iff q", "p \\leftrightarrow q"}},
      {"¬(p ↔ q)", {"p ⊻ q", "p ⊕ q", "p xor q", "p \\veebar q"}},
      {"∃y ∀x (P(x) ↔ x = y)", {"∃!x P(x)", "exists! x. P(x)", "∃!xP(x)", "(∃!x)P(x)"}},
      {"p ↪ q", {"p ~> q", "p \\hookrightarrow q"}},
      {"p □→ q", {"p []-> q", "p[]->q", "p □-> q", "p \\boxright q"}},
      {"□◇p", {"[]<>p", "[] <> p", "◻◊p", "\\Box\\Diamond p", "Necessarily(Possibly(p))"}},
      {"a ≠ b", {"a != b", "a /= b", "a \\neq b", "~(a = b)", "~a = b"}},
      {"a < b", {"a<b", "Prior(a, b)", "a \\lt b"}},
      {"a ∈ [a, b]", {"a in [a, b]", "member(a, [a | [b]])", "a \\in [a,b]"}},
      {"⊤ ∧ ⊥", {"true & False", "\\top \\land \\bot"}},
      {"∀x ∃y R(x, y)",
       {"forall x. exists y. R(x, y)", "∀x∃yR(x,y)", "(∀x)(∃y)R(x, y)",
        "FORALL x: EXISTS y: R(x, y)", "\\forall x \\exists y\\, R(x, y)", "∀x[∃y R(x, y)]",
        "\\forall{x}\\exists{y} R(x, y)", "all x some y R(x, y)", "Ax Ey R(x, y)",
        "forall ?x. exists ?y. R(?x, ?y)"}},
      {"B(a, t1, φ)",
       {"Believes(a, t1, φ)", "believes(a, t₁, φ)", "$\\mathbf{B}(a, t_1, \\phi)$",
        "B\\left(a, t_{1}, \\varphi\\right)"}},
  };
  for (const auto& [meant, ways] : spellings) {
    EXPECT_EQ(formula_as(meant), meant);
    for (const std::string& way : ways) {
      EXPECT_EQ(formula_as(way), meant) << way;
    }
  }
}

TEST(Notation, GroupsByPrecedence) {
  EXPECT_EQ(formula_as("~p & q | r -> s <-> t"), "((¬p ∧ q) ∨ r → s) ↔ t");
  EXPECT_EQ(formula_as("p -> q -> r"), "p → (q → r)");
  EXPECT_EQ(formula_as("p & q & r"), "p ∧ q ∧ r");
  EXPECT_EQ(formula_as("[p | q] & r"), "(p ∨ q) ∧ r");
  EXPECT_EQ(formula_as("forall x. P(x) -> q"), "∀x (P(x) → q)");
  EXPECT_EQ(formula_as("∀x P(x) -> q"), "∀x P(x) → q");
  EXPECT_EQ(formula_as("forall x y. R(x, y)"), "∀x ∀y R(x, y)");
  EXPECT_EQ(formula_as("1 + 2 * 3 - 4 = (1 + 2) / -x"), "1 + 2 × 3 − 4 = (1 + 2) / (−x)");
  EXPECT_EQ(formula_as("t1 < t <= t3"), "t1 < t ∧ t ≤ t3");
}

TEST(Notation, ReadsNumbersExactly) {
  EXPECT_EQ(formula_as("P(1,0.5)"), "P(1, 1/2)");
  EXPECT_EQ(formula_as("P(0.25, 2/4, 007, 1.5e3, 25e-2, -0)"), "P(1/4, 1/2, 7, 1500, 1/4, 0)");
  EXPECT_EQ(formula_as("sum([1,200,300]) = length([])"), "sum([1, 200, 300]) = length([])");
}

TEST(Notation, TellsOperatorsFromPredicatesByTheirArguments) {
  const auto kind_of = [](const std::string& formula) {
    const Problem problem = problem_in("prove " + formula);
    return problem.store->kind(problem.goal);
  };
  EXPECT_EQ(kind_of("K(a, t1, p)"), Kind::Knows);
  EXPECT_EQ(kind_of("O(a, t1, p, q)"), Kind::Ought);
  EXPECT_EQ(kind_of("B(a, t1, forall x, y. R(x, y))"), Kind::Believes);
  EXPECT_EQ(kind_of("B(a, b)"), Kind::Predicate);
  EXPECT_EQ(kind_of("O(a, b, c)"), Kind::Predicate);
  EXPECT_EQ(kind_of("P(a, t1, p)"), Kind::Predicate);
  EXPECT_EQ(kind_of("\"Knows\"(a, b)"), Kind::Predicate);
  EXPECT_EQ(formula_as("Common(Communicates(s, h, Ought(a, p, q)))"),
            "Common(Communicates(s, h, Ought(a, p, q)))");
  EXPECT_EQ(formula_as("Exists x. Exists(x) & True(x) & True"), "∃x (Exists(x) ∧ True(x) ∧ ⊤)");
  EXPECT_EQ(formula_as("∀x in(x, box)"), "∀x in(x, box)");
}

TEST(Notation, TellsSelfFromMultiplication) {
  EXPECT_EQ(formula_as("a* = a"), "a* = a");
  EXPECT_EQ(formula_as("a*b = a * b"), "a × b = a × b");
}

TEST(Notation, JoinsLinesOnlyWhereAStatementGoesOn) {
  EXPECT_EQ(read_as("p ->\n q\nr\n & s\nP(a,\n b\n)\nforall x.\n Q(x)\nprove\n q."),
            "p → q; r ∧ s; P(a, b); ∀x Q(x) ⊢ q");
  EXPECT_EQ(read_as("p\n(q | r)\n~s; t\nprove p &\n find(a)"), "p; q ∨ r; ¬s; t ⊢ p ∧ \"find\"(a)");
  EXPECT_EQ(read_as("# one\n% two\n// three\n; four\np # five\nprove p"), "p ⊢ p");
}

TEST(Notation, ReadsSequents) {
  EXPECT_EQ(read_as("p, p -> q |= q\nr ⊢ s"), "p; p → q ⊢ q\nr ⊢ s");
  EXPECT_EQ(read_as("|= p | ~p"), "⊢ p ∨ ¬p");
  EXPECT_EQ(read_as("p\n⊢ q\n⊢ r"), "p ⊢ q\np ⊢ r");
  EXPECT_EQ(problem_in("ponens: p, p -> q |= q").name, "ponens");
}

TEST(Notation, ReadsANumberedArgument) {
  const Problem problem = problem_in("(1) p\n2. p -> q\n3) r\nTherefore, q.");
  EXPECT_EQ(sequent_of(problem), "p; p → q; r ⊢ q");
  EXPECT_EQ(labels_of(problem), (Strings{"1", "2", "3"}));
}

TEST(Notation, GivesEachGoalItsAssumptions) {
  EXPECT_EQ(read_as("p\nprove a\nq\nprove b"), "p ⊢ a\np; q ⊢ b");
  EXPECT_EQ(read_as("prove a\nprove b\np"), "p ⊢ a\np ⊢ b");
  EXPECT_EQ(read_as("p\nprove a\n---\nq\nprove b"), "p ⊢ a\nq ⊢ b");
}

TEST(Notation, KeepsLabelsApart) {
  EXPECT_EQ(labels_of(problem_in("2: p\nq\nh: r\nh: s\n\"a b\": t\nu\n6: w\nprove p")),
            (Strings{"2", "2 (2)", "h", "h (2)", "a b", "6", "6 (2)"}));
}

TEST(Notation, ReadsSettingsInAnyCase) {
  const std::vector<Problem> problems =
      problems_in("Calculus: C1\nprove p\nSYSTEM: s4\ncalculus: dcec\nprove q");
  ASSERT_EQ(problems.size(), 2U);
  EXPECT_EQ(problems[0].logic.calculus, Calculus::C1);
  EXPECT_EQ(problems[0].logic.system, *system_named("K"));
  EXPECT_EQ(problems[1].logic.calculus, Calculus::Dcec);
  EXPECT_EQ(problems[1].logic.system, *system_named("S4"));
}

TEST(Notation, ConfinesAProofToOneRule) {
  EXPECT_EQ(problem_in("by: belief-closure\nprove p").justification.value().context,
            Kind::Believes);
  EXPECT_EQ(problem_in("by: necessity-true\nsystem: T\nprove p").justification.value().id,
            "necessity-true");
  EXPECT_TRUE(fails("by: necessity-true\nprove p", "1:5", "first-order, belief-closure"));
}

TEST(Source, HoldsTheOptionsInEachFormat) {
  const ReadOptions options = {.settings = {{"calculus", "c1"}, {"system", "S5"}}};
  for (const char* text : {"system: T\nprove p # the end", "{:system T :goal P ; the end\n}",
                           "fof(c, conjecture, p). % the end"}) {
    const Problem problem = problem_in(text, options);
    EXPECT_EQ(problem.logic.calculus, Calculus::C1) << text;
    EXPECT_EQ(problem.logic.system, *system_named("S5")) << text;
    EXPECT_EQ(problem_in(text).source, text);
    EXPECT_EQ(problem_in(problem.source, {.settings = {{"system", "D"}}}).logic.system,
              *system_named("D"));
  }
}

TEST(Source, KeepsStatementsApartThatAGoalStoodBetween) {
  EXPECT_EQ(read_as("∀x p.\nprove a\nq\nprove b"), "∀x p ⊢ a\n∀x p; q ⊢ b");
  EXPECT_EQ(read_as("p |= q\nfof(a, b)\nprove r"), "p ⊢ q\nfof(a, b) ⊢ r");
}

}  // namespace
}  // namespace gnomon::testing_syntax
