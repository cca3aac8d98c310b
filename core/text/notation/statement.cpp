#include "text/notation/statement.hpp"

#include <numeric>

#include "text/letters.hpp"

namespace gnomon {

bool Statement::has_operand_at(std::size_t place) const {
  if (word(place) == "v" || word(place) == "V") {
    return !starts_operand((*this)[place + 1].kind) && !is(place + 1, TokenKind::Minus);
  }
  if (is(place, TokenKind::Minus)) {
    // It means "not" before what no term starts with.
    const std::size_t first =
        place + (is(place + 1, TokenKind::Open) || is(place + 1, TokenKind::Minus) ? 2 : 1);
    const bool is_equation = first > place + 1 && is_relation((*this)[first + 1].kind);
    return touches_next(place) && (starts_with_predicate_letter(word(first)) ||
                                   is_prefix((*this)[first].kind) || is_equation);
  }
  return starts_operand((*this)[place].kind) && !is(place, TokenKind::Unknown);
}

bool Statement::has_bare_binder_at(std::size_t place) const {
  return is(place, TokenKind::Open) && (*this)[place].reach == 2 &&
         is_letter_of(word(place + 1), kVariableLetters) && has_operand_at(place + 3);
}

const Statement::Index& Statement::index() const {
  if (!index_.partners.empty()) {
    return index_;
  }
  index_.partners.resize(tokens_.size());
  std::iota(index_.partners.begin(), index_.partners.end(), 0);
  index_.formula_tokens.push_back(0);
  for (std::size_t place = 0; place < size(); ++place) {
    const Token& token = tokens_[place];
    if (token.reach > 0) {
      std::swap(index_.partners[place], index_.partners[place + token.reach]);
    }
    const bool is_vee = (word(place) == "v" || word(place) == "V") && !has_operand_at(place) &&
                        (is_name((*this)[place - 1].kind) || is(place - 1, TokenKind::Close));
    const bool is_box = token.kind == TokenKind::CloseList && is(place - 1, TokenKind::OpenList) &&
                        has_operand_at(place + 1);
    index_.formula_tokens.push_back(index_.formula_tokens.back() +
                                    (belongs_in_formula(token.kind) || is_vee || is_box ? 1 : 0));
    // The number of a line is no part of what it says.
    const bool is_label = token.kind == TokenKind::Number && place <= 1 &&
                          (is(place + 1, TokenKind::Dot) || is(place + 1, TokenKind::Close) ||
                           is(place + 1, TokenKind::Colon));
    index_.kinds |= is_label ? 0 : std::uint64_t{1} << static_cast<unsigned>(token.kind);
    if (token.kind != TokenKind::Name) {
      continue;
    }
    const bool is_after_mark = is(place - 1, TokenKind::Not) && is(place - 2, TokenKind::Exists);
    if (is_quantifier((*this)[place - 1].kind) || is_after_mark || has_bare_binder_at(place - 1)) {
      index_.bound.insert(word(place).substr(0, length_of_letter(word(place))));
    } else {
      index_.used.insert(word(place));
    }
  }
  return index_;
}

std::size_t Statement::partner(std::size_t place) const {
  return place < size() ? index().partners[place] : place;
}

bool Statement::holds_formula(std::size_t place) const {
  const std::size_t other = partner(place);
  return other != place && index().formula_tokens[other] != index().formula_tokens[place];
}

bool Statement::has(TokenKind first, TokenKind last) const {
  const std::uint64_t wanted = (std::uint64_t{2} << static_cast<unsigned>(last)) -
                               (std::uint64_t{1} << static_cast<unsigned>(first));
  return (index().kinds & wanted) != 0;
}

bool Statement::binds(std::string_view letter) const {
  return index().bound.contains(letter);
}

bool Statement::uses(std::string_view name) const {
  return index().used.contains(name);
}

}  // namespace gnomon
