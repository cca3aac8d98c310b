#include "report/json/table.hpp"

#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "report/json/fields.hpp"
#include "report/json/object.hpp"
#include "text/print/print.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

Json write_values(const std::vector<TruthTable::Column>& columns, std::size_t row) {
  Json values = Json::array();
  for (const TruthTable::Column& column : columns) {
    values.push_back(column.at(row));
  }
  return values;
}

Json write_headings(const Problem& problem, const TruthTable& table) {
  const auto heading_of = [&](Expr formula) {
    return object_of(
        {{"formula", print(problem, formula)}, {"latex", print(problem, formula, {Style::Latex})}});
  };
  Json json = roomy_object();
  json["letters"] = Json::array();
  for (const TruthTable::Column& letter : table.letters) {
    json["letters"].push_back(heading_of(letter.part));
  }
  for (const TruthTable::Formula& formula : table.formulas) {
    const Expr whole = formula.whole().part;
    Json& own = json["formulas"].emplace_back();
    own["pieces"] = print_in_pieces(problem, whole, Style::Math);
    own["latex"] = print_in_pieces(problem, whole, Style::Latex);
    own["main"] = formula.main;
  }
  return json;
}

Json write_table(const Problem& problem, const TruthTable& table) {
  Json json = write_headings(problem, table);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    Json& own = json["rows"].emplace_back();
    own["letters"] = write_values(table.letters, row);
    for (const TruthTable::Formula& formula : table.formulas) {
      own["values"].push_back(write_values(formula.columns, row));
    }
    own["refutes"] = table.refutes(row);
  }
  json["verdict"] = table.verdict();
  return json;
}

// Where the values that a cell comes from stand: among the letters, or the formula's own columns.
Json write_wrong_cell(const Store& store, const TruthTable& table,
                      const WrittenTable::WrongCell& cell) {
  const TruthTable::Column& column = table.formulas[cell.formula].columns[cell.column];
  const Args parts = store.args(column.part);
  std::vector<std::size_t> letters;
  for (std::size_t letter = 0; letter < table.letters.size(); ++letter) {
    const Expr own = table.letters[letter].part;
    if (own == column.part || std::count(parts.begin(), parts.end(), own) > 0) {
      letters.push_back(letter);
    }
  }
  return object_of({{"row", cell.row},
                    {"formula", cell.formula},
                    {"column", cell.column},
                    {"message", cell.message},
                    {"from_letters", letters},
                    {"from_columns", column.sources}});
}

}  // namespace

void add_table(Json& json, const Problem& problem) {
  if (const std::optional<TruthTable> table = truth_table_of(problem)) {
    json["table"] = write_table(problem, *table);
  } else {
    json["no_table"] = kWhatHasTable;
  }
}

void check_table(const Problem& problem, const Json& result) {
  if (!result.contains("table")) {
    return;
  }
  const std::optional<TruthTable> table = truth_table_of(problem);
  require(table.has_value(), "there is a truth table of a problem that has none");
  Json checked = write_table(problem, *table);
  for (Json& formula : checked["formulas"]) {
    formula.erase("pieces");
  }
  require_shown(checked, result["table"], "the truth table", *problem.dialect);
  for (std::size_t place = 0; place < table->formulas.size(); ++place) {
    const Json& pieces = as_list(member(result["table"]["formulas"][place], "pieces"));
    const std::string text = print(problem, table->formulas[place].whole().part);
    require_said(text, joined(mapped(pieces, as_text), ""), "a formula of the truth table",
                 std::string::npos, *problem.dialect);
  }
}

Json write_grid(const Problem& problem, const WrittenTable& written) {
  const TruthTable& table = written.table;
  Json json = write_headings(problem, table);
  json["readable"] = !written.fault;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    Json& own = json["rows"].emplace_back();
    own["letters"] = write_values(table.letters, row);
    for (const std::vector<std::optional<bool>>& cells : written.rows[row]) {
      Json& values = own["values"].emplace_back();
      for (const std::optional<bool> cell : cells) {
        values.push_back(cell ? Json(*cell) : Json());
      }
    }
  }
  json["verdicts"] = table.verdicts();
  json["verdict"] = written.verdict;
  json["wrong"] = Json::array();
  for (const WrittenTable::WrongCell& cell : written.wrong_cells) {
    json["wrong"].push_back(write_wrong_cell(*problem.store, table, cell));
  }
  return json;
}

}  // namespace gnomon
