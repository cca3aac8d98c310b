#include "text/notation/formulas.hpp"

#include "logic/substitution.hpp"
#include "text/limits.hpp"
#include "text/notation/ambiguities.hpp"
#include "text/notation/parser.hpp"
#include "text/preference.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon {
namespace {

Expr parse(ProblemBuilder& builder, const Scanned& statement, Expr (Parser::*part)(),
           bool may_be_clause = false) {
  const std::vector<Token> tokens = respelled(statement, *builder.problem().dialect);
  refuse_ambiguities({builder.text(), tokens});
  Parser parser(builder, tokens);
  if (may_be_clause) {
    parser.allow_aggregates();
  }
  const Expr expr = (parser.*part)();
  parser.expect_end();
  return expr;
}

// Throws ReadError unless the range holds at most one statement.
void scan_one(Scanned& statement, Range within, Rows rows) {
  const StatementEnd end = scan_statement(*statement.text, within, statement.tokens, rows);
  if (end.is_too_deep) {
    throw too_deep(within);
  }
  std::vector<Token> further;
  scan_statement(*statement.text, {std::min(end.offset, within.end), within.end}, further);
  if (further.size() > 1) {
    throw ReadError{further.front().range, "Write one formula here, and nothing else."};
  }
}

std::optional<Expr> read_printed(std::string_view printed, const Problem& home) {
  const Text text(printed.size() > kMaxTextBytes ? "" : clean_text(printed));
  const ReadOptions options;
  Reading reading{text, options};
  ProblemBuilder builder(reading, home.store);
  builder.problem().dialect = home.dialect;
  for (const auto part : {&Parser::formula, &Parser::term}) {
    try {
      Scanned statement{&text};
      scan_one(statement, range_of(0, text.folded().size()), Rows::Apart);
      return parse(builder, statement, part, true);
    } catch (const ReadError&) {
      continue;
    }
  }
  return std::nullopt;
}

}  // namespace

TypedFormulas::TypedFormulas(std::string text, Rows rows) : text_(std::move(text)) {
  const std::string_view all = text_.folded();
  int number = 1;
  for (std::size_t begin = 0; begin < all.size(); ++number) {
    const std::size_t end =
        rows == Rows::Joined ? all.size() : std::min(all.find('\n', begin), all.size());
    Row row{{&text_}};
    try {
      scan_one(row, range_of(begin, end), rows);
    } catch (const ReadError& error) {
      row.error = error;
    }
    if (row.tokens.size() > 1) {
      rows_.emplace(number, std::move(row));
    }
    begin = end + 1;
  }
}

std::vector<const Scanned*> TypedFormulas::statements() const {
  std::vector<const Scanned*> statements;
  for (const auto& [number, row] : rows_) {
    if (!row.error) {
      statements.push_back(&row);
    }
  }
  return statements;
}

std::map<int, ReadFormula> TypedFormulas::read(const Problem& problem,
                                               std::shared_ptr<const Dialect> dialect,
                                               const Adviser& adviser) const {
  const ReadOptions options{.attachments = problem.attachments, .adviser = adviser};
  Reading reading{text_, options};
  ProblemBuilder builder(reading, problem.store);
  builder.problem().dialect = std::move(dialect);
  builder.traces().statements = statements();
  constexpr KindSet kNamed = kind_set(Kind::Function) | kind_set(Kind::Predicate);
  for (Expr part : parts_of_kind(*problem.store, formulas_of(problem), kNamed)) {
    builder.names().note(problem.store->head(part), std::nullopt);
  }
  std::map<int, ReadFormula> formulas;
  for (const auto& [number, row] : rows_) {
    try {
      const Expr formula =
          row.error ? throw ReadError(*row.error) : parse(builder, row, &Parser::formula);
      const Problem alone{.store = problem.store, .logic = problem.logic, .goal = formula};
      if (const std::vector<Diagnostic> misfits = misfits_with_preference(alone);
          !misfits.empty()) {
        throw ReadError{row.whole().range(), misfits.front().message};
      }
      formulas[number].formula = formula;
    } catch (const ReadError& error) {
      formulas[number].error = {text_.span(error.range), error.message};
      builder.report(error);
      builder.traces().errors.emplace(&row, error);
    }
  }
  builder.take_advice();
  const auto formula_at = [&](Span span) -> ReadFormula& {
    return std::prev(formulas.upper_bound(span.line))->second;
  };
  for (const Diagnostic& error : builder.problem().errors) {
    formula_at(error.span).error = error;
  }
  for (const Diagnostic& hint : builder.problem().hints) {
    formula_at(hint.span).hints.push_back(hint);
  }
  return formulas;
}

std::map<int, ReadFormula> TypedFormulas::read_answer(const Problem& problem,
                                                      std::vector<KnownSymbol> symbols,
                                                      const Adviser& adviser) const {
  const Dialect settings = {.is_carnaps = problem.dialect->is_carnaps,
                            .has_numbers = problem.dialect->has_numbers,
                            .is_deontic = problem.dialect->is_deontic,
                            .conditionals = problem.dialect->conditionals,
                            .book = problem.dialect->book};
  const Givens givens = {Givens::Document::Answer, settings, std::move(symbols)};
  return read(problem, std::make_shared<Dialect>(decide_dialect(statements(), givens).dialect),
              adviser);
}

std::vector<KnownSymbol> symbols_of(const Problem& problem) {
  const Store& store = *problem.store;
  std::vector<KnownSymbol> symbols;
  std::unordered_set<Symbol> seen;
  for (Expr part : all_parts(store, formulas_of(problem))) {
    const Symbol symbol = store.head(part);
    const bool is_predicate = store.kind(part) == Kind::Predicate;
    if ((is_predicate || store.kind(part) == Kind::Function) && seen.insert(symbol).second) {
      using Role = KnownSymbol::Role;
      const bool is_number = !is_predicate && problem.sorts->result(store, symbol) == kNumber;
      symbols.push_back({store.name(symbol), store.arity(symbol),
                         is_predicate ? Role::Predicate
                         : is_number  ? Role::Number
                                      : Role::Term});
    }
  }
  return symbols;
}

bool say_the_same(std::string_view one, std::string_view other, const Dialect& dialect) {
  const Problem home{.store = std::make_shared<Store>(),
                     .dialect = std::make_shared<Dialect>(dialect)};
  const std::optional<Expr> said = read_printed(one, home);
  if (said) {
    return said == read_printed(other, home);
  }
  // A plan is compared step by step.
  constexpr std::string_view kThen = " then ";
  const std::size_t end = one.find(kThen);
  const std::size_t other_end = other.find(kThen);
  return end != std::string_view::npos && other_end != std::string_view::npos &&
         say_the_same(one.substr(0, end), other.substr(0, other_end), dialect) &&
         say_the_same(one.substr(end + kThen.size()), other.substr(other_end + kThen.size()),
                      dialect);
}

}  // namespace gnomon
