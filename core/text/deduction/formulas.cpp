#include "text/deduction/formulas.hpp"

#include <set>

#include "evidence/fitch/proof.hpp"
#include "logic/substitution.hpp"
#include "text/guess.hpp"
#include "text/letters.hpp"
#include "text/notation/habits.hpp"
#include "text/notation/parser.hpp"
#include "text/notation/second_readings.hpp"
#include "text/notation/slips.hpp"
#include "text/notation/statements.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

class FormulaReader {
 public:
  FormulaReader(const Problem& problem, const Text& text)
      : options_{.attachments = problem.attachments},
        reading_{text, options_},
        builder_(reading_),
        second_readings_(builder_),
        found_(problem.store->notation()) {
    builder_.problem().store = problem.store;
  }

  // One for each row of the text.
  std::vector<TypedFormula> read_all() {
    std::vector<TypedFormula> formulas;
    const std::string_view all = reading_.text.folded();
    for (std::size_t begin = 0; begin < all.size();) {
      const std::size_t end = std::min(all.find('\n', begin), all.size());
      try {
        formulas.push_back({read(range_of(begin, end))});
      } catch (const ReadError& error) {
        formulas.push_back({std::nullopt, error.message});
      }
      begin = end + 1;
    }
    return formulas;
  }

  const Notation& found() const { return found_; }
  const TypedSigns& signs() const { return signs_; }

 private:
  Expr read(Range row) {
    const Text& text = reading_.text;
    const StatementEnd end = scan_statement(text, row, tokens_);
    if (end.is_too_deep) {
      throw too_deep(row);
    }
    if (tokens_.size() == 1) {
      throw ReadError{row, "There is no formula here."};
    }
    std::vector<Token> further;
    scan_statement(text, {std::min(end.offset, row.end), row.end}, further);
    if (further.size() > 1) {
      throw ReadError{row, "Write one formula here, and nothing else."};
    }
    tokens_ = respelled(Statement(text, tokens_), builder_.store().notation(), found_);
    const Statement statement(text, tokens_);
    signs_.note(statement);
    second_readings_.note(statement);
    if (const std::optional<ReadError> error = find_ambiguity(statement)) {
      throw ReadError(*error);
    }
    try {
      Parser parser(builder_, tokens_);
      const Expr formula = parser.formula();
      parser.expect_end();
      if (builder_.store().size(formula) > kLargestFitchFormula) {
        throw ReadError{row, "This formula has more than " + std::to_string(kLargestFitchFormula) +
                                 " symbols."};
      }
      return formula;
    } catch (const ReadError& error) {
      throw second_readings_.cause_of_error().value_or(explain(statement, error));
    }
  }

  const ReadOptions options_;
  Reading reading_;
  ProblemBuilder builder_;
  SecondReadings second_readings_;
  Notation found_;
  TypedSigns signs_;
  std::vector<Token> tokens_;
};

std::set<std::string> predicate_names(const Store& store, Args formulas) {
  std::set<std::string> names;
  for (Expr atom : parts_of_kind(store, formulas, kind_set(Kind::Predicate))) {
    names.insert(store.name(atom));
  }
  return names;
}

// Whether the formulas write `Fa`, and which words are then whole. They do if a quantifier would be
// idle otherwise, or if F is a predicate letter of the problem.
void guess_letters(const Problem& problem, const std::vector<TypedFormula>& typed,
                   Notation& found) {
  Store& store = *problem.store;
  Problem all{.store = problem.store, .assumptions = problem.assumptions, .goal = problem.goal};
  for (const TypedFormula& each : typed) {
    if (each.formula) {
      all.assumptions.push_back({.formula = *each.formula});
    }
  }
  const NotationGuess guess = guess_notation(all);
  const std::set<std::string> own = predicate_names(store, formulas_of(problem));
  found.is_textbook |= guess.is_textbook;
  found.whole_words = guess.whole_words;
  for (const std::string& word : predicate_names(store, formulas_of(all))) {
    const std::vector<std::string_view> letters = atom_letters(word);
    if (own.contains(word) && !letters.empty()) {
      found.whole_words.insert(word);
    } else if (!letters.empty() && own.contains(std::string(letters.front()))) {
      found.is_textbook = true;
      found.whole_words.erase(word);
    }
  }
}

}  // namespace

std::vector<TypedFormula> read_formulas(const Problem& problem,
                                        const std::vector<std::string>& texts,
                                        bool has_lettered_quantifiers) {
  Store& store = *problem.store;
  const Text text(joined(texts, " \n") + (texts.empty() ? "" : " "));
  Notation assumed = store.notation();
  const bool is_textbook_problem = assumed.is_textbook;
  assumed.has_lettered_quantifiers |= has_lettered_quantifiers;
  // A reading can only turn a habit on, so this ends.
  while (true) {
    store.set_notation(assumed);
    FormulaReader reader(problem, text);
    std::vector<TypedFormula> formulas = reader.read_all();
    formulas.resize(texts.size());
    Notation found = reader.found();
    const bool has_new_signs = found.has_lettered_quantifiers != assumed.has_lettered_quantifiers ||
                               found.has_subscripts != assumed.has_subscripts;
    if (has_new_signs) {
      found.is_textbook = is_textbook_problem;
    } else if (!assumed.is_textbook) {
      guess_letters(problem, formulas, found);
    }
    if (!has_new_signs && found.is_textbook == assumed.is_textbook) {
      if (assumed.signs.empty() && assumed.binders == Binders::Bare) {
        reader.signs().add_to(assumed);
      }
      store.set_notation(std::move(assumed));
      return formulas;
    }
    assumed = std::move(found);
  }
}

}  // namespace gnomon
