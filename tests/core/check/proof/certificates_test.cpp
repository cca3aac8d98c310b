// The checker's rules for single steps, against changed steps and against brute force.
#include <gtest/gtest.h>

#include <array>
#include <random>
#include <string>
#include <vector>

#include "check/check.hpp"
#include "check/proof/theory.hpp"
#include "logic/constants.hpp"
#include "search/theory/linear.hpp"
#include "text/read.hpp"

namespace gnomon {
namespace {

// A step whose literals are the disjuncts of `clause`, in a problem with arithmetic and lists.
struct Lemma {
  Lemma(Rule rule, const std::string& clause, const std::vector<std::string>& factors = {})
      : problem(read_problems("length([u]) + 1 = 2 |= " + clause).at(0)), step{.rule = rule} {
    EXPECT_TRUE(problem.errors.empty()) << clause;
    Store& store = *problem.store;
    const bool is_unit = store.kind(problem.goal) != Kind::Or;
    for (const Expr disjunct : is_unit ? Args(&problem.goal, 1) : store.args(problem.goal)) {
      step.clause.literals.push_back(without_negations(store, {disjunct}));
    }
    for (const std::string& factor : factors) {
      step.support.push_back(read_numeral(store, factor).value_or(constant_named(store, factor)));
    }
    if (rule == Rule::List) {
      step.support = {step.clause.literals.front().atom};
    }
  }

  bool accepts(const Step& candidate) const {
    try {
      check_theory_step(problem, candidate);
      return true;
    } catch (const Rejected&) {
      return false;
    }
  }
  bool is_accepted() const { return accepts(step); }

  Problem problem;
  Step step;
};

void expect_only_this_form(const Lemma& lemma) {
  Store& store = *lemma.problem.store;
  SCOPED_TRACE(lemma.problem.source);
  EXPECT_TRUE(lemma.is_accepted());
  for (std::size_t place = 0; place < lemma.step.clause.literals.size(); ++place) {
    Step flipped = lemma.step;
    flipped.clause.literals[place] = ~flipped.clause.literals[place];
    EXPECT_FALSE(lemma.accepts(flipped)) << "literal " << place << " flipped";

    Step renamed = lemma.step;
    Expr& atom = renamed.clause.literals[place].atom;
    atom = store.make(store.kind(atom), {constant_named(store, "other"), store.arg(atom, 1)});
    EXPECT_FALSE(lemma.accepts(renamed)) << "literal " << place << " about another term";

    Step shortened = lemma.step;
    shortened.clause.literals.erase(shortened.clause.literals.begin() + place);
    EXPECT_FALSE(lemma.accepts(shortened)) << "literal " << place << " dropped";
  }
}

TEST(Certificates, ArithmeticStepsSurviveNoChange) {
  const std::vector<Lemma> lemmas = {
      {Rule::Arithmetic, "~(x < y) | ~(2 * y < z) | 2 * x < z", {"2", "1", "1"}},
      {Rule::Arithmetic, "x + y != 10 | x != 3 | y = 7", {"-1", "1", "1", "1", "-1", "1"}},
      {Rule::Arithmetic, "t < t + 1/3", {"3"}},
      {Rule::Arithmetic, "(x + 1) * (x - 1) = x * x - 1", {"1", "1"}}};
  for (const Lemma& lemma : lemmas) {
    expect_only_this_form(lemma);
    for (std::size_t place = 0; place < lemma.step.support.size(); ++place) {
      Step changed = lemma.step;
      changed.support[place] = *read_numeral(*lemma.problem.store, "0");
      EXPECT_FALSE(lemma.accepts(changed)) << lemma.problem.source << ", factor " << place;
    }
  }
}

TEST(Certificates, OrderAndListStepsSurviveNoChange) {
  expect_only_this_form({Rule::Order, "~(a < b) | ~(b < c) | a < c"});
  expect_only_this_form({Rule::Order, "a < b | a = b | b < a"});
  expect_only_this_form({Rule::Order, "~(a < t2) | a < t10"});
  expect_only_this_form({Rule::List, "member(b, [a, b])"});
  expect_only_this_form({Rule::List, "~member(x, [a, b]) | x = a | x = b"});
  expect_only_this_form({Rule::List, "[a, b] != [c, d] | a = c"});
}

TEST(Certificates, FalseStepsAreRejected) {
  const std::vector<Lemma> lemmas = {{Rule::Arithmetic, "x + 1 < x", {"-1"}},
                                     {Rule::Arithmetic, "x < y | y < x", {"1", "1"}},
                                     {Rule::Arithmetic, "~(x < y) | x = y", {"1", "1", "1", "1"}},
                                     {Rule::Arithmetic, "x = 1 | x = 2", {"1", "1", "1", "1"}},
                                     {Rule::Arithmetic, "x < x + 1", {"k"}},
                                     {Rule::Arithmetic, "x < x + 1", {}},
                                     {Rule::Arithmetic, "1 / 0 = 0", {"1", "1"}},
                                     {Rule::Arithmetic, "x / x = 1", {"1", "1"}},
                                     {Rule::Arithmetic, "~(0 < x) | ~(x < 1)", {"1", "1"}},
                                     {Rule::Arithmetic, "t1 + 1 = t2", {"1", "1"}},
                                     {Rule::Arithmetic, "P(x)", {"1"}},
                                     {Rule::Order, "t10 < t2"},
                                     {Rule::Order, "now < t0"},
                                     {Rule::Order, "1 < t2"},
                                     {Rule::List, "~member(c, [a, b])"},
                                     {Rule::List, "[a] != [b]"},
                                     {Rule::List, "~(sum(l) < 0)"},
                                     {Rule::Attachment, "f(1) = 2", {"f"}}};
  for (const Lemma& lemma : lemmas) {
    EXPECT_FALSE(lemma.is_accepted()) << lemma.problem.source;
  }
}

// a·x + b·y + c, compared with zero.
struct Comparison {
  std::array<int, 3> coefficients;
  bool is_equation;
  bool positive;

  std::string text() const {
    const auto number = [&](int place) { return "(" + std::to_string(coefficients[place]) + ")"; };
    return std::string(positive ? "(" : "~(") + number(0) + " * x + " + number(1) + " * y + " +
           number(2) + (is_equation ? " = 0)" : " < 0)");
  }
  bool holds(int x, int y, int denominator) const {
    const int value = coefficients[0] * x + coefficients[1] * y + coefficients[2] * denominator;
    return (is_equation ? value == 0 : value < 0) == positive;
  }
};

// With coefficients this small, each region that the lines cut out has a point of this grid.
bool is_valid(const std::vector<Comparison>& clause) {
  constexpr int kDenominator = 8;
  for (int x = -5 * kDenominator; x <= 5 * kDenominator; ++x) {
    for (int y = -5 * kDenominator; y <= 5 * kDenominator; ++y) {
      bool holds = false;
      for (const Comparison& comparison : clause) {
        holds = holds || comparison.holds(x, y, kDenominator);
      }
      if (!holds) {
        return false;
      }
    }
  }
  return true;
}

TEST(Certificates, TheSimplexMethodCertifiesJustTheValidClauses) {
  std::mt19937 random(1);
  const auto small = [&] { return static_cast<int>(random() % 3) - 1; };
  int valid = 0;
  for (int trial = 0; trial < 400; ++trial) {
    std::vector<Comparison> clause;
    std::string text;
    for (int place = 0; place < 4; ++place) {
      const bool is_equation = random() % 4 == 0;
      const bool positive = random() % 2 == 0 && (!is_equation || place == 0);
      clause.push_back({{small(), small(), small()}, is_equation, positive});
      text += (place == 0 ? "" : " | ") + clause.back().text();
    }
    const Lemma lemma(Rule::Arithmetic, text);
    Budget budget({.seconds = 600});
    TheorySetting setting(lemma.problem, budget);
    const std::optional<Step> certified = certify(setting, lemma.step.clause.literals);
    ASSERT_EQ(certified.has_value(), is_valid(clause)) << text;
    EXPECT_TRUE(!certified || lemma.accepts(*certified)) << text;
    valid += certified ? 1 : 0;

    Step guessed = lemma.step;
    const std::size_t rows = clause[0].is_equation && clause[0].positive ? 2 : 1;
    while (guessed.support.size() < rows * clause.size()) {
      guessed.support.push_back(*read_numeral(*lemma.problem.store, std::to_string(small())));
    }
    EXPECT_TRUE(certified || !lemma.accepts(guessed)) << text;
  }
  EXPECT_GT(valid, 80);
  EXPECT_LT(valid, 320);
}

TEST(Certificates, AnOrderStepIsAcceptedJustWhenEveryOrderBearsItOut) {
  constexpr std::array<const char*, 5> kTerms = {"t1", "t2", "a", "b", "c"};
  std::mt19937 random(2);
  for (int trial = 0; trial < 300; ++trial) {
    std::vector<bool> is_borne_out(5 * 5 * 5 * 5 * 5);
    std::string text;
    for (int place = 0; place < 4; ++place) {
      const std::size_t left = random() % 5;
      const std::size_t right = (left + 1 + random() % 4) % 5;
      const bool is_equation = random() % 3 == 0;
      const bool positive = random() % 2 == 0;
      text += std::string(place == 0 ? "" : " | ") + (positive ? "(" : "~(") + kTerms[left] +
              (is_equation ? " = " : " < ") + kTerms[right] + ")";
      for (std::size_t code = 0; code < is_borne_out.size(); ++code) {
        const std::array<std::size_t, 5> rank = {code % 5, code / 5 % 5, code / 25 % 5,
                                                 code / 125 % 5, code / 625};
        const bool holds = is_equation ? rank[left] == rank[right] : rank[left] < rank[right];
        is_borne_out[code] = is_borne_out[code] || holds == positive || rank[0] >= rank[1];
      }
    }
    const bool is_valid = is_borne_out == std::vector<bool>(is_borne_out.size(), true);
    EXPECT_EQ(Lemma(Rule::Order, text).is_accepted(), is_valid) << text;
  }
}

}  // namespace
}  // namespace gnomon
