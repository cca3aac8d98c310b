#include "text/ethics/spelling.hpp"

#include <algorithm>

#include "text/letters.hpp"
#include "text/names.hpp"

namespace gnomon::ethics {
namespace {

constexpr std::size_t kLongestName = 40;

// Keys added, dropped, changed or swapped, whatever their case.
std::size_t keys_apart(std::string_view one, std::string_view other) {
  std::size_t table[kLongestName + 1][kLongestName + 1];
  const auto same = [&](std::size_t row, std::size_t column) {
    return to_lower(one[row - 1]) == to_lower(other[column - 1]);
  };
  for (std::size_t row = 0; row <= one.size(); ++row) {
    for (std::size_t column = 0; column <= other.size(); ++column) {
      std::size_t& cell = table[row][column] = row + column;
      if (row > 0 && column > 0) {
        cell = std::min({table[row - 1][column] + 1, table[row][column - 1] + 1,
                         table[row - 1][column - 1] + (same(row, column) ? 0 : 1)});
      }
      if (row > 1 && column > 1 && same(row, column - 1) && same(row - 1, column)) {
        cell = std::min(cell, table[row - 2][column - 2] + 1);
      }
    }
  }
  return table[one.size()][other.size()];
}

// As "plan1" and "plan12" are, or "planA" and "plan_b".
std::string_view stem_in_series(std::string_view name) {
  const std::size_t length = name.size();
  if (length > 2 && (name[length - 2] == '_' || is_upper(name[length - 1]))) {
    return name.substr(0, length - 1);
  }
  return name.substr(0, name.find_last_not_of("0123456789'") + 1);
}

}  // namespace

Spelling::Spelling(const Text& text, const Traces& traces) : text_(text), traces_(traces) {
  for (const Scanned* statement : traces.statements) {
    for (const Token& token : statement->tokens) {
      if (is_name(token.kind)) {
        ++counts_[name_in(text, token)];
      }
    }
  }
}

std::size_t Spelling::count_of(const std::string& name) const {
  const auto found = counts_.find(name);
  return found == counts_.end() ? 0 : found->second;
}

Miss Spelling::miss_among(const std::string& name, const std::vector<std::string>& candidates) {
  constexpr std::size_t kShortestClose = 3;
  constexpr std::size_t kLettersForEachSlip = 8;
  Miss miss{name};
  std::size_t least = kLongestName;
  for (const std::string& other : candidates) {
    const std::size_t length = std::max(name.size(), other.size());
    if (other == name || other.empty() || name.empty() || length > kLongestName ||
        comparisons_left_ == 0) {
      continue;
    }
    --comparisons_left_;
    const std::size_t apart = keys_apart(name, other);
    const bool is_alike = 2 * apart <= length || (apart < length && name[0] == other[0]);
    if (is_alike && apart < least) {
      least = apart;
      miss.meant = other;
      miss.is_close = length >= kShortestClose && apart <= 1 + length / kLettersForEachSlip &&
                      stem_in_series(name) != stem_in_series(other);
    }
  }
  return miss;
}

const Scanned* Spelling::statement_at(Span span) const {
  const auto is_before = [&](const Scanned* statement) {
    const Span own = text_.span(statement->whole().range());
    return std::pair(own.end_line, own.end_column) <= std::pair(span.line, span.column);
  };
  const std::vector<const Scanned*>& all = traces_.statements;
  const auto found = std::partition_point(all.begin(), all.end(), is_before);
  return found == all.end() ? nullptr : *found;
}

std::optional<Range> Spelling::formula_at(Span span) const {
  const Scanned* statement = statement_at(span);
  return statement == nullptr ? std::nullopt : std::optional(statement->formulas().range());
}

Edit Spelling::insertion(std::uint32_t offset, std::string text) const {
  return {text_.span({offset, offset}), std::move(text)};
}

Fix Spelling::renaming(std::optional<Span> span, const std::string& name,
                       const std::string& other) const {
  Fix fix{"Write " + in_quotes(other) + " for " + in_quotes(name)};
  const Scanned* only = span ? statement_at(*span) : nullptr;
  for (const Scanned* statement : only != nullptr ? std::vector{only} : traces_.statements) {
    for (const Token& token : statement->tokens) {
      if (is_name(token.kind) && name_in(text_, token) == name) {
        fix.edits.push_back({text_.span(token.range), spelling(Kind::Function, other, 0)});
      }
    }
  }
  return fix;
}

// A clause's formula starts after its colon.
std::optional<Fix> Spelling::quantifying(Span span, const std::string& name) const {
  const Scanned* statement = statement_at(span);
  if (statement == nullptr || (!is_one_letter(name) && !traces_.names.variables.contains(name))) {
    return std::nullopt;
  }
  const Statement whole = statement->whole();
  std::size_t start = statement->start;
  if (whole.is_word(0, "judge") || whole.is_word(start, "judge")) {
    return std::nullopt;
  }
  for (std::size_t place = whole.size(); whole.is_word(0, "clause") && place-- > 0;) {
    start = whole.is(place, TokenKind::Colon) ? place + 1 : start;
  }
  const std::string binder = "forall " + name + ".";
  return Fix{"Add " + in_quotes(binder), {insertion(whole[start].range.begin, binder + " ")}};
}

Diagnostic Spelling::diagnostic(Span span, std::string message, const Miss& miss) const {
  if (std::optional<Fix> fix = miss.is_close ? std::nullopt : quantifying(span, miss.name)) {
    return {span,
            message + " If " + in_quotes(miss.name) + " stands for anyone, it needs " +
                in_quotes("forall " + miss.name + ".") + " before it.",
            fix};
  }
  if (miss.meant.empty()) {
    return {span, message};
  }
  // The slip is more likely in the rarer of the two.
  if (miss.is_close && count_of(miss.meant) == 1 && count_of(miss.name) > 1) {
    return {span, message + " Is " + in_quotes(miss.meant) + " a slip for it?",
            renaming(std::nullopt, miss.meant, miss.name)};
  }
  return {span, message + " Did you mean " + in_quotes(miss.meant) + "?",
          renaming(span, miss.name, miss.meant)};
}

}  // namespace gnomon::ethics
