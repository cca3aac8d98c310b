// Marks a truth table. A wrong cell is explained by those that it comes from.
#include <algorithm>

#include "teaching/marking.hpp"
#include "text/document.hpp"
#include "text/print/print.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

class TableMarker {
 public:
  TableMarker(const Problem& problem, WrittenTable& written)
      : problem_(problem), store_(*problem.store), written_(written), table_(written.table) {}

  void find_wrong_cells() {
    for (std::size_t row = 0; row < table_.rows(); ++row) {
      for (std::size_t formula = 0; formula < table_.formulas.size(); ++formula) {
        const std::vector<TruthTable::Column>& columns = table_.formulas[formula].columns;
        for (std::size_t column = 0; column < columns.size(); ++column) {
          if (is_first_slip(row, formula, column)) {
            written_.wrong_cells.push_back(
                {row, formula, column, explanation(columns[column].part, row)});
          }
        }
      }
    }
  }

  std::size_t unfinished_rows() const {
    return std::count_if(written_.rows.begin(), written_.rows.end(), [&](const auto& row) {
      for (std::size_t formula = 0; formula < row.size(); ++formula) {
        if (!row[formula][table_.formulas[formula].main]) {
          return true;
        }
      }
      return false;
    });
  }

  std::string against_verdict() const {
    const std::string& said = written_.verdict;
    if (said == "invalid") {
      return "No row has all the premises true and the conclusion false.";
    }
    if (said == "contingent") {
      return "The formula has the same value in every row.";
    }
    std::size_t row = 0;
    while (table_.refutes(row) == (said == "contradiction")) {
      ++row;
    }
    const char* fact = said == "valid"       ? "the premises are true and the conclusion is false."
                       : said == "tautology" ? "the formula is false."
                                             : "the formula is true.";
    return "In the row " + valuation_text(table_, row) + " " + fact;
  }

 private:
  bool is_wrong(std::size_t row, std::size_t formula, std::size_t column) const {
    return written_.rows[row][formula][column] == !table_.formulas[formula].columns[column].at(row);
  }

  // A cell that has a wrong one among its parts may be right by that.
  bool is_first_slip(std::size_t row, std::size_t formula, std::size_t column) const {
    const std::vector<TruthTable::Column>& columns = table_.formulas[formula].columns;
    if (!is_wrong(row, formula, column)) {
      return false;
    }
    for (const std::size_t source : columns[column].sources) {
      if (is_wrong(row, formula, source)) {
        return false;
      }
    }
    return true;
  }

  std::string stated(Expr part, std::size_t row) const {
    constexpr std::size_t kLongest = 80;
    return print(problem_, part, {.longest = kLongest}) +
           (table_.column_of(store_, part).at(row) ? " is true" : " is false");
  }

  std::string explanation(Expr part, std::size_t row) const {
    const auto sources = mapped(store_.args(part), [&](Expr each) { return stated(each, row); });
    return "In the row " + valuation_text(table_, row) + ", " +
           (sources.empty() ? "" : listed(sources) + ", so ") + stated(part, row) + ".";
  }

  const Problem& problem_;
  const Store& store_;
  WrittenTable& written_;
  const TruthTable& table_;
};

}  // namespace

Marking mark_table(Problem problem, std::string_view answer, Feedback feedback) {
  std::optional<TruthTable> table = truth_table_of(problem);
  if (!table && problem.errors.empty()) {
    problem.errors.push_back({problem.goal_span, std::string(kWhatHasTable)});
  }
  Marking marking = marking_of(std::move(problem));
  if (!table) {
    return marking;
  }
  const Problem& own = marking.written.problem;
  WrittenTable& written = marking.table.emplace(read_table(own, std::move(*table), answer));
  if (is_blank(answer)) {
    return marking.as(MarkStatus::Blank, "The table is empty so far.");
  }
  if (written.fault) {
    return marking.as(MarkStatus::Faulty, *written.fault);
  }
  if (feedback == Feedback::Off) {
    return marking.withheld();
  }
  TableMarker marker(own, written);
  marker.find_wrong_cells();
  if (const std::size_t wrong = written.wrong_cells.size(); wrong > 0) {
    const std::string count = wrong == 1 ? "One cell is" : std::to_string(wrong) + " cells are";
    return marking.as(MarkStatus::Faulty, count + " wrong. " + written.wrong_cells[0].message);
  }
  const std::size_t left = marker.unfinished_rows();
  if (left > 0) {
    const std::string count = left == 1 ? "one row is" : std::to_string(left) + " rows are";
    return marking.as(MarkStatus::Unfinished, "All is right so far, and " + count + " not done.");
  }
  if (written.verdict.empty()) {
    return marking.as(MarkStatus::Unfinished, "The rows are right. Now say which it is: " +
                                                  listed(written.table.verdicts(), kChoices) + ".");
  }
  if (written.verdict != written.table.verdict()) {
    return marking.as(MarkStatus::Faulty, "The rows are right, but " + in_quotes(written.verdict) +
                                              " is not. " + marker.against_verdict());
  }
  return marking.as(MarkStatus::Correct, "The table and its verdict are right.");
}

}  // namespace gnomon
