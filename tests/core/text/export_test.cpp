// The translation is judged by provers that share nothing with ours: E, and cvc5 for models and
// arithmetic.
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <stdexcept>

#include "text/reading.hpp"
#include "text/tptp/export/export.hpp"

namespace gnomon::testing_syntax {
namespace {

std::string output_of(const std::string& command) {
  std::string output;
  FILE* pipe = popen(command.c_str(), "r");
  for (int letter = std::fgetc(pipe); letter != EOF; letter = std::fgetc(pipe)) {
    output += static_cast<char>(letter);
  }
  pclose(pipe);
  return output;
}

testing::AssertionResult finds(const std::string& prover, const std::string& text,
                               const std::string& status) {
  const Problem problem = problem_in(text);
  if (!problem.errors.empty()) {
    return testing::AssertionFailure() << sequent_of(problem);
  }
  const std::string path = testing::TempDir() + "gnomon-export-" + std::to_string(getpid()) + ".p";
  std::ofstream(path) << export_tptp(problem);
  const std::string output = output_of(prover + " " + path + " 2>&1");
  std::remove(path.c_str());
  if (output.find("SZS status " + status) != std::string::npos) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << text << "\n" << export_tptp(problem) << output;
}

testing::AssertionResult follows(const std::string& text) {
  return finds("eprover --auto --silent --cpu-limit=20", text, "Theorem");
}

// cvc5 speaks of the assumptions with the denied goal.
testing::AssertionResult follows_by_arithmetic(const std::string& text) {
  return finds("cvc5 --lang=tptp --full-saturate-quant --tlimit=20000", text, "Unsatisfiable");
}

testing::AssertionResult has_countermodel(const std::string& text) {
  return finds("cvc5 --lang=tptp --finite-model-find --tlimit=20000", text, "Satisfiable");
}

class ExportToPeers : public testing::Test {
 protected:
  void SetUp() override {
    if (output_of("command -v eprover").empty() || output_of("command -v cvc5").empty()) {
      GTEST_SKIP() << "needs eprover and cvc5";
    }
  }
};

TEST_F(ExportToPeers, Attitudes) {
  EXPECT_TRUE(follows("B(a, t1, p), K(a, t2, p -> q) |= B(a, t10, q)"));
  EXPECT_TRUE(has_countermodel("B(a, t2, p) |= B(a, t1, p) | p"));
  EXPECT_TRUE(follows("Common(t1, p) |= K(a, t1, K(b, t2, p))"));
  EXPECT_TRUE(follows("Perceives(a, t1, p) |= p"));
  EXPECT_TRUE(follows("B(a, t1, P(b) & forall x. O(a, t1, P(x), Q(x))) |= G(a, t1, Q(b))"));
  EXPECT_TRUE(has_countermodel("Desires(a, t1, p & q) |= Desires(a, t1, q & p)"));
  EXPECT_TRUE(has_countermodel("Intends(a, t1, p) |= Intends(a, t2, p)"));
  EXPECT_TRUE(has_countermodel("Says(a, p) |= Believes(a, p)"));
  EXPECT_TRUE(follows("calculus: shadowprover\nSays(a, p) |= B(a, t0, p)"));
}

TEST_F(ExportToPeers, EqualityStaysOutOfContents) {
  EXPECT_TRUE(follows("a = b, B(a, t1, p), Desires(a, t1, q) |= B(b, t1, p) & Desires(b, t1, q)"));
  EXPECT_TRUE(has_countermodel(
      "h = v, B(a, t1, P(h)), Desires(a, P(h)) |= B(a, t1, P(v)) | Desires(a, P(v))"));
  EXPECT_TRUE(follows("[](a = b & P(f(a))) |= []P(f(b))"));
  EXPECT_TRUE(follows("P(a*) |= P(a) & t1 != t2"));
  EXPECT_TRUE(has_countermodel("B(a, t1, P(a)) |= B(a, t1, P(a*))"));
}

TEST_F(ExportToPeers, EachSystemHasItsAxiomAndNotTheNext) {
  const std::pair<std::string, std::string> axioms[] = {{"K", "[](p | ~p)"},
                                                        {"D", "[]p -> <>p"},
                                                        {"T", "[]p -> p"},
                                                        {"S4", "[]p -> [][]p"},
                                                        {"S5", "<>p -> []<>p"}};
  for (std::size_t place = 1; place < std::size(axioms); ++place) {
    const std::string goal = "\nprove " + axioms[place].second;
    EXPECT_TRUE(follows("system: " + axioms[place].first + goal));
    EXPECT_TRUE(has_countermodel("system: " + axioms[place - 1].first + goal));
  }
}

TEST_F(ExportToPeers, DomainsDecideTheBarcanFormulas) {
  const auto under = [](const std::string& domains, const std::string& goal) {
    return "tff(s, logic, $modal == [$domains == $" + domains + "]). tff(c, conjecture, " + goal +
           ").";
  };
  const std::string barcan = "(![X]: [.] p(X)) => [.] ![X]: p(X)";
  const std::string converse = "([.] ![X]: p(X)) => ![X]: [.] p(X)";
  EXPECT_TRUE(follows(under("constant", barcan)));
  EXPECT_TRUE(follows(under("decreasing", barcan)));
  EXPECT_TRUE(has_countermodel(under("cumulative", barcan)));
  EXPECT_TRUE(follows(under("cumulative", converse)));
  EXPECT_TRUE(has_countermodel(under("varying", converse)));
}

TEST_F(ExportToPeers, Theories) {
  EXPECT_TRUE(follows_by_arithmetic("x + y = 10, x = 3 |= y / 2 = 3.5"));
  EXPECT_TRUE(follows_by_arithmetic("B(a, t1, P(x) & x - 1 = -3) |= B(a, t2, P(-2))"));
  EXPECT_TRUE(follows_by_arithmetic("prove sum([1, 2]) = length([a, b, c])"));
  EXPECT_TRUE(follows("a in [b, c], a != b |= a = c & [a] != []"));
  EXPECT_TRUE(follows("p ~> q, p |= q"));
}

TEST_F(ExportToPeers, SortsStayApart) {
  EXPECT_TRUE(
      has_countermodel("forall x. x = a, B(a, t1, p), B(a, t2, q), Age(a, 1), Age(a, 2) |= r"));
  EXPECT_TRUE(has_countermodel("a < b, Size(1) |= exists x. a < x & x < b"));
  EXPECT_TRUE(follows("|= exists t. t1 < t & t < t3"));
  EXPECT_TRUE(follows("forall t. t1 < t -> P(t) |= exists t. P(t)"));
  EXPECT_TRUE(follows_by_arithmetic("a < b, b < 1 |= exists x. a < x & x < b"));
  EXPECT_TRUE(follows("[[a]] = [[b]], [t1] != [] |= a = b"));
}

TEST_F(ExportToPeers, AwkwardNamesStayApart) {
  EXPECT_TRUE(
      has_countermodel("title: Zoé\nP(zoé), p(Zoe), \"$true\", world, P, 人(actual), []equal_at |= "
                       "p(zoe) | 大(actual)"));
}

TEST_F(ExportToPeers, ConditionalsAreReducedToWorlds) {
  EXPECT_TRUE(follows("system: G\nO(q | p), O(r | p) |= O(q & r | p)"));
  EXPECT_TRUE(has_countermodel("system: G\nO(q | p) |= O(q | p & r)"));
}

TEST(Export, AsksAQuestionForAFind) {
  EXPECT_EQ(export_tptp(problem_in("h: Hurt(joe)\nfind x: Hurt(x)")),
            "% Translated by Gnomon, for the calculus dcec and the system K.\n"
            "fof(h, axiom, hurt(joe)).\n"
            "fof(goal, question, ? [Y1] : hurt(Y1)).\n");
}

TEST(Export, RefusesACounterfactualGoal) {
  EXPECT_THROW(export_tptp(problem_in("prove p ~> q")), std::invalid_argument);
}

}  // namespace
}  // namespace gnomon::testing_syntax
