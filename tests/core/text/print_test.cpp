#include <rapidcheck.h>

#include "logic/constants.hpp"
#include "text/reading.hpp"

namespace gnomon::testing_syntax {
namespace {

std::string printed(const std::string& formula, Style style, std::size_t longest = 1000) {
  const Problem problem = problem_in("prove " + formula);
  return print(problem, problem.goal, {.style = style, .longest = longest});
}

TEST(Print, InAscii) {
  EXPECT_EQ(printed("∀x∀y(P(x) ∧ x ≠ y → □¬∃z z ≤ y)", Style::Plain),
            "forall x, y. P(x) & x != y -> []~(exists z. z <= y)");
}

TEST(Print, RenamesAVariableThatWouldCapture) {
  EXPECT_EQ(printed("(∀x P(x)) & Q(x)", Style::Math), "∀x' P(x') ∧ Q(x)");
}

TEST(Print, InLatexWithNamesAsText) {
  EXPECT_EQ(
      printed("B(zoé, t1, ∀x (Hurt(x) -> ~φ))", Style::Latex),
      R"(\mathbf{B}(\textit{zo\'{e}}, t_{1}, \forall x\, (\mathit{Hurt}(x) \to \lnot {\phi})))");
  EXPECT_EQ(printed(R"("\\input{x}%")", Style::Latex),
            R"(\textit{\texttt{\char92}input\texttt{\char123}x\texttt{\char125}\texttt{\char37}})");
}

TEST(Print, SetsTheSubscriptOfAWitnessInLatex) {
  Store store;
  EXPECT_EQ(print(store, Dialect(), store.named(Kind::Witness, "x₁₀′"), {.style = Style::Latex}),
            "x_{10}'");
}

TEST(Print, InEnglish) {
  EXPECT_EQ(printed("B(robot, t1, forall x. Cries(x) -> Hurt(x))", Style::English),
            "at t1, robot believes that for every x, if Cries(x), then Hurt(x)");
  EXPECT_EQ(printed("~Knows(a, p | q) & t1 < t2", Style::English),
            "(a does not know that either p or q) and t1 is before t2");
  EXPECT_EQ(printed("Ought(a, p, q)", Style::English), "a ought to see to it that q when p");
}

TEST(Print, CutsAHugeSharedTermShort) {
  Store store;
  Expr term = store.named(Kind::Function, "a");
  for (int doubling = 0; doubling < 200; ++doubling) {
    term = store.named(Kind::Function, "f", std::vector{term, term});
  }
  EXPECT_EQ(print(store, Dialect(), term, {.longest = 5}), "f(f(f(…");
}

// Names that are keywords, or are spelled like them, must survive printing.
constexpr const char* kNames[] = {
    "a",     "x",      "x'",  "P",     "v",      "in",        "if",     "B",       "O",
    "Knows", "common", "not", "true",  "prove",  "find",      "length", "member",  "t1",
    "t_1",   "Now",    "a b", "a-b",   "1",      "\"\\\n",    "é",      "e\u0301", "x₁",
    "?x",    "xP",     "#",   "title", "",       "therefore", "Exists", "AxFx",    "AvB",
    "pvq",   "Ex",     "So",  "Or",    "Premise"};
constexpr const char* kNumerals[] = {"0", "7", "-3", "1/2", "-5/3", "100"};

class Generator {
 public:
  explicit Generator(Store& store) : store_(store) {}

  Expr formula(int depth) {
    const Kind kind = depth == 0 ? Kind::Predicate : pick(Kind::Predicate, Kind::Possibly);
    if (kind == Kind::Predicate || kind == Kind::Shadow) {
      return store_.named(Kind::Predicate, pick(kNames), terms(below(5), depth / 2));
    }
    if (is_atom(kind)) {
      return store_.make(kind, terms(2, depth - 1));
    }
    if (is_quantifier(kind)) {
      ++binders_;
      const Expr body = formula(depth - 1);
      --binders_;
      return store_.quantify(kind, pick(kNames), body);
    }
    std::vector<Expr> args = terms(is_modal(kind) ? operator_of(kind).places() : 0, 1);
    for (std::size_t count = parts_of(kind); count > 0; --count) {
      args.push_back(formula(depth - 1));
    }
    return store_.make(kind, args);
  }

 private:
  static std::size_t below(std::size_t limit) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, limit));
  }
  static Kind pick(Kind first, Kind last) {
    const auto start = static_cast<std::size_t>(first);
    const auto kind = static_cast<Kind>(start + below(static_cast<std::size_t>(last) + 1 - start));
    // Its systems have none of the other operators.
    return kind == Kind::Best ? Kind::Counterfactual : kind;
  }
  static const char* pick(std::span<const char* const> choices) {
    return choices[below(choices.size())];
  }

  static std::size_t parts_of(Kind kind) {
    if (is_modal(kind)) {
      return operator_of(kind).contents;
    }
    if (kind == Kind::And || kind == Kind::Or) {
      return 2 + below(2);
    }
    return kind < Kind::Not ? 0 : kind == Kind::Not ? 1 : 2;
  }

  std::vector<Expr> terms(std::size_t count, int depth) {
    std::vector<Expr> made;
    for (; count > 0; --count) {
      made.push_back(term(depth));
    }
    return made;
  }

  Expr term(int depth) {
    const Kind kind = pick(Kind::Variable, depth == 0 ? Kind::Moment : Kind::Sum);
    if (kind <= Kind::Bound && binders_ > 0) {
      return store_.bound(static_cast<std::uint32_t>(below(binders_)));
    }
    if (kind == Kind::Numeral) {
      return read_numeral(store_, pick(kNumerals)).value();
    }
    if (kind == Kind::Moment) {
      return constant_named(store_, below(2) == 0 ? "now" : "t2");
    }
    if (kind < Kind::Self) {
      return store_.named(Kind::Function, pick(kNames),
                          terms(depth == 0 ? 0 : below(3), depth - 1));
    }
    const bool is_binary = kind == Kind::Cons || (is_arithmetic(kind) && kind != Kind::Negate);
    return store_.make(kind, terms(is_binary ? 2 : kind == Kind::EmptyList ? 0 : 1, depth - 1));
  }

  Store& store_;
  std::size_t binders_ = 0;
};

bool is_same(const Store& store, Expr expr, const Store& other_store, Expr other) {
  const auto is_same_part = [&](Expr left, Expr right) {
    return is_same(store, left, other_store, right);
  };
  const Args args = store.args(expr);
  const Args other_args = other_store.args(other);
  return store.kind(expr) == other_store.kind(other) &&
         (is_quantifier(store.kind(expr)) || store.name(expr) == other_store.name(other)) &&
         store.loose_limit(expr) == other_store.loose_limit(other) &&
         std::equal(args.begin(), args.end(), other_args.begin(), other_args.end(), is_same_part);
}

TEST(Print, WhatIsPrintedReadsBack) {
  const auto property = [] {
    Store store;
    const Expr formula = Generator(store).formula(4);
    // What ">" and "-" mean turns on what the names do, and here one name may do everything.
    const bool needs_roles =
        store.contains(formula, kind_set(Kind::Greater) | kind_set(Kind::Negate));
    const std::string settings = needs_roles ? "notation: names\n" : "";
    for (const Style style : {Style::Plain, Style::Math}) {
      const std::string text = print(store, {.quotes_words = true}, formula, {.style = style});
      const Problem problem = read_problems(settings + text + "\nprove " + text).at(0);
      RC_LOG() << text << "\n" << sequent_of(problem) << "\n";
      RC_ASSERT(problem.errors.empty());
      RC_ASSERT(is_same(store, formula, *problem.store, problem.assumptions.at(0).formula));
      RC_ASSERT(is_same(store, formula, *problem.store, problem.goal));
    }
  };
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = 3000;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << rc::toString(result);
}

}  // namespace
}  // namespace gnomon::testing_syntax
