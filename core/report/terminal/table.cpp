// A truth table for the terminal, with each value under its connective.
#include "evidence/truth_table.hpp"
#include "report/english/fitch.hpp"
#include "report/terminal/terminal.hpp"
#include "text/print/print.hpp"

namespace gnomon {
namespace {

// As wide as the piece, with the mark under its first sign.
std::string under(const std::string& piece, const char* mark) {
  const std::size_t indent = piece.find_first_not_of(' ');
  return std::string(indent, ' ') + mark + std::string(width_of(piece) - indent - 1, ' ');
}

}  // namespace

std::string table_text(const Problem& problem) {
  const std::optional<TruthTable> table = truth_table_of(problem);
  if (!table) {
    return std::string(kWhatHasTable) + "\n";
  }
  // The heading, the rows, and the marks of the main connectives.
  std::vector<std::string> lines(table->rows() + 2, "  ");
  const auto add_text = [&](const std::string& text, const std::string& beneath) {
    for (std::string& line : lines) {
      line += &line == lines.data() ? text : beneath;
    }
  };
  const auto add_column = [&](const std::string& piece, const TruthTable::Column& column,
                              bool is_main) {
    lines.front() += piece;
    for (std::size_t row = 0; row < table->rows(); ++row) {
      lines[row + 1] += under(piece, column.at(row) ? "T" : "F");
    }
    lines.back() += under(piece, is_main ? "↑" : " ");
  };
  for (const TruthTable::Column& letter : table->letters) {
    add_column(print(problem, letter.part) + " ", letter, false);
  }
  for (const TruthTable::Formula& formula : table->formulas) {
    add_text("│ ", "│ ");
    const auto pieces = print_in_pieces(problem, formula.whole().part, Style::Math);
    for (std::size_t place = 0; place < pieces.size(); ++place) {
      if (place % 2 == 0) {
        add_text(pieces[place], std::string(width_of(pieces[place]), ' '));
      } else {
        add_column(pieces[place], formula.columns[place / 2], place / 2 == formula.main);
      }
    }
    add_text(" ", " ");
  }
  std::string text = "Truth table: " + table->verdict() + "\n";
  for (std::size_t line = 0; line < lines.size(); ++line) {
    const bool refutes = line > 0 && line <= table->rows() && table->refutes(line - 1);
    lines[line] += refutes ? " ← refutes it" : "";
    text += lines[line].substr(0, lines[line].find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

}  // namespace gnomon
