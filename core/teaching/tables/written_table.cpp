#include "teaching/tables/written_table.hpp"

#include <algorithm>

#include "text/deduction/rows.hpp"
#include "text/print/print.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

using Values = std::vector<std::optional<bool>>;

struct ValueSign {
  std::string_view sign;
  std::optional<bool> value;
};

// A longer sign comes before one that starts it.
constexpr ValueSign kValueSigns[] = {{"true", true}, {"false", false}, {"T", true}, {"F", false},
                                     {"1", true},    {"0", false},     {"⊤", true}, {"⊥", false},
                                     {"_", {}},      {"?", {}}};

std::optional<Values> values_in(std::string_view text) {
  Values values;
  while (!text.empty()) {
    if (is_space(text.front()) || text.front() == ',') {
      text.remove_prefix(1);
      continue;
    }
    const auto* found =
        std::find_if(std::begin(kValueSigns), std::end(kValueSigns), [&](const ValueSign& each) {
          return same_word(text.substr(0, each.sign.size()), each.sign);
        });
    if (found == std::end(kValueSigns)) {
      return std::nullopt;
    }
    values.push_back(found->value);
    text.remove_prefix(found->sign.size());
  }
  return values;
}

// A spreadsheet parts cells with tabs, and Markdown puts a bar at each end.
std::vector<std::string> groups_in(std::string_view row) {
  const bool has_bars = row.find('|') != row.npos || row.find("│") != row.npos;
  std::vector<std::string> groups;
  for (const std::string_view between : parts_of(row, has_bars ? "|" : "\t")) {
    for (const std::string_view group : parts_of(between, "│")) {
      groups.emplace_back(group);
    }
  }
  if (groups.size() > 2 && groups.front().empty() && groups.back().empty()) {
    groups = {groups.begin() + 1, groups.end() - 1};
  }
  return groups;
}

class TableReader {
 public:
  TableReader(const Problem& problem, WrittenTable& written)
      : problem_(problem), written_(written), table_(written.table), is_given_(table_.rows()) {
    for (const TruthTable::Column& letter : table_.letters) {
      letters_.push_back(print(problem, letter.part));
    }
  }

  std::optional<std::string> read_row(std::string_view row) {
    if (read_verdict(row)) {
      return std::nullopt;
    }
    std::vector<std::string> groups = groups_in(row);
    // Each letter may have a cell of its own.
    const std::size_t count = table_.formulas.size();
    if (groups.size() == letters_.size() + count && !letters_.empty()) {
      const auto end = groups.begin() + std::ptrdiff_t(letters_.size());
      groups.front() = joined({groups.begin(), end}, " ");
      groups.erase(groups.begin() + 1, end);
    }
    if (std::exchange(is_first_, false) && is_heading(groups)) {
      return std::nullopt;
    }
    const std::optional<Values> valuation = values_in(groups.front());
    if (!valuation || valuation->size() != letters_.size() || groups.size() > count + 1 ||
        std::count(valuation->begin(), valuation->end(), std::nullopt) > 0) {
      return "A row has T or F for " + listed(letters_) +
             ", in that order, and then a bar before " +
             (count == 1 ? "the formula" : "each of the " + std::to_string(count) + " formulas") +
             ". The last row is " + listed(table_.verdicts(), kChoices) + ".";
    }
    std::size_t position = 0;
    for (const std::optional<bool>& value : *valuation) {
      position = 2 * position + (value == true ? 0 : 1);
    }
    if (is_given_[position]) {
      return "An earlier row is for " + valuation_text(table_, position) + " too.";
    }
    is_given_[position] = true;
    for (std::size_t formula = 0; formula + 1 < groups.size(); ++formula) {
      if (std::optional<std::string> fault = read_cells(groups[formula + 1], position, formula)) {
        return fault;
      }
    }
    return std::nullopt;
  }

 private:
  bool read_verdict(std::string_view row) {
    row = row.substr(0, row.find_last_not_of('.') + 1);
    const std::vector<std::string> verdicts = table_.verdicts();
    for (const std::string& verdict : verdicts) {
      if (same_word(row, verdict) || (same_word(row, "valid") && &verdict == verdicts.data())) {
        written_.verdict = verdict;
        return true;
      }
    }
    return false;
  }

  // T and F may be letters, and then the formulas tell.
  bool is_heading(const std::vector<std::string>& groups) const {
    std::string letters = groups.front();
    std::erase_if(letters, is_space);
    const auto has_values = [](const std::string& group) { return values_in(group).has_value(); };
    return letters == joined(letters_, "") &&
           !std::all_of(groups.begin(), groups.end(), has_values);
  }

  std::optional<std::string> read_cells(std::string_view text, std::size_t row,
                                        std::size_t position) {
    const TruthTable::Formula& formula = table_.formulas[position];
    Values& cells = written_.rows[row][position];
    const std::optional<Values> values = values_in(text);
    if (!values) {
      return in_quotes(text) + " is not made of T and F.";
    }
    if (values->size() == cells.size()) {
      cells = *values;
    } else if (values->size() == 1) {
      cells[formula.main] = values->front();
    } else if (!values->empty()) {
      const std::string others =
          ", or one for each of its " + std::to_string(cells.size()) + " connectives";
      return print(problem_, formula.whole().part) + " takes one value" +
             (cells.size() > 1 ? others : "") + ", and has " + std::to_string(values->size()) + ".";
    }
    return std::nullopt;
  }

  const Problem& problem_;
  WrittenTable& written_;
  const TruthTable& table_;
  std::vector<std::string> letters_;
  std::vector<bool> is_given_;
  bool is_first_ = true;
};

}  // namespace

WrittenTable read_table(const Problem& problem, TruthTable table, std::string_view text) {
  WrittenTable written{std::move(table)};
  const WrittenTable::Row blank = mapped(
      written.table.formulas, [](const auto& formula) { return Values(formula.columns.size()); });
  written.rows.assign(written.table.rows(), blank);
  TableReader reader(problem, written);
  const Text folded{std::string(text)};
  for (const std::string_view whole : rows_of(folded.folded())) {
    const std::string_view row = without_outer_space(whole.substr(0, whole.find_first_of("#%")));
    const bool is_ruled = row.find_first_not_of("-=+|: \t") == row.npos || row.starts_with("─");
    const std::optional<std::string> fault = is_ruled ? std::nullopt : reader.read_row(row);
    if (fault && !written.fault) {
      written.fault = "The row " + in_quotes(row) + " cannot be read. " + *fault;
    }
  }
  return written;
}

std::string valuation_text(const TruthTable& table, std::size_t row) {
  const auto value_of_letter = [&](const TruthTable::Column& letter) -> std::string {
    return letter.at(row) ? "T" : "F";
  };
  return joined(mapped(table.letters, value_of_letter), " ");
}

}  // namespace gnomon
