#include "report/class_table.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "report/english/fitch.hpp"
#include "report/english/marks.hpp"
#include "report/json/fields.hpp"
#include "report/json/marks.hpp"
#include "report/json/object.hpp"
#include "report/json/statements.hpp"
#include "text/deduction/reasons.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

// The first row has the headings.
using Grid = std::vector<std::vector<std::string>>;

std::size_t count_correct(const ClassRow& row) {
  return std::count_if(row.cells.begin(), row.cells.end(),
                       [](const std::optional<ClassCell>& cell) {
                         return cell && cell->mark == MarkStatus::Correct;
                       });
}

double points_of(const ClassRow& row) {
  double points = 0;
  for (const std::optional<ClassCell>& cell : row.cells) {
    points += cell ? cell->points : 0;
  }
  return points;
}

Grid grid_of(const ClassTable& table) {
  Grid grid = {{"Student", "File"}};
  grid[0].insert(grid[0].end(), table.columns.begin(), table.columns.end());
  grid[0].emplace_back("Correct");
  if (table.has_points) {
    grid[0].emplace_back("Points");
  }
  grid[0].emplace_back("Note");
  for (const ClassRow& row : table.rows) {
    std::vector<std::string>& cells = grid.emplace_back(std::vector{row.student, row.hand_in.file});
    for (const std::optional<ClassCell>& cell : row.cells) {
      cells.emplace_back(cell ? name_of(cell->mark) : "");
    }
    cells.push_back(std::to_string(count_correct(row)));
    if (table.has_points) {
      cells.push_back(points_text(points_of(row)));
    }
    cells.push_back(joined(row.hand_in.notes, " "));
  }
  return grid;
}

Json write_row(const ClassRow& row) {
  const HandIn& hand_in = row.hand_in;
  Json json = object_of({{"student", row.student},
                         {"file", hand_in.file},
                         {"correct", count_correct(row)},
                         {"points", write_points(points_of(row))},
                         {"notes", hand_in.notes}});
  json["cells"] = mapped(row.cells, [](const std::optional<ClassCell>& cell) {
    return cell ? object_of({{"status", name_of(cell->mark)}, {"exercise", cell->exercise}})
                : Json();
  });
  if (hand_in.workspace) {
    json["state"] = hand_in.state;
  } else if (hand_in.fault.empty()) {
    json["text"] = hand_in.text;
  }
  return json;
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

std::string class_text(const ClassTable& marks) {
  const Grid table = grid_of(marks);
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

std::string class_csv(const ClassTable& marks) {
  const Grid table = grid_of(marks);
  // Without a byte-order mark, Excel does not take it for UTF-8.
  std::string text = "\xEF\xBB\xBF";
  for (const std::vector<std::string>& row : table) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      const bool is_score =
          &row != table.data() && column >= 2 + marks.columns.size() && column + 1 < row.size();
      text += (column > 0 ? "," : "") + csv_cell(row[column], is_score);
    }
    text += "\r\n";
  }
  return text;
}

std::string class_json(const ClassTable& table) {
  Json json = object_of(
      {{"columns", table.columns}, {"csv", class_csv(table)}, {"has_points", table.has_points}});
  json["rows"] = mapped(table.rows, write_row);
  if (table.set) {
    json["set"] = *table.set;
  }
  return one_line(json);
}

std::string workspace_marks_text(const ClassRow& row) {
  const std::string& title = row.hand_in.workspace->title;
  return (title.empty() ? "Workspace" : title) +
         (row.student.empty() ? "" : ", by " + row.student) + ": " +
         std::string(name_of(row.mark)) + "\n";
}

std::string workspace_marks_json(const ClassRow& row) {
  return one_line(object_of({{"format", kResultFormat},
                             {"kind", "workspace"},
                             {"name", row.hand_in.workspace->title},
                             {"student", row.student},
                             {"status", name_of(row.mark)}}));
}

}  // namespace gnomon
