#include <gtest/gtest.h>

#include <set>
#include <sstream>

#include "files.hpp"
#include "marks.hpp"

namespace gnomon::testing {
namespace {

nlohmann::json with_fitch(const std::string& problem) {
  return nlohmann::json::parse(
      prove(problem, {.timeout_seconds = 600, .fitch = true}).at(0).json());
}

std::string rules_of(const std::string& problem) {
  const nlohmann::json result = with_fitch(problem);
  std::string rules;
  for (const nlohmann::json& line : result.at("fitch")["lines"]) {
    rules += (rules.empty() ? "" : " ") + line["rule"].get<std::string>();
  }
  return rules;
}

void expect_proof(const std::string& problem) {
  const nlohmann::json result = with_fitch(problem);
  ASSERT_TRUE(result.contains("fitch"))
      << problem << result.value("faults", nlohmann::json()).dump();
  EXPECT_EQ(mark(result["fitch"]["text"].get<std::string>()).status, "correct") << problem;
  const nlohmann::json& lines = result["fitch"]["lines"];
  std::set<int> cited = {lines.back()["number"].get<int>()};
  for (const nlohmann::json& line : lines) {
    for (const nlohmann::json& citation : line["cites"]) {
      cited.insert({citation["first"].get<int>(), citation.value("last", 0)});
    }
  }
  for (const nlohmann::json& line : lines) {
    EXPECT_TRUE(line["rule"] == "PR" || cited.contains(line["number"])) << problem << line.dump();
  }
}

TEST(FitchProofs, HaveTheTextOfTheManual) {
  EXPECT_EQ(with_fitch("[](p -> q) |= []p -> []q")["fitch"]["text"],
            "system: K\n"
            "□(p → q)   :PR\n"
            "  □p       :AS\n"
            "    □      :AS\n"
            "    p → q  :□E 1\n"
            "    p      :□E 2\n"
            "    q      :→E 4, 5\n"
            "  □q       :□I 3-6\n"
            "□p → □q    :→I 2-7\n");
}

TEST(FitchProofs, AreInStandardSymbolsAsTextAndAsTypedAsLines) {
  const nlohmann::json fitch = with_fitch("(x)(Fx • (Gx • Hx)) / Fa")["fitch"];
  EXPECT_TRUE(fitch["text"].get<std::string>().starts_with("∀x (F(x) ∧ (G(x) ∧ H(x)))"));
  EXPECT_EQ(fitch["lines"][0]["formula"], "(x)(Fx • (Gx • Hx))");
}

TEST(FitchProofs, ArgueDirectlyWhereTheyCan) {
  EXPECT_EQ(rules_of("p -> q, q -> r |= p -> r"), "PR PR AS →E →E →I");
  EXPECT_EQ(rules_of("p | q |= q | p"), "PR AS ∨I AS ∨I ∨E");
  EXPECT_EQ(rules_of("(p -> p) -> q |= q"), "PR AS →I →E");
  EXPECT_EQ(rules_of("exists y. forall x. R(x, y) |= forall x. exists y. R(x, y)").find("IP"),
            std::string::npos);
  EXPECT_EQ(rules_of("~q -> ~p, p |= q"), "PR PR AS →E ¬E IP");
  EXPECT_EQ(rules_of("x + y = 10, x = 3 |= y = 7"), "PR PR Arith");
  EXPECT_EQ(rules_of("B(a, t1, p), B(a, t1, O(a, t1, p, q)) |= G(a, t1, q)"), "PR PR I_O");
  EXPECT_EQ(rules_of("horizon: 2\ninitially on\nprove Holds(on, 2)"), "CW R");
}

TEST(FitchProofs, AreFoundForPelletiersProblems) {
  std::istringstream lines(file_text("tests/fixtures/first_order/pelletier.txt"));
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with('#')) {
      expect_proof(line.substr(line.find(' ')));
    }
  }
  expect_proof(file_text("tests/fixtures/first_order/steamroller.gn"));
}

TEST(FitchProofs, AreFoundInEachSystemAndTheory) {
  for (const char* problem :
       {"forall x. []F(x) |= [](forall x. F(x))",
        "forall x. []F(x) | []G(x) |= [](forall x. F(x) | G(x))",
        "<>(exists x. F(x) & G(x)) |= exists x. <>F(x) & <>G(x)", "system: D\n[]p |= <>p",
        "system: S4\n<><>p |= <>p", "system: S5\np |= []<>p", "system: S5\n<>[]p |= []p",
        "identity: necessary\na = b |= [][](a = b)", "a = b, B(a, t1, p & q) |= B(b, t2, p)",
        "F(a*) |= F(a)", "a = b, f(a) = c |= c = f(b)",
        "s < u, K(a, s, p) |= forall t. u < t -> B(a, t, p)", "|= member(b, [a, b])",
        "P(1 + 1) |= P(2)", "|= exists t. t1 < t & t < t3",
        "p, forall s, u. exists v. ~p & B(a, s, q) |= r", "calculus: shadowprover\n|= now < t1",
        "p |= p", "|= true"}) {
    expect_proof(problem);
  }
}

TEST(FitchProofs, AreFoundUnderEachSettingOfTheLogic) {
  for (const char* problem :
       {"system: KB\np |= []<>p", "system: KB\n<>[]p |= p", "system: K5\n<>p |= [][]<>p",
        "system: D45\n[][]p |= []p", "system: [a] S4, [b] D\n[a][b]p |= [a][a]<b>p",
        "system: SDL\nO(p) |= ~F(p)", "system: Knows S5\n~K(a, t1, p) |= K(a, t1, ~K(a, t1, p))",
        "system: Believes KD45\nB(a, t1, B(a, t1, p)) |= B(a, t1, p)",
        "domains: cumulative\n[](forall x. F(x)) |= forall x. []F(x)",
        "domains: decreasing\n∀x□Fx ⊢ □∀xFx",
        "domains: varying\n~(forall x. F(x)) |= exists x. ~F(x)"}) {
    expect_proof(problem);
  }
}

TEST(FitchProofs, GoWithEachAnswer) {
  const nlohmann::json answers =
      with_fitch("F(a), G(b), forall x. G(x) -> F(x)\nfind x: F(x)")["answers"];
  ASSERT_EQ(answers.size(), 2);
  for (const nlohmann::json& answer : answers) {
    EXPECT_EQ(answer["fitch"]["lines"].back()["formula"],
              "F(" + answer["bindings"]["x"].get<std::string>() + ")");
  }
}

TEST(FitchProofs, GiveANewNameTheSortOfItsVariable) {
  const nlohmann::json result =
      with_fitch("prove (forall s. Knows(b, s, s < s)) ~> Believes(b, 1, p)");
  EXPECT_TRUE(result["counterfactual"]["findings"][0].contains("fitch"));
}

TEST(FitchProofs, AreSaidToBeMissingPastTheLimit) {
  std::string chain = "p0\n";
  for (int link = 0; link < 300; ++link) {
    chain += "p" + std::to_string(link) + " -> p" + std::to_string(link + 1) + "\n";
  }
  const nlohmann::json result = with_fitch(chain + "prove p300");
  EXPECT_EQ(result["status"], "proved");
  EXPECT_NE(result["no_fitch"].get<std::string>().find("400 lines"), std::string::npos);
}

TEST(Outline, TellsWhatTheWiseMenSuppose) {
  const nlohmann::json proof =
      with_fitch(file_text("web/examples/07-knowledge_puzzles/05-three-wise-men.gn"))["proof"];
  std::size_t place = 0;
  for (const char* part : {"the third man supposes, for a contradiction, that the third man does "
                           "not have a white spot",
                           "So the second man knows that the second man has a white spot",
                           "But, by second, the second man does not know"}) {
    place = proof["argument"].dump().find(part, place);
    EXPECT_NE(place, std::string::npos) << part;
  }
  EXPECT_EQ(proof["steps"].dump().find("a = a"), std::string::npos);
}

TEST(Outline, EachClaimFollowsFromItsGrounds) {
  for (const char* problem :
       {"|= exists x. D(x) -> (forall y. D(y))", "p | q, p -> r, q -> s |= r | s",
        "exists x. Knows(a, F(x)), Knows(a, forall x. F(x) -> G(x)) |= exists x. Knows(a, G(x))"}) {
    const nlohmann::json result = with_fitch(problem);
    const nlohmann::json& claims = result["proof"]["argument"];
    EXPECT_GT(claims.size(), 1);
    for (const nlohmann::json& claim : claims) {
      std::string step;
      for (const nlohmann::json& label : claim["assumptions"]) {
        step += result["assumptions"][std::stoi(label.get<std::string>()) - 1]["plain"]
                    .get<std::string>() +
                "\n";
      }
      for (const nlohmann::json& used : claim["uses"]) {
        step += claims[used.get<int>()]["plain"].get<std::string>() + "\n";
      }
      step += "prove " + claim["plain"].get<std::string>();
      EXPECT_EQ(prove(step).at(0).status(), "proved") << step;
    }
  }
}

nlohmann::json hint_for(const std::string& text) {
  return marks_of(text, {.hint = true}).at("hint");
}

TEST(Hints, LeadToAFinishedProof) {
  for (const char* rules : {"all", "basic"}) {
    for (const char* problem :
         {"~(p & q) |= ~p | ~q", "|= (p & q) <-> (q & p)", "∃x(Fx ∨ Gx) |= ∃xFx ∨ ∃xGx",
          "∃y∀xRxy |= ∀x∃yRxy", "system: S4\n<><>p |= <>p",
          "K(a, t1, p), B(a, t1, p -> q) |= B(a, t2, q)"}) {
      std::string text = "exercises: A\nrules: " + std::string(rules) + "\nexercise: B\n" +
                         problem + "\nstudent:\nanswer 1:\n";
      for (int step = 0; step < 30 && mark(text).status != "correct"; ++step) {
        text +=
            marks_of(text, {.hint = true})["exercises"][0].at("hint").at("row").get<std::string>() +
            "\n";
      }
      EXPECT_EQ(mark(text).status, "correct") << text;
    }
  }
}

TEST(Hints, BuildOnTheStudentsOwnLines) {
  EXPECT_EQ(hint_for("P, P → Q, P → R, Q → S, R → S |= S\nP :PR\nP → Q :PR\nP → R :PR\nQ → S "
                     ":PR\nR → S :PR\nR :→E 3, 1")["row"],
            "S  :→E 5, 6");
  EXPECT_EQ(hint_for("∀x(Fx ∧ Gx) |= ∀xFx\n∀x(Fx ∧ Gx) :PR\nFk ∧ Gk :∀E 1")["row"], "Fk  :∧E 2");
  EXPECT_EQ(hint_for("P → Q, P |= Q\nP → Q :PR\nP :PR\n  ¬Q :AS\n  ¬P :MT 1, 3")["row"],
            "  ⊥  :¬E 4, 2");
}

TEST(Hints, TakeAUsefulSuppositionForACase) {
  EXPECT_EQ(hint_for("|= (P → Q) ∨ (Q → P)\n  Q :AS")["row"], "    P  :AS");
}

TEST(Hints, SayWhenASuppositionLeadsNowhere) {
  for (const char* supposition : {"  R :AS", "  P → R :AS", "  Q :AS\n  R :→E 2, 3"}) {
    const nlohmann::json hint =
        hint_for("P → Q, Q → R |= P → R\nP → Q :PR\nQ → R :PR\n" + std::string(supposition));
    EXPECT_NE(hint["text"].get<std::string>().find("at line 3 leads nowhere"), std::string::npos)
        << hint.dump();
  }
}

}  // namespace
}  // namespace gnomon::testing
