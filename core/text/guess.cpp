#include "text/guess.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "text/letters.hpp"
#include "text/text.hpp"

namespace gnomon {
namespace {

using Letters = std::vector<std::string_view>;

constexpr std::string_view kFirstVariables = "xyz";
constexpr std::string_view kFirstConstants = "abcd";
constexpr std::string_view kFirstFunctions = "fgh";

class NotationGuesser {
 public:
  explicit NotationGuesser(const Problem& problem) : problem_(problem), store_(*problem.store) {}

  NotationGuess guess() {
    for (const Assumption& assumption : problem_.assumptions) {
      visit(assumption.formula);
    }
    for (const std::string& name : problem_.answer_variables) {
      bind(name);
    }
    visit(problem_.goal);
    while (!binders_.empty()) {
      unbind();
    }
    for (auto& [key, family] : families_) {
      weigh(family);
    }
    return std::move(guess_);
  }

 private:
  struct Binder {
    std::string_view name;
    // It is the argument of something other than a plain equation.
    bool has_work = false;
    // A word in its reach could be about it.
    bool is_wanted = false;
  };

  struct Word {
    Letters letters;
    bool is_applied;
    bool looks_english;
  };

  // The atoms that would have one predicate, if words were taken apart.
  struct Family {
    std::map<std::string_view, Word> words;
    bool is_written_with_brackets = false;
    bool has_variable = false;
  };

  void bind(std::string_view name) {
    positions_[name].push_back(binders_.size());
    binders_.push_back({name});
  }

  void unbind() {
    guess_.is_textbook |= binders_.back().is_wanted && !binders_.back().has_work;
    positions_[binders_.back().name].pop_back();
    binders_.pop_back();
  }

  Binder* binder_of(std::string_view name) {
    const auto found = positions_.find(name);
    const bool is_bound = found != positions_.end() && !found->second.empty();
    return is_bound ? &binders_[found->second.back()] : nullptr;
  }

  void visit(Expr part) {
    const Kind kind = store_.kind(part);
    if (is_quantifier(kind)) {
      bind(store_.bound_name(part));
      visit(store_.arg(part, 0));
      unbind();
      return;
    }
    if (kind == Kind::Equal && is_lettered(store_.arg(part, 0)) &&
        is_lettered(store_.arg(part, 1))) {
      note_equated(store_.arg(part, 0));
      note_equated(store_.arg(part, 1));
      return;
    }
    if (kind == Kind::Bound) {
      binders_[binders_.size() - 1 - store_.number(part)].has_work = true;
    } else if (kind == Kind::Variable) {
      binders_[store_.number(part)].has_work = true;
    } else if (kind == Kind::Function) {
      note_term(store_.name(part));
    } else if (kind == Kind::Predicate) {
      note_atom(part);
    }
    for (Expr arg : store_.args(part)) {
      visit(arg);
    }
  }

  bool is_lettered(Expr term) const {
    const Kind kind = store_.kind(term);
    const Args args = store_.args(term);
    return kind == Kind::Bound || kind == Kind::Variable ||
           (kind == Kind::Function && is_one_letter(store_.name(term)) &&
            std::all_of(args.begin(), args.end(), [&](Expr arg) { return is_lettered(arg); }));
  }

  void note_equated(Expr side) {
    if (store_.kind(side) == Kind::Function) {
      equated_.insert(store_.name(side));
    } else {
      equates_variables_ = true;
    }
  }

  // As the xy of f(xy).
  void note_term(const std::string& name) {
    terms_.insert(name);
    if (is_run_of_variables(name)) {
      for (const std::string_view letter : letters_of(name)) {
        if (Binder* binder = binder_of(letter)) {
          binder->is_wanted = true;
        }
      }
    }
  }

  void note_atom(Expr atom) {
    const std::string& name = store_.name(atom);
    const std::size_t arity = store_.args(atom).size();
    if (is_one_letter(name) && arity > 0) {
      families_[{name, arity}].is_written_with_brackets = true;
    }
    Word word{atom_letters(name), arity > 0};
    if (word.letters.empty()) {
      return;
    }
    word.looks_english = looks_english(word);
    Family& family = families_[{word.letters[0], word.letters.size() - 1}];
    // The last letter of Ff(a) is a function.
    for (std::size_t place = 1; place + (word.is_applied ? 1 : 0) < word.letters.size(); ++place) {
      if (Binder* binder = binder_of(word.letters[place])) {
        const bool is_likely = !word.looks_english || is_letter_of(binder->name, kVariableLetters);
        // An idle quantifier before Exists(a) or Rainy is more likely a slip.
        constexpr std::size_t kLongestAtom = 4;
        const bool is_plainly_english =
            word.looks_english && (word.is_applied || word.letters.size() > kLongestAtom);
        binder->is_wanted |= is_likely && !is_plainly_english;
        family.has_variable |= is_likely;
        if (is_likely && !guess_.doubtful) {
          guess_.doubtful = store_.head(atom);
        }
      }
    }
    guess_.is_textbook |= is_plainly_an_atom(word);
    family.words.emplace(name, std::move(word));
  }

  bool is_usual_term(const Word& word, std::size_t place) {
    const std::string_view letter = word.letters[place];
    if (word.is_applied && place + 1 == word.letters.size()) {
      return is_letter_of(letter, kFirstFunctions);
    }
    return is_letter_of(letter, kFirstConstants) || binder_of(letter) != nullptr;
  }

  bool has_usual_terms(const Word& word) {
    for (std::size_t place = 1; place < word.letters.size(); ++place) {
      if (!is_usual_term(word, place)) {
        return false;
      }
    }
    return true;
  }

  // No English word goes on as Fx and Rxa do.
  bool is_plainly_an_atom(const Word& word) {
    const bool starts_with_function = word.is_applied && word.letters.size() == 2;
    return !starts_with_function && is_letter_of(word.letters[1], kFirstVariables) &&
           has_usual_terms(word);
  }

  bool looks_english(const Word& word) {
    const auto is_vowel = [](std::string_view letter) {
      return is_letter_of(letter, "aeiouyAEIOU");
    };
    return (word.letters.size() > 2 || word.is_applied) && !has_usual_terms(word) &&
           std::any_of(word.letters.begin(), word.letters.end(), is_vowel);
  }

  // Whether an equation of the problem could turn one into the other.
  bool may_be_equated(const Word& one, const Word& other) const {
    if (equates_variables_ && !(one.looks_english && other.looks_english)) {
      return true;
    }
    for (std::size_t place = 1; place < one.letters.size(); ++place) {
      if (one.letters[place] != other.letters[place] &&
          !(equated_.contains(one.letters[place]) && equated_.contains(other.letters[place]))) {
        return false;
      }
    }
    return true;
  }

  bool has_known_terms(const Word& word) {
    for (std::size_t place = 1; place < word.letters.size(); ++place) {
      if (!is_usual_term(word, place) && !terms_.contains(word.letters[place])) {
        return false;
      }
    }
    return true;
  }

  // Whether it takes a reading by letters to make the family's atoms bear on each other.
  bool is_linked(const Family& family) {
    constexpr std::size_t kMostCompared = 50;
    std::vector<const Word*> earlier;
    for (const auto& [name, word] : family.words) {
      const auto is_equated = [&, &own = word](const Word* other) {
        return may_be_equated(own, *other);
      };
      if ((family.is_written_with_brackets && has_known_terms(word)) ||
          std::any_of(earlier.begin(), earlier.end(), is_equated)) {
        return true;
      }
      if (earlier.size() < kMostCompared) {
        earlier.push_back(&word);
      }
    }
    return false;
  }

  void weigh(const Family& family) {
    if (is_linked(family)) {
      guess_.is_textbook = true;
      return;
    }
    for (const auto& [name, word] : family.words) {
      if (word.looks_english && !family.has_variable && !family.is_written_with_brackets) {
        guess_.whole_words.emplace(name);
      }
    }
  }

  const Problem& problem_;
  const Store& store_;
  NotationGuess guess_;
  std::vector<Binder> binders_;
  std::unordered_map<std::string_view, std::vector<std::size_t>> positions_;
  // By the predicate letter, and the number of terms.
  std::map<std::pair<std::string_view, std::size_t>, Family> families_;
  std::set<std::string_view> terms_;
  std::set<std::string_view> equated_;
  bool equates_variables_ = false;
};

bool has_word_of_letters(const Store& store) {
  for (std::uint32_t index = 0; index < store.symbol_count(); ++index) {
    const auto symbol = static_cast<Symbol>(index);
    if (store.kind(symbol) == Kind::Predicate && !atom_letters(store.name(symbol)).empty()) {
      return true;
    }
  }
  return false;
}

}  // namespace

NotationGuess guess_notation(const Problem& problem) {
  if (problem.causation || !has_word_of_letters(*problem.store)) {
    return {};
  }
  return NotationGuesser(problem).guess();
}

}  // namespace gnomon
