#include <map>

#include "text/reading.hpp"

namespace gnomon::testing_syntax {
namespace {

std::string conjecture_as(const std::string& formula) {
  return read_as("tff(c, conjecture, " + formula + ").");
}

std::string logic(const std::string& properties) {
  return "tff(s, logic, $modal == [" + properties + "]).\n";
}

ReadOptions with_files(std::map<std::string, std::string> files) {
  return {.open_include = [files = std::move(files)](const std::string& path) {
    const auto found = files.find(path);
    return found == files.end() ? std::nullopt : std::optional(found->second);
  }};
}

TEST(Tptp, ReadsFirstOrderFormulas) {
  EXPECT_EQ(read_as("% one\n# two\n/* three */ fof(a, axiom, ![X]: (p(X) => q(X)), file('f', a)).\n"
                    "fof('the goal', conjecture, ?[X, Y]: X != Y & ~ 'r s')."),
            "∀X (p(X) → q(X)) ⊢ ∃X ∃Y (X ≠ Y) ∧ ¬\"r s\"");
  EXPECT_EQ(conjecture_as("(p <= q) & (p <~> q) & (p ~| q) & ($true ~& $false)"),
            "⊢ (q → p) ∧ ¬(p ↔ q) ∧ ¬(p ∨ q) ∧ ¬(⊤ ∧ ⊥)");
  EXPECT_EQ(read_as("fof(a, conjecture, p). fof(b, conjecture, 'p')."), "⊢ p ∧ p");
}

TEST(Tptp, ReadsClausesWithoutAGoal) {
  const Problem problem =
      problem_in("cnf(a, axiom, p(X) | ~ q(X, Y)). cnf(b, negated_conjecture, (~ p(a))).");
  EXPECT_EQ(sequent_of(problem), "∀X ∀Y (p(X) ∨ ¬q(X, Y)); ¬p(a) ⊢ ⊥");
  EXPECT_FALSE(problem.has_goal);
}

TEST(Tptp, GivesOurNamesNoMeaning) {
  const Problem problem = problem_in(
      "fof(c, conjecture, prior(t1, now) & member(length(t2), sum(a)) & believes(a, b)).");
  const KindSet plain = kind_set(Kind::And) | kind_set(Kind::Predicate) | kind_set(Kind::Function);
  EXPECT_EQ(kinds_of(problem), plain);
}

TEST(Tptp, AsksForTheOutermostVariablesOfAQuestion) {
  const Problem problem = problem_in("fof(q, question, (?[X]: ?[Y]: (r(X, Y) & ?[Z]: p(Z)))).");
  EXPECT_EQ(problem.answer_variables, (Strings{"X", "Y"}));
  EXPECT_EQ(sequent_of(problem), "⊢ r(X, Y) ∧ ∃Z p(Z)");
}

TEST(Tptp, KeepsDistinctObjectsApart) {
  EXPECT_EQ(conjecture_as("$distinct(a, b, c)"), "⊢ a ≠ b ∧ a ≠ c ∧ b ≠ c");
  EXPECT_EQ(labels_of(problem_in("fof(c, conjecture, \"a\" != \"b\").")),
            Strings{"distinct objects differ"});
}

TEST(Tptp, TakesEverySpellingOfTheModalities) {
  for (const char* formula :
       {"[.] <.> p", "#box : #dia : p", "{$box} @ ({$dia} @ (p))", "{$necessary} @ {$possible} @ p",
        "[#a] <#a> p", "{$box(#a)} @ ({$dia(#a)} @ p)", "#box(b(al)) : (#dia(b(al)) : p)"}) {
    EXPECT_EQ(conjecture_as(formula), "⊢ □◇p") << formula;
  }
}

TEST(Tptp, ReadsTheSystem) {
  const auto system_of = [](const std::string& text) {
    return problem_in(text + "qmf(c, conjecture, p).").logic.system;
  };
  EXPECT_EQ(system_of(""), *system_named("K"));
  EXPECT_EQ(system_of(logic("$modalities == $modal_system_S4")), *system_named("S4"));
  EXPECT_EQ(system_of(logic("$modalities = $modal_system_M")), *system_named("T"));
  EXPECT_EQ(system_of(logic("$modalities == [$modal_axiom_K, $modal_axiom_T, $modal_axiom_5]")),
            *system_named("S5"));
  EXPECT_EQ(system_of("tpi(1, set_logic, modal([constant, rigid, local], [(a, d)]))."),
            *system_named("D"));
}

TEST(Tptp, TellsGlobalAssumptionsFromLocalOnes) {
  const std::string formulas =
      "tff(a, axiom, p). tff(b, hypothesis, q). tff(c, axiom-local, r). tff(d, conjecture, [.] p).";
  EXPECT_EQ(read_as(logic("$designation == $rigid") + formulas), "always p; q; r ⊢ □p");
  EXPECT_EQ(read_as(logic("$consequence == $local") + formulas), "p; q; r ⊢ □p");
  EXPECT_EQ(read_as("qmf(a, axiom, p). qmf(d, conjecture, #box : p)."), "p ⊢ □p");
}

TEST(Tptp, ConfinesQuantifiersToWhatExists) {
  const std::string goal = "tff(c, conjecture, ![X]: [.] p(X, a)).";
  EXPECT_EQ(read_as(logic("$domains == $constant") + goal), "⊢ ∀X □p(X, a)");
  EXPECT_EQ(read_as(logic("$domains == $varying") + goal),
            R"(always ∃X "$exists"(X) ⊢ ∀X ("$exists"(X) → □p(X, a)))");
  EXPECT_EQ(labels_of(problem_in(logic("$quantification == $cumulative, $terms == $local") + goal)),
            (Strings{"$i is not empty", "domains are cumulative", "a exists"}));
}

TEST(Tptp, TakesANegatedConjectureAsAnAxiom) {
  const Problem problem =
      problem_in(logic("$domains == $constant") + "tff(n, negated_conjecture, [.] p).");
  EXPECT_TRUE(problem.assumptions.at(0).global);
  EXPECT_FALSE(problem_in("qmf(n, negated_conjecture, #box : p).").assumptions.at(0).global);
}

TEST(Tptp, SaysWhichModalityTheLogicLacks) {
  const std::string listed =
      "tpi(1, set_logic, modal([constant, rigid, local], [(a, s4), (b, t)])).";
  EXPECT_TRUE(problem_in(listed + "qmf(c, conjecture, #box(a) : #box(b) : p).").hints.empty());
  EXPECT_TRUE(has(problem_in(listed + "qmf(c, conjecture, #box(a) : #box(c) : p).").hints, "1:1",
                  "“c”, so it is taken to be of system K"));
}

TEST(Tptp, MakesIdentityRigid) {
  EXPECT_EQ(labels_of(problem_in("qmf(c, conjecture, #box : a = b).")),
            (Strings{"identity is necessary", "difference is necessary"}));
}

TEST(Tptp, ChecksSorts) {
  const std::string types =
      "tff(t, type, dog: $tType). tff(u, type, rex: dog). tff(v, type, barks: dog > $o).\n";
  const Problem problem =
      problem_in(types + "tff(c, conjecture, ![D: dog]: (barks(D) | D = rex)).");
  EXPECT_EQ(print(problem, problem.goal), R"(∀D ("$is_a_dog"(D) → barks(D) ∨ D = rex))");
  EXPECT_TRUE(fails(types + "tff(c, conjecture, barks(a)).", "2:20", "declared type"));
}

TEST(Tptp, ReadsThfThatIsFirstOrder) {
  const std::string types =
      "thf(r, type, r: $i > $i > $o). thf(f, type, f: $i > $i). thf(a, type, a: $i). thf(q, type, "
      "q: $o).";
  const auto goal_as = [&](const std::string& goal) {
    return read_as(types + "thf(g, conjecture, " + goal + ").");
  };
  EXPECT_EQ(goal_as("![X: $i]: (r @ X @ (f @ a))"), "⊢ ∀X r(X, f(a))");
  EXPECT_EQ(goal_as("((r @ a) @ a) & ((f @ a) != a)"), "⊢ r(a, a) ∧ f(a) ≠ a");
  EXPECT_EQ(goal_as("q = (~ (r @ a @ a))"), "⊢ q ↔ ¬r(a, a)");
  EXPECT_NE(goal_as("r @ a").find("does not fit its declared type"), std::string::npos);
  EXPECT_NE(goal_as("~ (f @ a)").find("a formula is needed"), std::string::npos);
}

TEST(Tptp, SaysWhatASpecificationLeavesOutOrRepeats) {
  const auto remarks = [](const std::string& properties) {
    return problem_in("tff(s, logic, $modal == [" + properties + "]). tff(g, conjecture, [.] p).")
        .hints;
  };
  const std::string all =
      "($domains == ($constant)), $designation == $rigid, $modalities == $modal_system_K";
  EXPECT_TRUE(remarks(all + ", $terms == $local").empty());
  EXPECT_TRUE(remarks(all).empty());
  EXPECT_TRUE(has(remarks(all + ", $designation == $rigid"), "1:1", "twice"));
  EXPECT_EQ(remarks("").size(), 3);
  EXPECT_TRUE(has(problem_in("tff(g, conjecture, [.] p).").hints, "1:1", "no logic specification"));
}

TEST(Tptp, ReadsEveryNameOfAModality) {
  EXPECT_EQ(conjecture_as("({$canBelieve(#'an agent')} @ (p)) & ({$forbidden(#'an agent')} @ (p))"),
            "⊢ ◇p ∧ □¬p");
  EXPECT_EQ(conjecture_as("[#'a'] <#a> p"), "⊢ □◇p");
}

TEST(Tptp, LooksBesideAnIncludedFileFirst) {
  const ReadOptions options = with_files({{"sub/a.ax", "include('b.ax'). include('c.ax')."},
                                          {"sub/b.ax", "fof(b, axiom, near)."},
                                          {"b.ax", "fof(b, axiom, far)."},
                                          {"c.ax", "fof(c, axiom, top)."}});
  EXPECT_EQ(read_as("include('sub/a.ax').", options), "near; top ⊢ ⊥");
}

TEST(Tptp, RefusesByNameWhatItCannotHonour) {
  EXPECT_TRUE(fails("thf(c, conjecture, (^[X: $i]: $true) @ a).", "1:21", "lambda"));
  EXPECT_TRUE(fails("thf(p, type, p: ($i > $i) > $o).", "1:27", "first-order"));
  EXPECT_TRUE(fails("thf(c, conjecture, ![P: $i > $o]: $true).", "1:28", "first-order"));
  EXPECT_TRUE(fails("tff(c, conjecture, $less(1, 2)).", "1:20", "“$less”"));
  EXPECT_TRUE(fails("tff(c, conjecture, ![X: $int]: p(X)).", "1:25", "“$int”"));
  EXPECT_TRUE(fails("tff(c, conjecture, {$common} @ (p)).", "1:21", "“$common”"));
  EXPECT_TRUE(fails("fof(c, fi_domain, p).", "1:8", "“fi_domain”"));
  EXPECT_TRUE(fails(logic("$designation == $flexible"), "1:42", "“$flexible”"));
  EXPECT_TRUE(fails(logic("$modalities == $modal_system_GL"), "1:41", "“$modal_system_GL”"));
  EXPECT_TRUE(fails(logic("$modalities == [$modal_axiom_K, $modal_axiom_CD]"), "1:58",
                    "“$modal_axiom_CD”"));
  EXPECT_TRUE(fails(logic("$domains == [$constant, toy == $varying]"), "1:26", "“$domains”"));
  EXPECT_TRUE(fails("tff(s, logic, $$hybrid == []).", "1:15", "“$$hybrid”"));
}

TEST(Tptp, ReportsAllErrorsInOnePass) {
  const Problem problem = problem_in(
      "fof(a, axiom, p & q | r).\nfof(b, axiom, p(X)).\nfof(c, axiom, p)\nfof(d, axiom, (p).");
  EXPECT_TRUE(has(problem.errors, "1:21", "Add brackets"));
  EXPECT_TRUE(has(problem.errors, "2:17", "No quantifier binds"));
  EXPECT_TRUE(has(problem.errors, "3:17", "“.”"));
  EXPECT_TRUE(has(problem.errors, "4:18", "“)”"));
}

TEST(Tptp, PutsIncludedFormulasInTheSource) {
  const ReadOptions options =
      with_files({{"a.ax", "fof(a, axiom, a). include('b.ax', [c]). % no line end"},
                  {"b.ax", "fof(b, axiom, b). fof(c, axiom, c)."}});
  const Problem problem = problem_in("include('a.ax').\nfof(g, conjecture, g).", options);
  EXPECT_EQ(sequent_of(problem), "a; c ⊢ g");
  EXPECT_EQ(problem.source.find("include"), std::string::npos);
}

TEST(Tptp, SaysWhatIsWrongWithAnInclude) {
  const ReadOptions options =
      with_files({{"loop", "include('loop')."}, {"bad", "\nfof(a, axiom, &)."}});
  EXPECT_TRUE(fails("include('a.ax').", "1:9", "reads no file"));
  EXPECT_TRUE(has(problem_in("include('gone').", options).errors, "1:9", "could not be read"));
  EXPECT_TRUE(has(problem_in("include('loop').", options).errors, "1:1", "includes itself"));
  EXPECT_TRUE(
      has(problem_in("include('bad').", options).errors, "1:1", "In “bad”, line 2, column 15"));
  EXPECT_TRUE(
      has(problem_in("include('bad', [b]).", options).errors, "1:1", "no formula named “b”"));
}

}  // namespace
}  // namespace gnomon::testing_syntax
