// The truth table of a problem that has a few sentence letters, and nothing else.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "logic/problem.hpp"

namespace gnomon {

constexpr std::string_view kWhatHasTable =
    "A truth table is for up to six sentence letters and 200 connectives, and nothing else.";

struct TruthTable {
  struct Column {
    Expr part;
    // A bit for each row.
    std::uint64_t values;
    // The columns of its formula that have its sides. A side that is a letter has none.
    std::vector<std::size_t> sources = {};

    bool at(std::size_t row) const { return (values >> row & 1) != 0; }
  };
  struct Formula {
    // One for each connective, from left to right. A lone letter has its own.
    std::vector<Column> columns;
    std::size_t main = 0;

    const Column& whole() const { return columns[main]; }
  };

  // In alphabetical order. All are true in the first row, and the last changes fastest.
  std::vector<Column> letters;
  // The assumptions, then the goal.
  std::vector<Formula> formulas;

  std::size_t rows() const { return std::size_t{1} << letters.size(); }
  Column column_of(const Store& store, Expr part) const;
  // Whether the assumptions are true there, and the goal is false.
  bool refutes(std::size_t row) const;
  // "valid" and "invalid"; for a lone formula "tautology", "contradiction" and "contingent".
  std::vector<std::string> verdicts() const;
  std::string verdict() const;
};

std::optional<TruthTable> truth_table_of(const Problem& problem);

}  // namespace gnomon
