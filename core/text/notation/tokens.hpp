// Our notation, cut into tokens.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "text/text.hpp"

namespace gnomon {

// Every spelling of an operator gives the same kind.
enum class TokenKind : std::uint8_t {
  End,
  Unknown,
  Name,
  Quoted,
  Number,
  True,
  False,
  Open,
  OpenList,
  Close,
  CloseList,
  Comma,
  Dot,
  Colon,
  Not,
  // Also with a name, as [a] and <a>, and the O, F and P of deontic logic.
  Box,
  Diamond,
  // K_a or B_a.
  Attitude,
  Forall,
  Exists,
  // Also a word that stands before a conclusion, once the layout has been read.
  Turnstile,
  Find,

  And,
  Or,
  ExclusiveOr,
  Implies,
  StrictlyImplies,
  Counterfactual,
  // □→, and the bar of O(q | p).
  Would,
  Given,
  Iff,

  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  In,
  NotIn,

  Plus,
  Minus,
  Star,
  Times,
  Slash,
};

constexpr bool is_connective(TokenKind kind) {
  return kind >= TokenKind::And && kind <= TokenKind::Iff;
}
constexpr bool is_relation(TokenKind kind) {
  return kind >= TokenKind::Equal && kind <= TokenKind::NotIn;
}
constexpr bool follows_term(TokenKind kind) {
  return kind >= TokenKind::Equal;
}
constexpr bool is_quantifier(TokenKind kind) {
  return kind == TokenKind::Forall || kind == TokenKind::Exists;
}
constexpr bool is_name(TokenKind kind) {
  return kind == TokenKind::Name || kind == TokenKind::Quoted;
}
constexpr bool can_name_box(TokenKind kind) {
  return is_name(kind) || kind == TokenKind::Number;
}
constexpr bool is_prefix(TokenKind kind) {
  return kind >= TokenKind::Not && kind <= TokenKind::Exists;
}
constexpr bool starts_operand(TokenKind kind) {
  return (kind >= TokenKind::Unknown && kind <= TokenKind::OpenList) || is_prefix(kind);
}
constexpr bool ends_operand(TokenKind kind) {
  return (kind >= TokenKind::Unknown && kind <= TokenKind::False) || kind == TokenKind::Close ||
         kind == TokenKind::CloseList;
}
// Whether no term can hold it.
constexpr bool belongs_in_formula(TokenKind kind) {
  return is_connective(kind) || is_relation(kind) || is_prefix(kind) || kind == TokenKind::True ||
         kind == TokenKind::False;
}

struct Token {
  TokenKind kind = TokenKind::End;
  Range range;
  // For an opening bracket, how many tokens later it closes. 0 if it never does.
  std::uint32_t reach = 0;
};

// The first token at or after `offset` on its line. At the line's end or a `;` it is End, and
// covers that character.
Token token_at(const Text& text, std::size_t offset);

// What a Name or a Quoted token names.
std::string name_in(const Text& text, const Token& token);

// Whether it is a raised dot, which multiplies numbers and joins formulas.
inline bool is_raised_dot(std::string_view written) {
  return written == "·" || written == "⋅" || written == "\\cdot";
}

// Keywords that philosophers also use as predicates, as in Exists(pegasus).
bool is_name_when_applied(std::string_view word);

// Whether `name` is read as one Name token with that name.
bool is_bare_name(std::string_view name);

}  // namespace gnomon
