#include "evidence/truth_table.hpp"

#include <algorithm>
#include <cctype>

#include "evidence/fitch/formulas.hpp"
#include "logic/axioms.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostLetters = 6;
constexpr std::size_t kMostColumns = 200;
constexpr KindSet kTruthFunctional = kind_set(Kind::Predicate) | kind_set(Kind::True, Kind::Iff);

// Case counts only between names that are otherwise alike, and P2 comes before P10.
std::string alphabetical_key(const std::string& name) {
  const std::size_t stem = name.find_last_not_of("0123456789") + 1;
  std::string key = name.substr(0, stem);
  for (char& letter : key) {
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  return key + '\0' + static_cast<char>(name.size() - stem) + name.substr(stem) + name;
}

// Gives the position of the part's own column, unless it is a letter.
std::optional<std::size_t> add_columns(const Store& store, const TruthTable& table, Expr part,
                                       std::vector<TruthTable::Column>& columns) {
  const Args sides = store.args(part);
  if (sides.empty()) {
    return std::nullopt;
  }
  const auto left = sides.size() == 2 ? add_columns(store, table, sides[0], columns) : std::nullopt;
  const std::size_t own = columns.size();
  columns.push_back(table.column_of(store, part));
  for (const auto& source : {left, add_columns(store, table, sides.back(), columns)}) {
    if (source) {
      columns[own].sources.push_back(*source);
    }
  }
  return own;
}

TruthTable::Formula tabulated(const Store& store, const TruthTable& table, Expr whole) {
  TruthTable::Formula formula;
  formula.main = add_columns(store, table, whole, formula.columns).value_or(0);
  if (formula.columns.empty()) {
    formula.columns = {table.column_of(store, whole)};
  }
  return formula;
}

}  // namespace

TruthTable::Column TruthTable::column_of(const Store& store, Expr part) const {
  const auto side = [&](std::size_t place) {
    return column_of(store, store.arg(part, place)).values;
  };
  switch (store.kind(part)) {
    case Kind::True:
      return {part, ~std::uint64_t{0}};
    case Kind::False:
      return {part, 0};
    case Kind::Not:
      return {part, ~side(0)};
    case Kind::And:
      return {part, side(0) & side(1)};
    case Kind::Or:
      return {part, side(0) | side(1)};
    case Kind::Implies:
      return {part, ~side(0) | side(1)};
    case Kind::Iff:
      return {part, ~(side(0) ^ side(1))};
    default:
      return *std::find_if(letters.begin(), letters.end(),
                           [&](const Column& letter) { return letter.part == part; });
  }
}

bool TruthTable::refutes(std::size_t row) const {
  const auto is_true = [&](const Formula& formula) { return formula.whole().at(row); };
  return std::all_of(formulas.begin(), formulas.end() - 1, is_true) && !is_true(formulas.back());
}

std::vector<std::string> TruthTable::verdicts() const {
  if (formulas.size() == 1) {
    return {"tautology", "contradiction", "contingent"};
  }
  return {"valid", "invalid"};
}

std::string TruthTable::verdict() const {
  std::size_t refuting = 0;
  for (std::size_t row = 0; row < rows(); ++row) {
    refuting += refutes(row) ? 1 : 0;
  }
  const std::vector<std::string> words = verdicts();
  return refuting == 0 ? words.front() : refuting == rows() ? words[1] : words.back();
}

std::optional<TruthTable> truth_table_of(const Problem& problem) {
  Store& store = *problem.store;
  if (!problem.errors.empty() || problem.unread || problem.causation || problem.attachments) {
    return std::nullopt;
  }
  auto formulas =
      mapped(stated_assumptions(problem), [](const auto& each) { return each.formula; });
  formulas.push_back(problem.goal);
  std::size_t size = 0;
  for (Expr formula : formulas) {
    size += store.size(formula);
    if (store.contains(formula, ~kTruthFunctional) || size > 3 * kMostColumns) {
      return std::nullopt;
    }
  }
  std::vector<Expr> letters = parts_of_kind(store, formulas, kind_set(Kind::Predicate));
  if (letters.size() > kMostLetters) {
    return std::nullopt;
  }
  sort_by(letters, [&](Expr one, Expr other) {
    return alphabetical_key(store.name(one)) < alphabetical_key(store.name(other));
  });
  TruthTable table{mapped(letters, [](Expr letter) { return TruthTable::Column{letter, 0}; })};
  for (std::size_t row = 0; row < table.rows(); ++row) {
    for (std::size_t place = 0; place < letters.size(); ++place) {
      const std::uint64_t is_true = ~(row >> (letters.size() - 1 - place)) & 1;
      table.letters[place].values |= is_true << row;
    }
  }
  std::size_t columns = 0;
  for (Expr formula : formulas) {
    table.formulas.push_back(tabulated(store, table, in_pairs(store, formula)));
    columns += table.formulas.back().columns.size();
  }
  return columns <= kMostColumns ? std::optional(std::move(table)) : std::nullopt;
}

}  // namespace gnomon
