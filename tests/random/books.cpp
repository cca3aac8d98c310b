#include "books.hpp"

#include <stdexcept>

#include "dice.hpp"
#include "slips.hpp"
#include "trial.hpp"

namespace gnomon::tester {
namespace {

const Names kBookRules = {"R",  "∧I",  "∧E", "∨I",  "∨E",  "→E",   "↔E", "¬E", "X",
                          "DS", "MT",  "HS", "DNE", "DeM", "Comm", "DN", "MC", "QN",
                          "CQ", "↔ex", "∀E", "∀I",  "∃I",  "=E",   "DIL"};

// Within a row, some are equivalent and some only look so. A and B stand for formulas.
const std::vector<Names> kLookalikes = {
    {"(A ∧ B)", "(B ∧ A)", "(A ∨ B)", "(B ∨ A)", "(A ↔ B)", "(B ↔ A)", "(A → B)", "(B → A)", "A"},
    {"¬(A ∧ B)", "(¬A ∨ ¬B)", "¬(A ∨ B)", "(¬A ∧ ¬B)"},
    {"A", "¬¬A", "¬A"},
    {"(A → B)", "(¬A ∨ B)", "(A ∨ B)", "(¬A → B)", "(A ∨ ¬B)", "¬A", "¬B", "B"},
    {"((A → B) ∧ (B → A))", "(A ↔ B)", "((A → B) ∨ (B → A))", "((A → B) ∧ (A → B))"},
    {"¬∀z (A ∨ F(z))", "∃z ¬(A ∨ F(z))", "¬∃z (A ∨ F(z))", "∀z ¬(A ∨ F(z))", "¬(A ∨ F(a))"}};

class BookWriter {
 public:
  explicit BookWriter(std::uint32_t seed) : dice_(seed), style_(dice_.below(4)) {}

  std::string problem() {
    std::string text = settings();
    for (std::size_t count = dice_.below(4); count > 0; --count) {
      text += formula(3) + "\n";
    }
    return text + "prove " + formula(3) + "\n";
  }

  // Premises that are alike but for one place, and the step from them to one more such.
  std::pair<std::string, std::string> step_and_problem() {
    const Names& row = kLookalikes[dice_.below(kLookalikes.size())];
    const std::string context =
        dice_.one_of({"@", "@", "@", "(@ → P)", "¬(Q ∧ @)", "∀x (F(x) → @)", "□@", "(@ ↔ @)",
                      "B(a, t1, @)", "G(a, t1, @)", "(P ~> @)"});
    bound_ = context.starts_with("∀") ? Names{"x"} : Names{};
    const std::string left = formula(1);
    const std::string right = formula(1);
    const auto line = [&] {
      return replaced(context, "@", replaced(replaced(dice_.one_of(row), "B", right), "A", left));
    };
    std::string proof;
    std::string problem;
    const std::size_t premises = dice_.chance(70) ? 1 : 2;
    for (std::size_t count = 0; count < premises; ++count) {
      const std::string premise = line();
      proof += premise + " :PR\n";
      problem += premise + "\n";
    }
    const std::string last = line();
    return {proof + last + " :RULE " + (premises == 1 ? "1" : "1, 2"), problem + "prove " + last};
  }

 private:
  static std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (std::size_t at = text.find(from); at != text.npos; at = text.find(from, at + to.size())) {
      text.replace(at, from.size(), to);
    }
    return text;
  }

  std::string settings() {
    return style_ < 3 ? "" : "system: " + dice_.one_of({"K", "T", "S4", "S5"}) + "\n";
  }

  std::string term() {
    return !bound_.empty() && dice_.chance(75) ? dice_.one_of(bound_) : dice_.one_of({"a", "b"});
  }

  std::string atom() {
    if (style_ == 0 || dice_.chance(20)) {
      return dice_.one_of({"P", "Q", "S"});
    }
    const std::string first = term();
    if (style_ == 2 && dice_.chance(40)) {
      return dice_.chance(50) ? "R(" + first + ", " + term() + ")" : first + " = " + term();
    }
    return dice_.one_of({"F(", "H("}) + first + ")";
  }

  std::string formula(int depth) {
    if (depth == 0 || dice_.chance(15)) {
      return atom();
    }
    if (style_ > 0 && dice_.chance(35)) {
      bound_.push_back(dice_.one_of({"x", "y", "z"}));
      const std::string binder = dice_.one_of({"∀", "∃"}) + bound_.back();
      const std::string body = formula(depth - 1);
      bound_.pop_back();
      return binder + " " + body;
    }
    if (dice_.chance(25)) {
      const std::string sign = style_ == 3 ? dice_.one_of({"¬", "□", "◇"}) : "¬";
      return sign + formula(depth - 1);
    }
    const std::string left = formula(depth - 1);
    const std::string sign = dice_.one_of({" ∧ ", " ∨ ", " → ", " → ", " ↔ "});
    return "(" + left + sign + formula(depth - 1) + ")";
  }

  Dice dice_;
  // Sentence letters; monadic; with relations and identity; modal.
  std::size_t style_;
  Names bound_;
};

void try_steps(BookWriter& writer, const std::string& heading, std::uint64_t work,
               std::map<std::string, unsigned>& counts) {
  const auto [step, problem] = writer.step_and_problem();
  for (const std::string& rule : kBookRules) {
    std::string proof = heading + step;
    proof.replace(proof.find("RULE"), 4, rule);
    const bool is_accepted = mark(proof).status == "correct";
    ++counts[is_accepted ? "steps accepted" : "steps turned down"];
    // As a conclusion, a counterfactual says more than it does as a line.
    const bool can_be_posed = problem.find("~>") == problem.npos;
    if (is_accepted && can_be_posed && trial(problem, {}, work).status() == "refuted") {
      throw std::runtime_error("the marker accepts what is refuted:\n" + proof);
    }
  }
}

}  // namespace

std::string book_problem_of(std::uint32_t seed) {
  return BookWriter(seed).problem();
}

std::string status_under_books(std::uint32_t seed, std::uint64_t work,
                               std::map<std::string, unsigned>& counts) {
  BookWriter writer(seed);
  const std::string problem = writer.problem();
  std::string status(trial(problem, {}, work).status());
  for (const std::string heading : {"book: calgary\n", "book: magnus\n"}) {
    const std::string own = status_with_slips(heading + problem, {}, seed, work, counts);
    if (own != status && own != "unknown" && status != "unknown") {
      throw std::runtime_error("a book changes the verdict to " + own + ": " + heading);
    }
    try_steps(writer, heading, work, counts);
  }
  return status;
}

}  // namespace gnomon::tester
