#include "text/dialect/cuts.hpp"

#include <algorithm>
#include <optional>

#include "text/letters.hpp"
#include "text/names.hpp"

namespace gnomon {
namespace {

// No run of letters is longer, and the bound keeps the cutting linear.
constexpr std::size_t kLongestRun = 200;

class Cutter {
 public:
  Cutter(const Statement& statement, const Dialect& dialect, std::vector<Cut>* cuts)
      : statement_(statement), dialect_(dialect), cuts_(cuts) {}

  std::vector<Token> cut() {
    tokens_.reserve(statement_.size() + 1);
    for (std::size_t place = 0; place <= statement_.size(); ++place) {
      Token token = statement_[place];
      if (token.kind == TokenKind::Name && statement_.word(place).size() <= kLongestRun) {
        add_word(place);
        continue;
      }
      if (token.kind == TokenKind::Times && is_spaced_dot(place) && dots_conjoin()) {
        token.kind = TokenKind::And;
      } else if (token.kind == TokenKind::Number && is_three_for_some(place)) {
        token.kind = TokenKind::Exists;
      } else if (is_atom_like_keyword(place)) {
        token.kind = TokenKind::Name;
      } else if (statement_.written(place) == "|" && is_inside_conditional()) {
        token.kind = TokenKind::Given;
      }
      add(token);
    }
    return std::move(tokens_);
  }

 private:
  struct Bracket {
    std::size_t place;
    bool holds_terms;
  };
  struct Scope {
    std::string_view variable;
    std::size_t depth;
  };

  void add(Token token) {
    if (token.kind == TokenKind::Open || token.kind == TokenKind::OpenList) {
      open_.push_back({tokens_.size(), takes_terms_ || is_among_terms()});
    } else if ((token.kind == TokenKind::Close || token.kind == TokenKind::CloseList) &&
               !open_.empty()) {
      const std::size_t open = open_.back().place;
      tokens_[open].reach = static_cast<std::uint32_t>(tokens_.size() - open);
      open_.pop_back();
    }
    follow_scopes(token);
    takes_terms_ = false;
    tokens_.push_back(token);
  }

  // A quantifier without a dot reaches to the next connective outside its brackets.
  void follow_scopes(const Token& token) {
    const std::size_t count = tokens_.size();
    if (token.kind == TokenKind::Name && wants_variable()) {
      scopes_.push_back({statement_.text().folded(token.range), open_.size()});
    } else if (token.kind == TokenKind::Close && count > 1 &&
               is_quantifier(tokens_[count - 2].kind) && !scopes_.empty()) {
      scopes_.back().depth = open_.size();
    }
    const bool parts_formulas = is_connective(token.kind) || token.kind == TokenKind::Greater ||
                                token.kind == TokenKind::Comma ||
                                token.kind == TokenKind::Turnstile;
    while (!scopes_.empty() && scopes_.back().depth + (parts_formulas ? 1 : 0) > open_.size()) {
      scopes_.pop_back();
    }
  }

  // Ax<>Fx is ∀x◇Fx, but under a quantifier of x it is a biconditional.
  bool is_atom_before_angles(std::size_t place, std::string_view word) const {
    constexpr std::size_t kMostLookedAt = 32;
    const auto binds_it = [&](const Scope& scope) { return scope.variable == word.substr(1); };
    const std::span innermost = std::span(scopes_).last(std::min(scopes_.size(), kMostLookedAt));
    return statement_.written(place + 1) == "<>" &&
           (std::any_of(innermost.begin(), innermost.end(), binds_it) ||
            statement_.binds(word.substr(1)) ||
            (is_one_letter(word.substr(1)) && !is_letter_of(word.substr(1), "xyz") &&
             !statement_.uses(word.substr(1))));
  }

  bool is_among_terms() const { return !open_.empty() && open_.back().holds_terms; }

  // Directly inside O( ), P( ) or F( ). An F has been cut into a box and an empty negation.
  bool is_inside_conditional() const {
    if (dialect_.conditionals != Conditionals::Ought || open_.empty()) {
      return false;
    }
    const std::size_t open = open_.back().place;
    if (open == 0 || !is_prefix(tokens_[open - 1].kind)) {
      return false;
    }
    const std::string_view written = statement_.text().folded(tokens_[open - 1].range);
    return written.empty() ? tokens_[open - 1].kind == TokenKind::Not
                           : is_letter_of(written, kDeonticLetters);
  }

  // Whether the dialect has this way of writing, and the word could show it.
  bool accepts(bool Dialect::*style, const Prefix& prefix, std::size_t place) {
    // The second variable of "forall x, AxFx." is one name.
    if (prefix.length == 0 ||
        (offset_ == statement_[place].range.begin && statement_.is_variable(place))) {
      return false;
    }
    if (cuts_ != nullptr) {
      cuts_->push_back({style, prefix.strength, prefix.part, statement_[place].range});
    }
    return dialect_.*style;
  }

  // Carnap's ∃. No name starts with a digit, so only a product could be meant.
  bool is_three_for_some(std::size_t place) {
    const std::string_view word = statement_.word(place + 1);
    const std::string_view variable = word.substr(0, length_of_variable(word));
    if (statement_.written(place) != "3" || !statement_.touches_next(place) ||
        !is_letter_of(variable, kCarnapsVariables)) {
      return false;
    }
    Prefix prefix =
        quantifier_at(statement_, place + 1, variable.size(), "3" + std::string(variable));
    const bool may_be_product =
        !starts_with_formula(word.substr(variable.size())) && statement_.has(TokenKind::Plus);
    prefix.strength = may_be_product ? Strength::Possible : Strength::Certain;
    return accepts(&Dialect::has_lettered_quantifiers, prefix, place);
  }

  // "Or" is O said of r, where no connective can stand.
  bool is_atom_like_keyword(std::size_t place) const {
    const bool is_keyword =
        is_connective(statement_[place].kind) || statement_.is(place, TokenKind::In);
    return is_keyword && !atom_letters(statement_.written(place)).empty() &&
           !statement_.has_operand_at(place + 1);
  }

  void add_piece(TokenKind kind, std::size_t length) {
    add({kind, range_of(offset_, offset_ + length)});
    offset_ += length;
  }

  // The quantifier that the next name would be the variable of, as in ∀ and ∃!.
  bool wants_variable() const {
    const std::size_t count = tokens_.size();
    return (count > 0 && is_quantifier(tokens_[count - 1].kind)) ||
           (count > 1 && tokens_[count - 1].kind == TokenKind::Not &&
            tokens_[count - 2].kind == TokenKind::Exists);
  }

  void add_word(std::size_t place) {
    const Range range = statement_[place].range;
    for (offset_ = range.begin; offset_ < range.end;) {
      const std::size_t start = offset_ - range.begin;
      if (wants_variable()) {
        add_variables(place, start);
      } else if (!add_operator(place, start)) {
        const std::string_view name = statement_.word(place).substr(start);
        add_piece(TokenKind::Name, name.size());
        takes_terms_ = statement_.is_applied(place) &&
                       !(statement_.is_vee(place) && ends_operand(statement_[place - 1].kind)) &&
                       !statement_.has_quantifier_word_at(place - 1) &&
                       operator_with_letter(name) == nullptr && operator_named(name) == nullptr;
      }
    }
  }

  // As in O(p), O¬p, Op and OPp. With several arguments, O is an agent's obligation.
  bool is_deontic_letter(std::size_t place, std::size_t start) const {
    const std::string_view word = statement_.word(place).substr(start);
    if (word.size() > 1) {
      return starts_with_deontic_letter(word);
    }
    if (!is_letter_of(word, kDeonticLetters)) {
      return false;
    }
    const std::size_t close = place + 1 + statement_[place + 1].reach;
    for (std::size_t at = place + 2; at < close && !is_quantifier(statement_[at].kind);
         at += statement_[at].reach + 1) {
      if (statement_.is(at, TokenKind::Comma)) {
        return false;
      }
    }
    return statement_.has_operand_at(place + 1);
  }

  // Takes the operator that the rest of the word starts with, or an atom and the "v" after it.
  bool add_operator(std::size_t place, std::size_t start) {
    const std::string_view word = statement_.word(place).substr(start);
    if (dialect_.is_deontic && is_deontic_letter(place, start)) {
      add_piece(word[0] == 'P' ? TokenKind::Diamond : TokenKind::Box, 1);
      if (word[0] == 'F') {
        add_piece(TokenKind::Not, 0);
      }
      return true;
    }
    if (is_among_terms() || dialect_.whole_words.contains(word)) {
      return false;
    }
    if (accepts(&Dialect::has_lettered_quantifiers, spaced_quantifier_at(statement_, place, start),
                place)) {
      add_piece(word[0] == 'A' ? TokenKind::Forall : TokenKind::Exists, 1);
      return true;
    }
    if (const std::size_t length = length_of_lettered_quantifier(word);
        length > 0 && !is_atom_before_angles(place, word) &&
        accepts(&Dialect::has_lettered_quantifiers,
                quantifier_at(statement_, place, start + length, word.substr(0, length)), place)) {
      add_piece(word[0] == 'A' ? TokenKind::Forall : TokenKind::Exists, 1);
      add_piece(TokenKind::Name, length - 1);
      return true;
    }
    if (const Prefix attitude = attitude_at(statement_, place, start);
        accepts(&Dialect::has_subscripts, attitude, place)) {
      add_piece(TokenKind::Attitude, attitude.length);
      return true;
    }
    const Prefix vee = vee_at(statement_, place, start);
    if (!accepts(&Dialect::has_vees, vee, place)) {
      return false;
    }
    if (vee.length > 1) {
      add_piece(TokenKind::Name, vee.length - 1);
    }
    add_piece(TokenKind::Or, 1);
    return true;
  }

  void add_variables(std::size_t place, std::size_t start) {
    const std::string_view word = statement_.word(place).substr(start);
    const std::size_t first = length_of_variable(word);
    const bool has_more = first > 0 && first < word.size();
    // The quantifier of "3xFx" or "E xFx" was taken for the sake of this cut.
    const bool is_cut_already =
        statement_.is(place - 1, TokenKind::Number) || statement_.is(place - 1, TokenKind::Name);
    if (has_more && (is_cut_already || runs_into_formula(place, word, word.substr(first)))) {
      add_piece(TokenKind::Name, first);
    } else if (is_run_of_variables(word) && !statement_.uses(word)) {
      const TokenKind quantifier = tokens_.back().kind;
      add_piece(TokenKind::Name, first);
      for (const std::string_view letter : letters_of(word.substr(first))) {
        add_piece(is_quantifier(quantifier) ? quantifier : TokenKind::Unknown, 0);
        add_piece(TokenKind::Name, letter.size());
      }
    } else {
      add_piece(TokenKind::Name, word.size());
    }
  }

  // Whether `rest` is no part of the variable. It is, if the whole word has work as one.
  bool runs_into_formula(std::size_t place, std::string_view word, std::string_view rest) const {
    const bool is_applied = statement_.is_applied(place);
    if (starts_with_formula(rest)) {
      const bool is_prefix =
          attitude_at(statement_, place, statement_.word(place).size() - rest.size()).strength ==
          Strength::Certain;
      const bool is_before_quantifier = length_of_lettered_quantifier(rest) > 0;
      if ((is_applied || is_before_quantifier) && is_lower(word[0]) &&
          statement_.touches_next(place - 1)) {
        return true;
      }
      // As in ∃xFxv¬P.
      const bool ends_in_vee = rest.ends_with('v') && is_letter_of(word.substr(0, 1), "xyzw");
      return (is_applied || is_prefix || ends_in_vee || !statement_.has_operand_at(place + 1)) &&
             !is_before_dot(place) && !statement_.uses(word);
    }
    if (!is_one_letter(rest) || statement_.uses(word)) {
      return false;
    }
    const std::size_t after = statement_.after_arguments(place);
    return is_relation(statement_[after].kind) ||
           (is_applied && !is_run_of_variables(word) && !statement_.holds_formula(place + 1)) ||
           (follows_term(statement_[after].kind) && !statement_.is(after, TokenKind::Minus));
  }

  // As in "forall xS, y. p".
  bool is_before_dot(std::size_t place) const {
    while (is_name(statement_[place].kind) || statement_.is(place, TokenKind::Comma)) {
      ++place;
    }
    return (statement_.is(place, TokenKind::Dot) || statement_.is(place, TokenKind::Colon)) &&
           !statement_.is(place + 1, TokenKind::End);
  }

  bool is_spaced_dot(std::size_t place) const {
    return is_raised_dot(statement_.written(place)) && !statement_.touches_next(place) &&
           !statement_.touches_next(place - 1);
  }

  bool is_formula_beside_dot(std::size_t place) const {
    const std::vector<std::string_view> letters = atom_letters(statement_.word(place));
    const bool is_atom =
        !letters.empty() && (is_letter_of(letters[1], "abcd") || statement_.binds(letters[1]));
    return is_atom || is_prefix(statement_[place].kind) || statement_.holds_formula(place);
  }

  // Apart from a comparison the parser can tell. Beside one, the company that the dots keep does.
  bool dots_conjoin() {
    if (!dots_conjoin_) {
      dots_conjoin_ = false;
      for (std::size_t place = 0; place < statement_.size(); ++place) {
        if (statement_.is(place, TokenKind::Times) && is_spaced_dot(place) &&
            (is_formula_beside_dot(place - 1) || is_formula_beside_dot(place + 1))) {
          dots_conjoin_ = statement_.has(TokenKind::Equal, TokenKind::NotIn) &&
                          !statement_.has(TokenKind::Number) && !statement_.has(TokenKind::Plus);
        }
      }
    }
    return *dots_conjoin_;
  }

  const Statement& statement_;
  const Dialect& dialect_;
  std::vector<Cut>* cuts_;
  std::vector<Token> tokens_;
  std::vector<Bracket> open_;
  std::vector<Scope> scopes_;
  // The last token is a predicate or a function, whose bracket comes next.
  bool takes_terms_ = false;
  // Where the next piece of a word starts.
  std::size_t offset_ = 0;
  std::optional<bool> dots_conjoin_;
};

}  // namespace

std::vector<Token> with_words_cut(const Statement& statement, const Dialect& dialect,
                                  std::vector<Cut>* cuts) {
  return Cutter(statement, dialect, cuts).cut();
}

}  // namespace gnomon
