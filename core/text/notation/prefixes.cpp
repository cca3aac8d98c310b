#include "text/notation/prefixes.hpp"

#include <algorithm>

#include "text/letters.hpp"

namespace gnomon {
namespace {

// The length of the "Ax" or "Ey" that `rest` starts with. In AvB, the v is a connective.
std::size_t length_of_lettered_quantifier(std::string_view rest) {
  if (rest.size() < 2 || (rest[0] != 'A' && rest[0] != 'E')) {
    return 0;
  }
  const std::string_view variable = rest.substr(1, length_of_letter(rest.substr(1)));
  return is_letter_of(variable, "uwxyz") ? 1 + variable.size() : 0;
}

bool is_mentioned_soon(const Statement& statement, std::size_t place, std::string_view variable) {
  constexpr std::size_t kFarthest = 24;
  for (std::size_t ahead = 1; ahead <= kFarthest; ++ahead) {
    const std::string_view word = statement.word(place + ahead);
    const std::vector<std::string_view> letters = atom_letters(word);
    if (word == variable || std::count(letters.begin(), letters.end(), variable) > 0) {
      return true;
    }
  }
  return false;
}

bool is_subscript(const Text& text, std::size_t offset) {
  const std::string_view written = text.written(range_of(offset, offset + 1));
  constexpr std::string_view kSubscripts = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
  return written.size() > 1 && kSubscripts.find(written) != std::string_view::npos;
}

bool starts_attitude(std::string_view rest) {
  return rest.starts_with("K_") || rest.starts_with("B_");
}

bool may_be_content(std::string_view rest) {
  return is_sentence_letter(rest) || starts_with_predicate_letter(rest);
}

}  // namespace

bool is_sentence_letter(std::string_view name) {
  return is_letter_of(name, "pqrs") || name == "φ" || name == "ψ";
}

bool has_formula_at(const Statement& statement, std::size_t place) {
  if (!statement.is(place, TokenKind::Open)) {
    return statement.has_operand_at(place);
  }
  return statement.holds_formula(place) || statement.has_bare_binder_at(place);
}

Prefix lettered_quantifier_at(const Statement& statement, std::size_t place, std::size_t start) {
  std::string_view rest = statement.word(place).substr(start);
  const std::size_t length = length_of_lettered_quantifier(rest);
  if (length == 0) {
    return {};
  }
  const std::string_view variable = rest.substr(1, length - 1);
  while (const std::size_t next = length_of_lettered_quantifier(rest)) {
    rest.remove_prefix(next);
  }
  if (statement.binds(variable) || (!rest.empty() && !starts_with_predicate_letter(rest))) {
    return {};
  }
  if (!rest.empty()) {
    const bool is_mentioned = rest.find(variable, 1) != std::string_view::npos ||
                              is_mentioned_soon(statement, place, variable);
    return {is_mentioned ? length : 0};
  }
  const bool is_bracketed = statement.is(place - 1, TokenKind::Open) &&
                            statement.is(place + 1, TokenKind::Close) &&
                            statement.has_operand_at(place + 2);
  if (!is_mentioned_soon(statement, place, variable)) {
    return {};
  }
  if (is_bracketed || has_formula_at(statement, place + 1)) {
    return {length, true};
  }
  const bool holds_atom = statement.is(place + 1, TokenKind::Open) &&
                          starts_with_predicate_letter(statement.word(place + 2));
  return {holds_atom ? length : 0};
}

Prefix attitude_at(const Statement& statement, std::size_t place, std::size_t start) {
  const std::string_view word = statement.word(place).substr(start);
  if (word.size() < 2 || (word[0] != 'K' && word[0] != 'B')) {
    return {};
  }
  const std::size_t offset = statement[place].range.begin + start;
  std::size_t length = 1;
  while (length < word.size() && is_subscript(statement.text(), offset + length)) {
    ++length;
  }
  // A subscript that is a number may just tell predicates apart.
  const bool is_lowered_name = length > 1 && !is_digit(word[1]);
  if (length == 1) {
    if (word[1] != '_' || word.size() == 2) {
      return {};
    }
    length = 3;
  }
  const std::string_view rest = word.substr(length);
  const bool is_applied = statement.is(place + 1, TokenKind::Open) && statement.touches_next(place);
  const bool has_content = has_formula_at(statement, place + 1) ||
                           (statement.is(place + 1, TokenKind::Open) && !is_applied);
  if (starts_attitude(rest) || (is_lowered_name && may_be_content(rest))) {
    return {length, true};
  }
  if (has_content && (rest.empty() || word[1] == '_')) {
    return {word.size(), true};
  }
  if (may_be_content(rest)) {
    return {length};
  }
  const bool has_one_argument = is_applied && statement[place + 1].reach == 2;
  const bool holds_atom = is_applied && may_be_content(statement.word(place + 2)) &&
                          !statement.binds(statement.word(place + 2)) &&
                          (has_one_argument || statement.is(place + 3, TokenKind::Open));
  return holds_atom && (rest.empty() || word[1] == '_') ? Prefix{word.size(), is_lowered_name}
                                                        : Prefix{};
}

}  // namespace gnomon
