// A truth table as a student has filled it in. docs/exercises.md has the format.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "evidence/truth_table.hpp"

namespace gnomon {

struct WrittenTable {
  // For each formula, a value or a blank in each of its columns.
  using Row = std::vector<std::vector<std::optional<bool>>>;

  struct WrongCell {
    std::size_t row;
    std::size_t formula;
    std::size_t column;
    std::string message;
  };

  TruthTable table;
  // In the order of the table, whatever hers was.
  std::vector<Row> rows;
  // One of table.verdicts(), or empty.
  std::string verdict;
  // Why the first row that cannot be read cannot.
  std::optional<std::string> fault;
  // Without those that only follow from another.
  std::vector<WrongCell> wrong_cells;
};

WrittenTable read_table(const Problem& problem, TruthTable table, std::string_view text);

// The letters' values in a row, as in "T F".
std::string valuation_text(const TruthTable& table, std::size_t row);

}  // namespace gnomon
