#include "cli/table.hpp"

#include <algorithm>
#include <map>

#include "report/english/fitch.hpp"
#include "text/deduction/reasons.hpp"
#include "text/text.hpp"

namespace gnomon::cli {
namespace {

// A student can edit her copy of a set, so one that differs from most is pointed out.
const Marks* commonest_set(const std::vector<HandIn>& hand_ins) {
  std::map<std::string_view, std::size_t> counts;
  const Marks* commonest = nullptr;
  std::size_t most = 0;
  for (const HandIn& hand_in : hand_ins) {
    const std::size_t count =
        hand_in.marks.is_set ? ++counts[without_outer_space(hand_in.marks.set)] : 0;
    if (count > most) {
      most = count;
      commonest = &hand_in.marks;
    }
  }
  return commonest;
}

std::string note_on(const Marks& marks, const Marks* usual) {
  if (marks.status == "error" && !marks.is_set) {
    return "cannot be read";
  }
  if (usual != nullptr && !marks.is_set) {
    return "no set of exercises: " + marks.status;
  }
  if (usual != nullptr && without_outer_space(marks.set) != without_outer_space(usual->set)) {
    return "its exercises differ from the others'";
  }
  return marks.status == "error" ? "has errors" : "";
}

// A spreadsheet would run =1+1 as a formula, and turn 007 or 1-2 into a number or a date.
std::string csv_cell(const std::string& text, bool is_number) {
  const std::string_view start = without_outer_space(text).substr(0, 1);
  const bool would_be_read =
      !start.empty() && (start.find_first_of("=+-@") == 0 || is_digit(start[0]));
  std::string cell = would_be_read && !is_number ? "\"'" : "\"";
  for (const char letter : text) {
    cell += letter == '"' ? "\"\"" : std::string(1, letter);
  }
  return is_number ? text : cell + "\"";
}

}  // namespace

Table table_of(const std::vector<HandIn>& hand_ins) {
  const Marks* usual = commonest_set(hand_ins);
  const std::size_t count = usual == nullptr ? 1 : usual->exercises.size();
  Table table = {{"Student", "File"}};
  for (std::size_t place = 0; place < count; ++place) {
    const std::string name = usual == nullptr ? "Proof" : usual->exercises[place].name;
    table[0].push_back(name.empty() ? "Exercise " + std::to_string(place + 1) : name);
  }
  table[0].insert(table[0].end(), {"Correct", "Note"});
  for (const auto& [file, marks] : hand_ins) {
    std::vector<std::string> statuses(count, usual == nullptr ? marks.status : "");
    for (std::size_t place = 0; place < std::min(count, marks.exercises.size()); ++place) {
      statuses[place] = marks.exercises[place].status;
    }
    std::vector<std::string>& row = table.emplace_back(std::vector{marks.student, file});
    row.insert(row.end(), statuses.begin(), statuses.end());
    row.push_back(std::to_string(std::count(statuses.begin(), statuses.end(), "correct")));
    row.push_back(note_on(marks, usual));
  }
  return table;
}

std::string aligned(const Table& table) {
  std::vector<std::size_t> widths(table.front().size());
  for (const std::vector<std::string>& row : table) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      widths[column] = std::max(widths[column], width_of(row[column]));
    }
  }
  std::string text;
  for (const std::vector<std::string>& row : table) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      std::string cell = row[column];
      // A name must not move the terminal's cursor.
      std::replace_if(
          cell.begin(), cell.end(), [](char letter) { return letter >= 0 && letter < ' '; }, ' ');
      text += cell + std::string(2 + widths[column] - width_of(cell), ' ');
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string as_csv(const Table& table) {
  std::string text;
  for (const std::vector<std::string>& row : table) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      const bool is_score = &row != table.data() && column + 2 == row.size();
      text += (column > 0 ? "," : "") + csv_cell(row[column], is_score);
    }
    text += "\r\n";
  }
  return text;
}

}  // namespace gnomon::cli
