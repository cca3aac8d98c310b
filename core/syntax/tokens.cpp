#include "syntax/tokens.hpp"

#include <algorithm>

#include "syntax/decode.hpp"
#include "syntax/numerals.hpp"

namespace gnomon {
namespace {

struct Spellings {
  TokenKind kind;
  // Each is followed by a space.
  std::string_view all;
};

constexpr Spellings kSigns[] = {
    {TokenKind::Open, "( "},
    {TokenKind::Close, ") "},
    {TokenKind::Comma, ", "},
    {TokenKind::OpenList, "[ "},
    {TokenKind::CloseList, "] "},
    {TokenKind::Dot, ". "},
    {TokenKind::Colon, ": "},
    {TokenKind::True, "⊤ "},
    {TokenKind::False, "⊥ "},
    {TokenKind::Not, "~ ! ¬ ￢ "},
    {TokenKind::Box, "□ ◻ ☐ ⬜ "},
    {TokenKind::Diamond, "<> ◇ ◊ ⋄ ♢ ⬦ "},
    {TokenKind::Forall, "∀ "},
    {TokenKind::Exists, "∃ "},
    {TokenKind::Turnstile, "|= |- ⊢ ⊨ ⊧ ∴ "},
    {TokenKind::And, "& && /\\ ^ ∧ ⋀ "},
    {TokenKind::Or, "| || \\/ ∨ ⋁ "},
    {TokenKind::Implies, "-> --> => ==> → ⟶ ⇒ ⟹ ⊃ ➔ "},
    {TokenKind::Counterfactual, "~> ↪ □→ "},
    {TokenKind::Iff, "<-> <--> <=> <==> ↔ ⟷ ⇔ ⟺ ≡ "},
    {TokenKind::Equal, "= == "},
    {TokenKind::NotEqual, "!= /= ≠ "},
    {TokenKind::Less, "< "},
    {TokenKind::LessEqual, "<= ≤ ⩽ ≦ "},
    {TokenKind::Greater, "> "},
    {TokenKind::GreaterEqual, ">= ≥ ⩾ ≧ "},
    {TokenKind::In, "∈ "},
    {TokenKind::NotIn, "∉ "},
    {TokenKind::Plus, "+ "},
    {TokenKind::Minus, "- "},
    {TokenKind::Star, "* ^* ^{*} "},
    {TokenKind::Times, "× · ⋅ "},
    {TokenKind::Slash, "/ ÷ "},
};

constexpr Spellings kWords[] = {
    {TokenKind::True, "true "},       {TokenKind::False, "false "},
    {TokenKind::Not, "not "},         {TokenKind::Forall, "forall "},
    {TokenKind::Exists, "exists "},   {TokenKind::And, "and "},
    {TokenKind::Or, "or "},           {TokenKind::Iff, "iff "},
    {TokenKind::Implies, "implies "},
};

// LaTeX's, after a backslash. The words above are read there too.
constexpr Spellings kCommands[] = {
    {TokenKind::True, "top "},
    {TokenKind::False, "bot "},
    {TokenKind::Not, "neg lnot sim "},
    {TokenKind::Box, "box square "},
    {TokenKind::Diamond, "diamond lozenge "},
    {TokenKind::Turnstile, "vdash models therefore "},
    {TokenKind::And, "land wedge "},
    {TokenKind::Or, "lor vee "},
    {TokenKind::Implies, "to rightarrow longrightarrow supset "},
    {TokenKind::Counterfactual, "hookrightarrow boxright "},
    {TokenKind::Iff, "leftrightarrow longleftrightarrow equiv "},
    {TokenKind::NotEqual, "ne neq "},
    {TokenKind::Less, "lt "},
    {TokenKind::LessEqual, "le leq "},
    {TokenKind::Greater, "gt "},
    {TokenKind::GreaterEqual, "ge geq "},
    {TokenKind::In, "in "},
    {TokenKind::NotIn, "notin "},
    {TokenKind::Times, "cdot times "},
    {TokenKind::Slash, "div "},
    {TokenKind::Colon, "colon "},
    {TokenKind::Name,
     "mathit mathbf mathrm mathsf mathtt mathcal text textit textbf operatorname "},
};
constexpr std::string_view kSpacingCommands = "left right big bigl bigr quad qquad ";

// Takes the first of the spellings in `all`.
std::string_view take_spelling(std::string_view& all) {
  std::size_t length = 1;
  while (all[length] != ' ') {
    ++length;
  }
  const std::string_view spelling = all.substr(0, length);
  all.remove_prefix(length + 1);
  return spelling;
}

bool is_among(std::string_view word, std::string_view all) {
  while (!all.empty()) {
    if (same_word(word, take_spelling(all))) {
      return true;
    }
  }
  return false;
}

TokenKind kind_of_word(std::string_view word, std::span<const Spellings> table,
                       TokenKind otherwise) {
  for (const Spellings& row : table) {
    if (word.size() < row.all.size() && is_among(word, row.all)) {
      return row.kind;
    }
  }
  return otherwise;
}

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

// The length of the space, the comment or the LaTeX spacing that `rest` starts with.
std::size_t length_of_blank(std::string_view rest) {
  if (rest[0] == '#' || rest[0] == '%' || rest.starts_with("//")) {
    return std::min(rest.find('\n'), rest.size());
  }
  if (rest[0] != '\\') {
    return (is_space(rest[0]) && rest[0] != '\n') || rest[0] == '$' ? 1 : 0;
  }
  if (rest.size() > 1 && std::string_view(",;:! \\()[]").find(rest[1]) != std::string_view::npos) {
    return 2;
  }
  const std::size_t end = end_of_letters(rest, 1);
  return is_among(rest.substr(1, end - 1), kSpacingCommands) ? end : 0;
}

Token command_at(std::string_view text, std::size_t offset) {
  const std::size_t end = end_of_letters(text, offset + 1);
  const std::string_view word = text.substr(offset + 1, end - offset - 1);
  const TokenKind kind =
      kind_of_word(word, kCommands, kind_of_word(word, kWords, TokenKind::Unknown));
  if (kind != TokenKind::Name) {
    return {kind, range_of(offset, end)};
  }
  const std::size_t close = end_of_braces(text, end);
  return {close > end ? kind : TokenKind::Unknown, range_of(offset, close)};
}

Token sign_at(std::string_view text, std::size_t offset) {
  const std::string_view rest = text.substr(offset);
  TokenKind kind = TokenKind::Unknown;
  std::size_t longest = 0;
  for (const Spellings& row : kSigns) {
    for (std::string_view all = row.all; !all.empty();) {
      const std::string_view sign = take_spelling(all);
      if (sign.size() > longest && sign[0] == rest[0] && rest.starts_with(sign)) {
        kind = row.kind;
        longest = sign.size();
      }
    }
    // The first rows are the commonest signs, and the start of no other.
    if (longest > 0 && kind >= TokenKind::Open && kind <= TokenKind::Colon) {
      break;
    }
  }
  if (longest == 0) {
    next_code_point(rest, longest);
  }
  return {kind, range_of(offset, offset + longest)};
}

}  // namespace

Token token_at(const Text& source, std::size_t offset) {
  const std::string_view text = source.folded();
  for (std::size_t blank = 1; blank > 0 && offset < text.size(); offset += blank) {
    blank = length_of_blank(text.substr(offset));
  }
  if (offset == text.size() || text[offset] == '\n' || text[offset] == ';') {
    return {TokenKind::End, range_of(offset, std::min(offset + 1, text.size()))};
  }
  const char first = text[offset];
  if (first == '"' || first == '\'') {
    const std::size_t end = source.end_of_quotation(offset, false);
    return end == std::string_view::npos
               ? Token{TokenKind::Unknown,
                       range_of(offset, std::min(text.find('\n', offset), text.size()))}
               : Token{TokenKind::Quoted, range_of(offset, end)};
  }
  if (is_digit(first)) {
    return {TokenKind::Number, range_of(offset, end_of_number(text, offset))};
  }
  if (const std::size_t end = end_of_name(text, offset); end > offset) {
    return {kind_of_word(text.substr(offset, end - offset), kWords, TokenKind::Name),
            range_of(offset, end)};
  }
  const bool is_command = first == '\\' && end_of_letters(text, offset + 1) > offset + 1;
  return is_command ? command_at(text, offset) : sign_at(text, offset);
}

std::string name_in(const Text& text, const Token& token) {
  const std::string_view written = text.folded(token.range);
  if (token.kind == TokenKind::Quoted) {
    return unquote(written);
  }
  const std::size_t open = written.find('{');
  if (open == std::string_view::npos) {
    return std::string(written);
  }
  // "\mathbf{B}" is B, and "t_{1}" is t1.
  std::string name(written.substr(0, written[0] == '\\' ? 0 : open - 1));
  name += written.substr(open + 1);
  return name.erase(name.find('}'), 1);
}

bool is_bare_name(std::string_view name) {
  return !name.empty() && !is_digit(name[0]) && end_of_name(name, 0) == name.size() &&
         name.find('{') == std::string_view::npos &&
         kind_of_word(name, kWords, TokenKind::Name) == TokenKind::Name &&
         fold(name).shifts.empty();
}

}  // namespace gnomon
