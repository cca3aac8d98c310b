#include "text/notation/statements.hpp"

#include <algorithm>
#include <array>

#include "logic/calculus.hpp"
#include "text/deduction/books.hpp"
#include "text/key.hpp"
#include "text/letters.hpp"
#include "text/limits.hpp"

namespace gnomon {
namespace {

bool is_word(const Text& text, const Token& token, std::string_view word) {
  return token.kind == TokenKind::Name && same_word(text.folded(token.range), word);
}

// Whether each repeat of the operator adds a level.
bool nests(TokenKind kind) {
  return is_prefix(kind) || (kind >= TokenKind::ExclusiveOr && kind <= TokenKind::Iff) ||
         kind == TokenKind::Plus || kind >= TokenKind::Star;
}

// As "xFx" is after a quantifier.
bool is_variable_with_atom(std::string_view word) {
  const std::size_t length = length_of_letter(word);
  return length > 0 && starts_with_predicate_letter(word.substr(length)) &&
         (is_letter_of(word.substr(0, length), kVariableLetters) ||
          word.find(word[0], length) != std::string_view::npos);
}

struct SettingWord {
  std::string_view name;
  // With any other value, these names are labels. Without any, a name is always a setting, but for
  // "book".
  std::array<std::string_view, 4> values;
};

constexpr SettingWord kSettingWords[] = {{"title"},
                                         {"calculus"},
                                         {"system"},
                                         {"by"},
                                         {"book"},
                                         {"notation", {"textbook", "names"}},
                                         {"numbers", {"off", "on"}},
                                         {"domains", kDomainNames},
                                         {"identity", {"necessary", "contingent"}}};

// Before anything but a symbol and a colon, "key:" is a label, as in "key: so: p" and
// "key: AxAy: Rxy".
bool starts_key(const Text& text, std::size_t offset) {
  const KeyHead head = key_head_at(text, offset);
  const std::string_view word = text.folded(token_at(text, offset).range);
  const std::size_t quantifier = length_of_lettered_quantifier(word);
  const bool starts_formula = quantifier > 0 && starts_with_formula(word.substr(quantifier));
  return head.is_one_symbol && text.folded(head.sign) == ":" && !starts_formula &&
         !is_listed(word, " prove so hence thus therefore ");
}

class Scanner {
 public:
  Scanner(const Text& text, Range within, std::vector<Token>& tokens, Rows rows)
      : text_(text), end_(within.end), offset_(within.begin), tokens_(tokens), rows_(rows) {}

  StatementEnd scan() {
    tokens_.clear();
    for (Token token = token_after_breaks(offset_); token.kind != TokenKind::End;) {
      add(token);
      if (tokens_.size() == 2 && is_setting(text_, tokens_)) {
        add_rest_of_line();
        break;
      }
      if (is_too_deep()) {
        offset_ = std::min(text_.folded().find('\n', offset_), end_);
        break;
      }
      token = token_from(offset_);
      if (token.kind == TokenKind::End && text_.folded(token.range) == "\n") {
        const Token next = token_after_breaks(offset_);
        token = rows_ == Rows::Joined || goes_on_with(next) ? next : token;
      }
    }
    const bool is_unfinished =
        !tokens_.empty() && !is_setting(text_, tokens_) && (!open_.empty() || wants_more());
    tokens_.push_back({TokenKind::End, range_of(offset_, offset_)});
    return {static_cast<std::uint32_t>(offset_), is_unfinished, is_too_deep()};
  }

 private:
  Token token_from(std::size_t offset) const {
    const Token token = token_at(text_, offset);
    return token.range.begin < end_ ? token : Token{TokenKind::End, range_of(end_, end_)};
  }

  Token token_after_breaks(std::size_t offset) const {
    Token token = token_from(offset);
    while (token.kind == TokenKind::End && token.range.begin < end_) {
      token = token_from(token.range.end);
    }
    return token;
  }

  // The end of the "[a]" or "<a>" that starts with this token, if a formula follows that.
  std::optional<std::uint32_t> end_of_named_box(const Token& open) const {
    if (open.kind != TokenKind::OpenList && open.kind != TokenKind::Less) {
      return std::nullopt;
    }
    const Token name = token_from(open.range.end);
    const Token close = token_from(name.range.end);
    if (!can_name_box(name.kind) ||
        close.kind != (open.kind == TokenKind::Less ? TokenKind::Greater : TokenKind::CloseList)) {
      return std::nullopt;
    }
    const Token next = token_from(close.range.end);
    const bool is_connective_word = (is_word(text_, next, "v") || is_word(text_, next, "xor") ||
                                     is_word(text_, next, "in") || is_word(text_, next, "if")) &&
                                    starts_formula(token_from(next.range.end));
    return starts_formula(next) && !is_connective_word ? std::optional(close.range.end)
                                                       : std::nullopt;
  }

  bool starts_formula(const Token& token) const {
    if (token.kind == TokenKind::Less) {
      return token_from(token_from(token.range.end).range.end).kind == TokenKind::Greater;
    }
    return starts_operand(token.kind) || token.kind == TokenKind::Minus;
  }

  // Whether the last token ends a term, so that "x < a > y" compares, or wants one to follow.
  bool is_beside_term(const Token& open) const {
    if (tokens_.empty()) {
      return false;
    }
    const Token& last = tokens_.back();
    if (follows_term(last.kind)) {
      return last.kind != TokenKind::Minus && last.kind != TokenKind::Greater;
    }
    const std::size_t count = tokens_.size();
    // As in (∀x) and (x).
    const bool closes_binder = last.kind == TokenKind::Close && count > 2 &&
                               (is_quantifier(tokens_[count - 3].kind) ||
                                (tokens_[count - 3].kind == TokenKind::Open &&
                                 (count == 3 || !is_name(tokens_[count - 4].kind) ||
                                  is_word(text_, tokens_[count - 4], "prove"))));
    return open.kind == TokenKind::Less && ends_operand(last.kind) && !closes_binder &&
           !ends_in_binder() && !ends_in_box() && !is_word(text_, last, "v") &&
           !is_word(text_, last, "prove") && !is_word(text_, last, "therefore");
  }

  void add(Token token) {
    if (const auto end = end_of_named_box(token); end && !is_beside_term(token)) {
      token = {token.kind == TokenKind::Less ? TokenKind::Diamond : TokenKind::Box,
               {token.range.begin, *end}};
    } else if (token.kind == TokenKind::Open || token.kind == TokenKind::OpenList) {
      open_.push_back(static_cast<std::uint32_t>(tokens_.size()));
    } else if ((token.kind == TokenKind::Close || token.kind == TokenKind::CloseList) &&
               !open_.empty()) {
      tokens_[open_.back()].reach = static_cast<std::uint32_t>(tokens_.size() - open_.back());
      open_.pop_back();
    } else if (token.kind == TokenKind::Slash && tokens_.empty() &&
               !text_.folded().substr(token.range.end).starts_with('*')) {
      token.kind = TokenKind::Turnstile;
    } else if (token.kind == TokenKind::Turnstile && ends_in_slash()) {
      token.range.begin = tokens_.back().range.begin;
      tokens_.pop_back();
    } else if (is_membership(token)) {
      token.kind = TokenKind::In;
    }
    if (!is_name(token.kind) && token.kind != TokenKind::Number) {
      const bool is_in_list = !open_.empty() && tokens_.size() > open_.back() &&
                              tokens_[open_.back()].kind == TokenKind::OpenList;
      const bool adds_level = nests(token.kind) || (token.kind == TokenKind::Comma && is_in_list);
      run_ = token.kind == last_sign_ && adds_level ? run_ + 1 : 0;
      last_sign_ = token.kind;
    }
    tokens_.push_back(token);
    offset_ = token.range.end;
  }

  // The parser knows the exact depth. This only spares it millions of tokens.
  bool is_too_deep() const { return std::max(open_.size(), run_) > 2 * kMaxNesting + 1; }

  // "in" is reserved only after an operand, so that it can still name a predicate.
  bool is_membership(const Token& token) const {
    return is_word(text_, token, "in") && !tokens_.empty() &&
           (ends_operand(tokens_.back().kind) || tokens_.back().kind == TokenKind::Star) &&
           !text_.folded().substr(token.range.end).starts_with('(') &&
           !is_word(text_, tokens_.back(), "prove");
  }

  // As in "/∴".
  bool ends_in_slash() const {
    return !tokens_.empty() && text_.folded(tokens_.back().range) == "/";
  }

  // A title and a key are free text. Only a "#" between spaces starts a comment in them.
  void add_rest_of_line() {
    const std::string_view text = text_.folded().substr(0, end_);
    const bool is_prose = is_word(text_, tokens_[0], "title") || is_word(text_, tokens_[0], "key");
    std::size_t begin = offset_;
    std::size_t end = offset_;
    for (; end < text.size() && text[end] != '\n'; ++end) {
      const bool is_last = end + 1 == text.size() || is_space(text[end + 1]);
      if (is_prose ? text[end] == '#' && is_space(text[end - 1]) && is_last
                   : std::string_view("#%/;").find(text[end]) != std::string_view::npos) {
        break;
      }
    }
    while (begin < end && is_space(text[begin])) {
      ++begin;
    }
    while (begin < end && is_space(text[end - 1])) {
      --end;
    }
    tokens_.push_back({TokenKind::Unknown, range_of(begin, end)});
    offset_ = end;
  }

  // Whether the line ends in "forall x y." or "∀x", with the formula still to come.
  bool ends_in_binder() const {
    std::size_t place = tokens_.size() - 1;
    const bool has_dot = tokens_[place].kind == TokenKind::Dot;
    place -= has_dot && place > 0 ? 1 : 0;
    if (is_variable_with_atom(text_.folded(tokens_[place].range))) {
      return false;
    }
    if (!has_dot && place > 0 && is_word(text_, tokens_[place - 1], "all")) {
      return is_one_letter(text_.folded(tokens_[place].range));
    }
    while (place > 0 && is_name(tokens_[place].kind)) {
      --place;
      if (place > 0 && tokens_[place].kind == TokenKind::Comma) {
        --place;
      } else if (!has_dot) {
        break;
      }
    }
    return is_quantifier(tokens_[place].kind);
  }

  bool wants_more() const {
    const Token& last = tokens_.back();
    if (last.kind == TokenKind::Star) {
      return tokens_.size() > 1 && tokens_[tokens_.size() - 2].range.end < last.range.begin;
    }
    if (last.kind == TokenKind::Dot || ends_operand(last.kind)) {
      return ends_in_binder() || (tokens_.size() == 1 && is_word(text_, last, "prove"));
    }
    // A line of dashes is a statement of its own.
    const bool may_be_rule = last.kind == TokenKind::Minus || last.kind == TokenKind::Equal;
    return !may_be_rule || tokens_.front().kind != last.kind;
  }

  bool starts_statement(const Token& next) const {
    if (!is_name(next.kind)) {
      return false;
    }
    const TokenKind after = token_from(next.range.end).kind;
    return after == TokenKind::Colon || is_word(text_, next, "prove") ||
           (is_word(text_, next, "find") && after != TokenKind::Open);
  }

  // The condition of a causal law can stand on a line of its own.
  bool starts_condition(const Token& next) const {
    return is_word(text_, next, "if") && !text_.folded().substr(next.range.end).starts_with('(') &&
           token_from(next.range.end).kind != TokenKind::End;
  }

  bool goes_on_with(const Token& next) const {
    if (next.kind == TokenKind::End || starts_statement(next)) {
      return false;
    }
    // In brackets, one operand after another means that a bracket was left open. Ending the
    // statement there keeps that error from hiding those of later lines.
    const bool is_in_brackets = !open_.empty() && (!starts_operand(next.kind) || ends_in_box());
    return is_connective(next.kind) || starts_condition(next) || is_in_brackets || wants_more();
  }

  bool ends_in_box() const {
    return tokens_.back().kind == TokenKind::CloseList && tokens_.size() > 1 &&
           tokens_[tokens_.size() - 2].kind == TokenKind::OpenList;
  }

  const Text& text_;
  std::size_t end_;
  std::size_t offset_;
  std::vector<Token>& tokens_;
  Rows rows_;
  // The positions of the brackets that are open.
  std::vector<std::uint32_t> open_;
  // How often the latest operator has come with nothing but names and numbers between.
  TokenKind last_sign_ = TokenKind::End;
  std::size_t run_ = 0;
};

}  // namespace

StatementEnd scan_statement(const Text& text, Range within, std::vector<Token>& tokens, Rows rows) {
  return Scanner(text, within, tokens, rows).scan();
}

bool is_setting(const Text& text, std::span<const Token> tokens) {
  if (tokens.size() < 2 || tokens[1].kind != TokenKind::Colon) {
    return false;
  }
  if (is_word(text, tokens[0], "key")) {
    return starts_key(text, tokens[1].range.end);
  }
  const auto is_named = [&](const SettingWord& each) {
    return is_word(text, tokens[0], each.name);
  };
  if (std::none_of(std::begin(kSettingWords), std::end(kSettingWords), is_named)) {
    return false;
  }
  const std::vector<std::string> values = values_of_setting(text.folded(tokens[0].range));
  const Token value = token_at(text, tokens[1].range.end);
  const auto is_given = [&](std::string_view word) { return is_word(text, value, word); };
  return values.empty() || (std::any_of(values.begin(), values.end(), is_given) &&
                            token_at(text, value.range.end).kind == TokenKind::End);
}

std::vector<std::string> values_of_setting(std::string_view name) {
  if (same_word(name, "book")) {
    return book_names();
  }
  std::vector<std::string> values;
  for (const SettingWord& setting : kSettingWords) {
    if (same_word(name, setting.name)) {
      values.assign(setting.values.begin(), setting.values.end());
    }
  }
  std::erase(values, "");
  return values;
}

}  // namespace gnomon
