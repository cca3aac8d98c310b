#include "text/deduction/rows.hpp"

#include <algorithm>

#include "text/deduction/books.hpp"
#include "text/notation/layout.hpp"
#include "text/notation/spellings.hpp"
#include "text/read.hpp"

namespace gnomon {
namespace {

// What stands before the formula.
struct Margin {
  std::optional<std::size_t> number;
  std::size_t bars = 0;
  // The column of the formula, and the one just after the number.
  std::size_t column = 0;
  std::size_t end_of_number = 0;
};

// As in "1 + 1 = 2", where the first number is no line's.
bool goes_on_with_term(std::string_view rest) {
  rest = without_outer_space(rest);
  for (const std::string_view sign :
       {"+", "*", "/", "=", "!=", "<", ">", "- ", "≠", "≤", "≥", "×", "∈"}) {
    if (rest.starts_with(sign)) {
      return !rest.starts_with("<>");
    }
  }
  return false;
}

class MarginReader {
 public:
  explicit MarginReader(std::string_view& row) : row_(row) {}

  Margin read() {
    skip_space();
    take_number();
    for (skip_space(); take("|") || take("│") || take("┃"); skip_space()) {
      ++margin_.bars;
    }
    return margin_;
  }

 private:
  bool take(std::string_view sign) {
    if (!row_.starts_with(sign)) {
      return false;
    }
    row_.remove_prefix(sign.size());
    ++margin_.column;
    return true;
  }

  void skip_space() {
    constexpr std::size_t kTab = 4;
    for (; !row_.empty() && is_space(row_.front()); row_.remove_prefix(1)) {
      margin_.column += row_.front() == '\t' ? kTab - margin_.column % kTab : 1;
    }
  }

  void take_number() {
    constexpr std::size_t kMostDigits = 5;
    const std::size_t start = row_.starts_with('(') ? 1 : 0;
    const std::size_t end = std::min(row_.find_first_not_of("0123456789", start), row_.size());
    if (end == start || end > kMostDigits) {
      return;
    }
    const std::string_view rest = row_.substr(end);
    const bool has_stop = (rest.starts_with(')') || (start == 0 && rest.starts_with('.'))) &&
                          (rest.size() == 1 || !is_digit(rest[1]));
    const bool has_gap = start == 0 && (rest.empty() || is_space(rest.front()) ||
                                        rest.starts_with('|') || rest.starts_with("│"));
    const std::size_t length = end + (has_stop ? 1 : 0);
    if ((has_stop || has_gap) && !goes_on_with_term(row_.substr(length))) {
      margin_.number = std::stoul(std::string(row_.substr(start, end - start)));
      row_.remove_prefix(length);
      margin_.end_of_number = margin_.column += length;
    }
  }

  std::string_view& row_;
  Margin margin_;
};

// The line under a supposition, or between two subproofs.
bool is_only_ruled(std::string_view rest) {
  while (!rest.empty()) {
    constexpr std::string_view kBoxDrawing = "\xE2\x94";
    if (rest.starts_with(kBoxDrawing) || rest.starts_with("—")) {
      rest.remove_prefix(std::min<std::size_t>(3, rest.size()));
    } else if (std::string_view("-_+ \t").find(rest.front()) != rest.npos) {
      rest.remove_prefix(1);
    } else {
      return false;
    }
  }
  return true;
}

// Otherwise "P ∧ R" would end in a reason.
bool is_complete(const std::optional<TypedReason>& reason, const Book& book) {
  if (!reason) {
    return false;
  }
  const FitchRuleRow row = book.row(reason->rule);
  return !reason->cited.empty() ||
         (row.subproofs == 0 && (row.lines == 0 || is_theory(reason->rule)));
}

// A proof is told from other text by the rules that all books share.
void split_off_reason(std::string_view rest, ProofRow& row, const Book& book = usual_book()) {
  constexpr std::size_t kLongestReason = 60;
  std::size_t split = rest.rfind(':');
  if (split == rest.npos) {
    split = rest.size() - std::min(rest.size(), kLongestReason);
    while (split < rest.size() &&
           !(is_space(rest[split]) && is_complete(read_reason(rest.substr(split), book), book))) {
      ++split;
    }
  }
  row.formula = without_outer_space(rest.substr(0, split));
  row.typed_reason = without_outer_space(rest.substr(std::min(split + 1, rest.size())));
  row.reason = read_reason(row.typed_reason, book);
}

// Whether the "#" is Carnap's ⊥: it stands where a formula can, in a row that goes on to a rule.
bool is_absurdity(std::string_view row, std::size_t hash) {
  const std::string_view before = without_outer_space(row.substr(0, hash));
  const std::string_view after = without_outer_space(row.substr(hash + 1));
  const TokenKind next = after.empty() ? TokenKind::End : sign_starting(after).kind;
  const bool is_before_sign = is_connective(next) || next == TokenKind::Close ||
                              next == TokenKind::CloseList || next == TokenKind::Colon ||
                              next == TokenKind::Greater || after.starts_with("v ");
  // Without a colon, only a margin tells "3 | #  ~E 1, 2" from a note.
  const bool may_have_reason = row.find(':', hash) != row.npos
                                   ? is_before_sign
                                   : !before.empty() && !after.empty() && is_digit(after.back());
  if (!may_have_reason) {
    return false;
  }
  ProofRow without;
  split_off_reason(before, without);
  ProofRow with;
  split_off_reason(row.substr(0, row.find('#', row.find(':', hash))), with);
  return !without.reason && with.reason && (is_before_sign || with.typed_reason == after);
}

std::string_view without_comment(std::string_view row) {
  // The bound keeps this linear.
  constexpr int kMostAbsurdities = 10;
  std::size_t start = row.find_first_of("#%");
  for (int count = 0; count < kMostAbsurdities && start != row.npos && row[start] == '#' &&
                      is_absurdity(row, start);
       ++count) {
    start = row.find_first_of("#%", start + 1);
  }
  const bool is_quoted = row.find_first_of("\"“") < start && row.find('"', start) != row.npos;
  return is_quoted ? row : row.substr(0, start);
}

// As in "P :PR". A label has its space after the colon.
bool has_colon_of_rule(std::string_view row) {
  const std::size_t colon = row.rfind(':');
  return colon != row.npos && colon > 0 && is_space(row[colon - 1]) && colon + 1 < row.size() &&
         !is_space(row[colon + 1]);
}

class ProofFinder {
 public:
  explicit ProofFinder(const Text& text) : text_(text), rows_(rows_of(text.folded())) {
    constexpr std::size_t kMostRowsAbove = 2000;
    rows_.resize(std::min(rows_.size(), kMostRowsAbove));
    is_ours_ = format_of(text) == Format::Notation;
  }

  std::optional<std::size_t> find() const {
    const std::size_t start = first_line_from(0);
    if (start == rows_.size()) {
      return std::nullopt;
    }
    std::optional<std::size_t> conclusion;
    for (std::size_t row = 0; row < rows_.size() && is_ours_; ++row) {
      if (row == start && conclusion) {
        return first_below(*conclusion, start);
      }
      conclusion = ends_argument(row, start) ? row : conclusion;
    }
    const std::size_t later = conclusion ? first_line_from(*conclusion + 1) : start;
    return later < rows_.size() ? std::optional(later) : std::nullopt;
  }

 private:
  std::optional<Line> line_at(std::string_view row) const {
    const std::size_t begin = row.data() - text_.folded().data();
    return scan_line(text_, range_of(begin, begin + row.size()));
  }

  static bool has_bars(std::string_view row) { return MarginReader(row).read().bars > 0; }

  // `start` is the first row that looks like a line of a proof.
  bool ends_argument(std::size_t row, std::size_t start) const {
    const std::optional<Line> line = line_at(rows_[row]);
    if (!line || (row >= start && (has_bars(rows_[start]) || is_plainly_a_line(rows_[row]) ||
                                   has_colon_of_rule(rows_[row])))) {
      return false;
    }
    // A proof rules a line under its premises too, but does not spell out the word.
    const bool is_under_premises = line->role == Role::Rule && row > start &&
                                   !rows_[start].ends_with("PR") &&
                                   !has_colon_of_rule(rows_[start]) && row + 1 < rows_.size() &&
                                   !is_plainly_a_line(rows_[row + 1]);
    return line->role > Role::Premise || is_under_premises ||
           (line->role == Role::Premise && slash_before_conclusion(line->formulas()));
  }

  // "h: R", "Law -> Order" and "prove List" are no lines, though each ends in the name of a rule.
  bool is_plainly_a_line(std::string_view text) const {
    text = without_outer_space(without_comment(text));
    const bool is_premise = text.ends_with("PR") || text.ends_with("AS");
    const bool is_set_apart = text.find(':') == text.npos &&
                              (text.find("  ") != text.npos || text.find('\t') != text.npos);
    if (!is_premise && !(is_ours_ && (is_set_apart || has_colon_of_rule(text)))) {
      return false;
    }
    ProofRow row;
    split_off_reason(text, row);
    if (!row.reason || row.formula.empty() || value_of(text, "title") || value_of(text, "key")) {
      return false;
    }
    if (has_colon_of_rule(text)) {
      return true;
    }
    const std::string_view gap =
        text.substr(row.formula.size(), row.typed_reason.data() - text.data() - row.formula.size());
    const std::optional<Line> line =
        has_bars(text) || !row.reason->cited.empty() ? std::nullopt : line_at(row.formula);
    const bool is_formula = !line || (line->role == Role::Premise && !line->end.is_unfinished);
    return is_ours_ && is_formula && (is_premise || gap.size() > 1 || gap == "\t") &&
           is_complete(row.reason, usual_book());
  }

  // Only "prove" takes what stands below it. Below another conclusion, a formula is a line of the
  // proof that has no rule yet.
  std::size_t first_below(std::size_t conclusion, std::size_t start) const {
    const auto is_formula = [&](std::size_t row) {
      const std::optional<Line> line = line_at(rows_[row]);
      return line && line->role == Role::Premise;
    };
    const std::size_t begin = rows_[conclusion].data() - text_.folded().data();
    const Line whole =
        *scan_line(text_, range_of(begin, rows_[start].data() - text_.folded().data()));
    const auto is_below = [&](std::size_t row) {
      return rows_[row].data() > text_.folded().data() + whole.range.end;
    };
    const bool has_heading = value_of(without_comment(rows_[start]), "proof") == "";
    while (whole.role != Role::Question && !has_heading && is_below(start - 1) &&
           is_formula(start - 1)) {
      --start;
    }
    return start;
  }

  std::size_t first_line_from(std::size_t first) const {
    const auto is_heading = [](std::string_view row) {
      return value_of(without_comment(row), "proof") == "";
    };
    const auto begin = rows_.begin() + std::ptrdiff_t(first);
    auto start = std::find_if(begin, rows_.end(), is_heading);
    if (start != rows_.end()) {
      return start - rows_.begin();
    }
    start = std::find_if(begin, rows_.end(),
                         [&](std::string_view row) { return is_plainly_a_line(row); });
    // The first lines may have a slip in their rule.
    while (start != rows_.end() && start != begin &&
           has_colon_of_rule(without_comment(start[-1]))) {
      --start;
    }
    return start - rows_.begin();
  }

  const Text& text_;
  std::vector<std::string_view> rows_;
  bool is_ours_;
};

// Gives the number of lines that are level with no supposition, and not with the first line.
std::size_t give_depths(std::vector<ProofRow>& rows, const std::vector<std::size_t>& indents) {
  std::vector<std::size_t> open;
  std::size_t strays = 0;
  const std::size_t base = *std::min_element(indents.begin(), indents.end());
  for (std::size_t position = 0; position < rows.size(); ++position) {
    ProofRow& row = rows[position];
    const std::size_t indent = indents[position];
    row.opens_subproof = row.reason ? row.reason->rule == FitchRule::Supposition
                                    : indent > (open.empty() ? base : open.back());
    while (!open.empty() && open.back() >= indent + (row.opens_subproof ? 0 : 1)) {
      open.pop_back();
    }
    if (row.opens_subproof) {
      open.push_back(indent);
    }
    strays += indent != (open.empty() ? base : open.back()) ? 1 : 0;
    row.depth = open.size();
  }
  return strays;
}

// Numbers may be set in a column of their own, or push their lines along as they grow.
void read_scopes(std::vector<ProofRow>& rows, const std::vector<Margin>& margins) {
  if (std::any_of(margins.begin(), margins.end(),
                  [](const Margin& each) { return each.bars > 0; })) {
    give_depths(rows, mapped(margins, [](const Margin& each) { return each.bars; }));
    return;
  }
  const auto columns = mapped(margins, [](const Margin& each) { return each.column; });
  const auto gaps =
      mapped(margins, [](const Margin& each) { return each.column - each.end_of_number; });
  const std::size_t strays_by_column = give_depths(rows, columns);
  if (give_depths(rows, gaps) >= strays_by_column) {
    give_depths(rows, columns);
  }
}

}  // namespace

std::vector<std::string_view> rows_of(std::string_view text) {
  std::vector<std::string_view> rows;
  while (!text.empty()) {
    const std::size_t length = std::min(text.find('\n'), text.size());
    rows.push_back(text.substr(0, length));
    text.remove_prefix(std::min(length + 1, text.size()));
  }
  return rows;
}

std::optional<std::string_view> value_of(std::string_view row, std::string_view name) {
  const std::size_t colon = row.find(':');
  if (colon == row.npos || !same_word(without_outer_space(row.substr(0, colon)), name)) {
    return std::nullopt;
  }
  return without_outer_space(row.substr(colon + 1));
}

std::optional<std::size_t> start_of_proof(const Text& text) {
  return ProofFinder(text).find();
}

std::vector<ProofRow> proof_rows(std::span<const std::string_view> rows, const Book& book) {
  std::vector<ProofRow> lines;
  std::vector<Margin> margins;
  std::size_t number = 0;
  for (std::size_t position = 0; position < rows.size(); ++position) {
    std::string_view rest = without_comment(rows[position]);
    const Margin margin = MarginReader(rest).read();
    rest = without_outer_space(rest);
    if (is_only_ruled(rest) || value_of(rest, "proof") == "") {
      // Carnap counts the row that parts two subproofs.
      number = margin.number.value_or(number + (rest == "--" && margin.bars == 0 ? 1 : 0));
      continue;
    }
    number = margin.number.value_or(number + 1);
    split_off_reason(rest, lines.emplace_back(ProofRow{.position = position, .number = number}),
                     book);
    margins.push_back(margin);
  }
  if (!lines.empty()) {
    read_scopes(lines, margins);
  }
  return lines;
}

}  // namespace gnomon
