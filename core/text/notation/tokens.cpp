#include "text/notation/tokens.hpp"

#include <algorithm>

#include "text/notation/spellings.hpp"
#include "text/numerals.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon {
namespace {

std::size_t end_of_letters(std::string_view text, std::size_t offset) {
  while (offset < text.size() && is_lower(to_lower(text[offset]))) {
    ++offset;
  }
  return offset;
}

// Just past the "{name}" at `offset`. It is `offset` if there is none.
std::size_t end_of_braces(std::string_view text, std::size_t offset) {
  if (!text.substr(offset).starts_with('{')) {
    return offset;
  }
  const std::size_t close = end_of_word(text, offset + 1);
  return close > offset + 1 && text.substr(close).starts_with('}') ? close + 1 : offset;
}

// A name may start with a question mark, and end with a LaTeX subscript and primes.
std::size_t end_of_name(std::string_view text, std::size_t offset) {
  const std::size_t start = offset + (text[offset] == '?' ? 1 : 0);
  std::size_t end = end_of_word(text, start);
  if (end == start) {
    return offset;
  }
  end = text[end - 1] == '_' ? end_of_braces(text, end) : end;
  return std::min(text.find_first_not_of('\'', end), text.size());
}

// The length of the space or the LaTeX spacing that `rest` starts with.
std::size_t length_of_blank(std::string_view rest) {
  if (rest[0] != '\\') {
    return (is_space(rest[0]) && rest[0] != '\n') || rest[0] == '$' ? 1 : 0;
  }
  if (rest.size() > 1 && std::string_view(",;:! \\()[]").find(rest[1]) != std::string_view::npos) {
    return 2;
  }
  const std::size_t end = end_of_letters(rest, 1);
  return is_spacing_command(rest.substr(1, end - 1)) ? end : 0;
}

Token command_at(std::string_view text, std::size_t offset) {
  const std::size_t end = end_of_letters(text, offset + 1);
  const std::string_view word = text.substr(offset + 1, end - offset - 1);
  const TokenKind kind = kind_of_command(word);
  if (kind == TokenKind::Unknown && !greek_letter_of(word).empty()) {
    return {TokenKind::Name,
            range_of(offset, text.substr(end).starts_with('_') ? end_of_name(text, end) : end)};
  }
  if (kind != TokenKind::Name) {
    return {kind, range_of(offset, end)};
  }
  const std::size_t close = end_of_braces(text, end);
  return {close > end ? kind : TokenKind::Unknown, range_of(offset, close)};
}

// As in "l = []-> p".
bool is_list_before_arrow(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, text.substr(0, offset).find_last_not_of(' ') + 1);
  return text[offset] == '[' && (before.ends_with('=') || before.ends_with("≠") ||
                                 before.ends_with("∈") || before.ends_with(" in"));
}

Token sign_at(std::string_view text, std::size_t offset) {
  const Spelling sign = sign_starting(text.substr(offset));
  if (sign.kind == TokenKind::Would && is_list_before_arrow(text, offset)) {
    return {TokenKind::OpenList, range_of(offset, offset + 1)};
  }
  std::size_t end = offset + sign.text.size();
  if (sign.text.empty()) {
    next_code_point(text, end);
  }
  return {sign.kind, range_of(offset, end)};
}

// Between statements a semicolon parts them. At the start of a line it opens a comment, as in Lisp.
bool starts_comment(std::string_view text, std::size_t offset) {
  if (text[offset] != ';') {
    return text[offset] == '#' || text[offset] == '%' ||
           (text[offset] == '/' && text.substr(offset).starts_with("//"));
  }
  const std::size_t before = text.substr(0, offset).find_last_not_of(" \t");
  return before == std::string_view::npos || text[before] == '\n';
}

std::size_t skip_blanks(std::string_view text, std::size_t offset) {
  for (std::size_t blank = 1; blank > 0 && offset < text.size(); offset += blank) {
    if (starts_comment(text, offset)) {
      return std::min(text.find('\n', offset), text.size());
    }
    blank = length_of_blank(text.substr(offset));
  }
  return offset;
}

// "t_1" is how LaTeX spells the moment t1.
bool is_subscripted_moment(std::string_view name) {
  return name.size() > 2 && name.starts_with("t_") &&
         std::all_of(name.begin() + 2, name.end(), is_digit);
}

}  // namespace

Token token_at(const Text& source, std::size_t offset) {
  source.note_progress();
  const std::string_view text = source.folded();
  offset = skip_blanks(text, offset);
  if (offset == text.size() || text[offset] == '\n' || text[offset] == ';') {
    return {TokenKind::End, range_of(offset, std::min(offset + 1, text.size()))};
  }
  const char first = text[offset];
  if (first == '"' || first == '\'') {
    const std::size_t end = source.end_of_quotation(range_of(offset, text.size()), false);
    return end == std::string_view::npos
               ? Token{TokenKind::Unknown,
                       range_of(offset, std::min(text.find('\n', offset), text.size()))}
               : Token{TokenKind::Quoted, range_of(offset, end)};
  }
  if (is_digit(first)) {
    return {TokenKind::Number, range_of(offset, end_of_number(text, offset))};
  }
  if (first == '_' && text.substr(offset).starts_with("_|_")) {
    return sign_at(text, offset);
  }
  // Carnap's ⊥, unless it denies a name such as ?x.
  if (text.substr(offset).starts_with("!?") && end_of_name(text, offset + 1) == offset + 1) {
    return {TokenKind::False, range_of(offset, offset + 2)};
  }
  if (const std::size_t end = end_of_name(text, offset); end > offset) {
    const std::string_view word = text.substr(offset, end - offset);
    const bool is_predicate = text.substr(end).starts_with('(') && is_name_when_applied(word);
    return {is_predicate ? TokenKind::Name : kind_of_word(word), range_of(offset, end)};
  }
  const bool is_command = first == '\\' && end_of_letters(text, offset + 1) > offset + 1;
  return is_command ? command_at(text, offset) : sign_at(text, offset);
}

std::string name_in(const Text& text, const Token& token) {
  const std::string_view written = text.folded(token.range);
  if (token.kind == TokenKind::Quoted) {
    return unquote(written);
  }
  std::string name(written);
  if (name[0] == '\\') {
    // "\phi" is φ, and "\mathbf{B}" is B.
    const std::size_t end = end_of_letters(written, 1);
    name.replace(0, end, greek_letter_of(written.substr(1, end - 1)));
  }
  if (const std::size_t open = name.find('{'); open != std::string::npos) {
    // "x_{1}" is x1.
    name.erase(name.find('}'), 1);
    name.erase(open == 0 ? 0 : open - 1, open == 0 ? 1 : 2);
  }
  return is_subscripted_moment(name) ? name.erase(1, 1) : name;
}

bool is_name_when_applied(std::string_view word) {
  return word == "Exists" || word == "True" || word == "False";
}

bool is_bare_name(std::string_view name) {
  return !name.empty() && !is_digit(name[0]) && end_of_name(name, 0) == name.size() &&
         name.find('{') == std::string_view::npos && kind_of_word(name) == TokenKind::Name &&
         !is_subscripted_moment(name) && fold(name).shifts.empty();
}

}  // namespace gnomon
