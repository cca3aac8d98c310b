#include "text/notation/statement.hpp"

#include <algorithm>
#include <numeric>

#include "logic/sort_by.hpp"
#include "text/letters.hpp"
#include "text/names.hpp"

namespace gnomon {

bool Statement::has_operand_at(std::size_t place) const {
  if (is_vee(place)) {
    return !starts_operand((*this)[place + 1].kind) && !is(place + 1, TokenKind::Minus);
  }
  if (is(place, TokenKind::Minus)) {
    // It means "not" before what no term starts with.
    std::size_t first = place + 1;
    while (is(first, TokenKind::Open) || is(first, TokenKind::OpenList) ||
           is(first, TokenKind::Minus)) {
      ++first;
    }
    const TokenKind after = (*this)[after_arguments(first)].kind;
    const bool is_equation = is(first, TokenKind::Name) &&
                             (first > place + 1 ? is_relation(after) : after == TokenKind::Equal);
    const bool is_three_for_some =
        written(first) == "3" && touches_next(first) && is(first + 1, TokenKind::Name);
    return touches_next(place) &&
           (starts_with_predicate_letter(word(first)) || is_prefix((*this)[first].kind) ||
            is_equation || is_three_for_some);
  }
  return starts_operand((*this)[place].kind) && !is(place, TokenKind::Unknown);
}

bool Statement::has_bare_binder_at(std::size_t place) const {
  return is(place, TokenKind::Open) && (*this)[place].reach == 2 &&
         is_letter_of(word(place + 1), kVariableLetters) && has_operand_at(place + 3);
}

bool Statement::has_formula_at(std::size_t place) const {
  return is(place, TokenKind::Open) ? holds_formula(place) || has_bare_binder_at(place)
                                    : has_operand_at(place);
}

bool Statement::has_quantifier_word_at(std::size_t place) const {
  if ((!is_word(place, "all") && !is_word(place, "some")) || !is_name((*this)[place + 1].kind)) {
    return false;
  }
  const TokenKind body = (*this)[place + 2].kind;
  // "all v q" is a disjunction.
  const bool is_disjunct = !has_operand_at(place + 1) && body != TokenKind::Open &&
                           !is_word(place + 2, "all") && !is_quantifier(body);
  return !is_disjunct &&
         (starts_operand(body) || body == TokenKind::Minus || body == TokenKind::Dot);
}

std::vector<std::size_t> Statement::arguments(std::size_t place) const {
  if (!is(place + 1, TokenKind::Open)) {
    return {};
  }
  std::vector<std::size_t> starts = {place + 2};
  for (std::size_t at = place + 2; !is(at, TokenKind::Close) && !is(at, TokenKind::End); ++at) {
    if (is_quantifier((*this)[at].kind)) {
      // The commas of "forall x, y" part no arguments.
      while (is_name((*this)[at + 1].kind) && is(at + 2, TokenKind::Comma)) {
        at += 2;
      }
    } else if (is(at, TokenKind::Comma)) {
      starts.push_back(at + 1);
    } else if ((*this)[at].reach == 0 && is(at, TokenKind::Open)) {
      break;
    }
    at += (*this)[at].reach;
  }
  return starts;
}

bool Statement::may_be_predicate(std::size_t place) const {
  const std::vector<std::size_t> starts = arguments(place);
  const auto is_time = [&](std::size_t start) { return is_moment_name(word(start)); };
  return !holds_formula(place + 1) && std::none_of(starts.begin(), starts.end(), is_time);
}

// Follows the parser: commas part the variables, and so do spaces if a dot comes after them.
void Statement::find_variables() const {
  index_.variables.resize(size() + 1);
  std::size_t dot = 0;
  for (std::size_t place = 0; place < size(); ++place) {
    std::size_t first = place + 1;
    if (is_quantifier((*this)[place].kind)) {
      first += is(place, TokenKind::Exists) && written(first) == "!" ? 1 : 0;
      first += is(first, TokenKind::Open) ? 1 : 0;
    } else if (!is(place, TokenKind::Find) && !has_quantifier_word_at(place)) {
      index_.variables[first] = has_bare_binder_at(place) && !is_applied(place - 1);
      continue;
    }
    for (dot = std::max(dot, first); is_name((*this)[dot].kind);) {
      dot += is(dot + 1, TokenKind::Comma) ? 2 : 1;
    }
    const bool has_dot =
        (is(dot, TokenKind::Dot) || is(dot, TokenKind::Colon)) && !is(dot + 1, TokenKind::End);
    for (std::size_t at = first; is_name((*this)[at].kind); place = at++) {
      index_.variables[at] = true;
      // Before it is cut, ∀xFx has an atom in its variable's word.
      if (is(at + 1, TokenKind::Comma) && (has_dot || is_one_letter(word(at)))) {
        ++at;
      } else if (!has_dot) {
        place = at;
        break;
      }
    }
  }
}

// The bar of [a | rest] is none.
bool Statement::is_formula_token(std::size_t place, bool is_in_list) const {
  if (is_in_list && written(place) == "|") {
    return false;
  }
  if (is_vee(place)) {
    return !has_operand_at(place) && ends_operand((*this)[place - 1].kind);
  }
  const bool is_box = is(place, TokenKind::CloseList) && is(place - 1, TokenKind::OpenList) &&
                      has_operand_at(place + 1);
  return belongs_in_formula((*this)[place].kind) || is_box;
}

bool Statement::has_term_v_at(std::size_t place) const {
  const std::string_view atom = without_lettered_quantifiers(word(place));
  if (atom.find('v') == atom.npos || is_vee(place)) {
    return atom == "v" && has_operand_at(place);
  }
  const auto is_term = [](std::string_view letter) { return is_letter_of(letter, "abcdstuvwxyz"); };
  const std::vector<std::string_view> letters = atom_letters(atom);
  const bool is_glued =
      vee_in(atom) ||
      (atom.ends_with('v') && starts_operand((*this)[place + 1].kind) && has_operand_at(place + 1));
  return !is_glued && !letters.empty() && !looks_english(letters, is_term);
}

const Statement::Index& Statement::index() const {
  if (!index_.partners.empty()) {
    return index_;
  }
  index_.partners.resize(tokens_.size());
  std::iota(index_.partners.begin(), index_.partners.end(), 0);
  index_.formula_tokens.reserve(tokens_.size());
  index_.formula_tokens.push_back(0);
  find_variables();
  std::vector<std::size_t> open;
  for (std::size_t place = 0; place < size(); ++place) {
    const Token& token = tokens_[place];
    if (token.reach > 0) {
      std::swap(index_.partners[place], index_.partners[place + token.reach]);
      open.push_back(place);
    } else if (index_.partners[place] < place) {
      open.pop_back();
    }
    const bool is_in_list = !open.empty() && is(open.back(), TokenKind::OpenList);
    index_.formula_tokens.push_back(index_.formula_tokens.back() +
                                    (is_formula_token(place, is_in_list) ? 1 : 0));
    index_.kinds |= std::uint64_t{1} << static_cast<unsigned>(token.kind);
    if (index_.variables[place]) {
      index_.bound.push_back(word(place).substr(0, length_of_letter(word(place))));
    } else if (token.kind == TokenKind::Name) {
      index_.used.push_back(word(place));
      index_.has_term_v = index_.has_term_v || has_term_v_at(place);
    }
  }
  sort_by(index_.bound);
  sort_by(index_.used);
  return index_;
}

std::size_t Statement::partner(std::size_t place) const {
  return place < size() ? index().partners[place] : place;
}

bool Statement::holds_formula(std::size_t place) const {
  const std::size_t other = partner(place);
  // "(count p. …)" is a number, whatever it counts.
  const std::size_t open = std::min(place, other);
  const bool is_count = is_word(open + 1, "count") && is(open + 3, TokenKind::Dot);
  return other != place && !is_count &&
         index().formula_tokens[other] != index().formula_tokens[place];
}

bool Statement::has(TokenKind first, TokenKind last) const {
  const std::uint64_t wanted = (std::uint64_t{2} << static_cast<unsigned>(last)) -
                               (std::uint64_t{1} << static_cast<unsigned>(first));
  return (index().kinds & wanted) != 0;
}

bool Statement::has_carnaps_turnstile() const {
  return std::any_of(tokens_.begin(), tokens_.end(), [&](const Token& token) {
    return token.kind == TokenKind::Turnstile && text_.folded(token.range).starts_with(":|");
  });
}

bool Statement::binds(std::string_view letter) const {
  return std::binary_search(index().bound.begin(), index().bound.end(), letter);
}

bool Statement::uses(std::string_view name) const {
  return std::binary_search(index().used.begin(), index().used.end(), name);
}

}  // namespace gnomon
