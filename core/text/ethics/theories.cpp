#include "text/ethics/theories.hpp"

#include <algorithm>
#include <utility>

#include "logic/substitution.hpp"
#include "text/notation/statements.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

// The files of core/ethics/theories/shipped.
constexpr std::string_view kShippedTheories =
#include "theories.inc"
    ;

constexpr std::size_t kMostTheories = 100;
constexpr std::size_t kMostClauses = 100;

// "theory v p" is a disjunction, and "theory one: p" has a label.
bool at_heading(const Parser& parser) {
  if (!parser.at_word("theory") || !is_name(parser.peek(1).kind) || parser.at_word("v", 1) ||
      parser.at_word("xor", 1)) {
    return false;
  }
  std::size_t end = 1;
  while (!parser.at(TokenKind::End, end) && !parser.at(TokenKind::Colon, end)) {
    ++end;
  }
  // A heading that ends in a colon has drawn in the next line, and is to get an error.
  return parser.at(TokenKind::End, end) ||
         ((parser.at_word("clause", end + 1) || parser.at_word("source", end + 1)) &&
          is_name(parser.peek(end + 2).kind));
}

std::string read_clause_name(Parser& parser) {
  return parser.at(TokenKind::Number)
             ? std::string(parser.builder().text().folded(parser.next().range))
             : parser.name("the name of a clause, such as C1");
}

std::string optional_quotation(Parser& parser) {
  return parser.at(TokenKind::Quoted) ? parser.name("a quotation") : "";
}

std::vector<TheoryClause>::iterator clause_named(Theory& theory, const std::string& name) {
  return std::find_if(theory.clauses.begin(), theory.clauses.end(),
                      [&](const TheoryClause& clause) { return clause.name == name; });
}

void drop_clauses(Parser& parser, Theory& theory) {
  do {
    const Range range = parser.peek().range;
    const auto clause = clause_named(theory, read_clause_name(parser));
    if (clause == theory.clauses.end()) {
      const auto names = mapped(theory.clauses, [](const TheoryClause& each) { return each.name; });
      throw ReadError{range,
                      "There is no such clause to leave out. There are " + listed(names) + "."};
    }
    theory.clauses.erase(clause);
  } while (parser.take(TokenKind::Comma) || parser.take(TokenKind::And));
}

}  // namespace

TheoryName read_theory_name(Parser& parser) {
  const std::size_t start = parser.position();
  std::string name = parser.name("the name of a theory, such as DDE or utilitarianism");
  while (parser.at(TokenKind::Minus) && !parser.at(TokenKind::End, 1)) {
    parser.next();
    name += "-" + std::string(parser.builder().text().folded(parser.next().range));
  }
  name += parser.take(TokenKind::Star) ? "*" : "";
  return {name, parser.range_since(start)};
}

bool TheoryReader::read(Parser& parser) {
  if (at_heading(parser)) {
    read_heading(parser);
  } else if (is_open_ && parser.at_word("source") && parser.at(TokenKind::Quoted, 1)) {
    parser.next();
    theories_.back().source = optional_quotation(parser);
  } else if (is_open_ && parser.at_word("clause") &&
             (is_name(parser.peek(1).kind) || parser.at(TokenKind::Number, 1))) {
    read_clause(parser);
  } else {
    return false;
  }
  parser.expect_end();
  return true;
}

const Theory& TheoryReader::named(ProblemBuilder& builder, const TheoryName& name) {
  add_shipped(builder);
  const auto found = std::find_if(theories_.rbegin(), theories_.rend(), [&](const Theory& theory) {
    return same_word(theory.name, name.name);
  });
  if (found == theories_.rend()) {
    const auto names = mapped(theories_, [](const Theory& theory) { return theory.name; });
    throw ReadError{name.range, "No theory is called " + in_quotes(name.name) + ". Choose " +
                                    listed(names, kChoices) +
                                    ", or define it with a line “theory " + name.name +
                                    "” and its clauses."};
  }
  return *found;
}

// They share the problem's store, but not its text or its dialect.
void TheoryReader::add_shipped(ProblemBuilder& builder) {
  if (std::exchange(has_shipped_, true)) {
    return;
  }
  const Text text{std::string(kShippedTheories)};
  Reading reading{text, builder.options()};
  ProblemBuilder scratch(reading, builder.problem().store);
  std::vector<Token> tokens;
  for (Range rest = range_of(0, text.folded().size());;) {
    rest.begin = scan_statement(text, rest, tokens).offset;
    if (tokens.size() == 1) {
      break;
    }
    Parser parser(scratch, tokens);
    read(parser);
  }
  for (Theory& theory : theories_) {
    for (TheoryClause& clause : theory.clauses) {
      clause.span.reset();
    }
  }
  is_open_ = false;
}

void TheoryReader::read_heading(Parser& parser) {
  add_shipped(parser.builder());
  if (theories_.size() == kMostTheories) {
    throw ReadError{parser.peek().range, "There may be " + std::to_string(kMostTheories) +
                                             " theories, the shipped ones among them."};
  }
  parser.next();
  Theory theory{read_theory_name(parser).name};
  theory.title = optional_quotation(parser);
  theory.origin = theory.name;
  own_clauses_.clear();
  is_open_ = true;
  // If the rest is wrong, its clauses still go to this theory and not to the one before.
  const auto keep = [&] { theories_.push_back(std::move(theory)); };
  try {
    if (parser.take_word("extends")) {
      const Theory& base = named(parser.builder(), read_theory_name(parser));
      theory.origin = base.origin;
      theory.clauses = base.clauses;
      if (parser.take_word("without")) {
        drop_clauses(parser, theory);
      }
    }
  } catch (const ReadError&) {
    keep();
    throw;
  }
  keep();
  if (parser.at(TokenKind::Colon)) {
    throw ReadError{parser.peek().range, "A theory's heading has no colon. Remove it."};
  }
  if (!parser.at(TokenKind::End) && !parser.at(TokenKind::Dot)) {
    parser.fail_expecting("a title in quotes, “extends” or the end of the statement");
  }
}

void TheoryReader::read_clause(Parser& parser) {
  parser.next();
  const Range name_range = parser.peek().range;
  TheoryClause clause{read_clause_name(parser)};
  if (std::count(own_clauses_.begin(), own_clauses_.end(), clause.name) > 0) {
    throw ReadError{name_range, "This theory has a clause of that name already."};
  }
  clause.statement = optional_quotation(parser);
  if (const std::size_t colon = clause.statement.find(": "); colon != std::string::npos) {
    clause.title = clause.statement.substr(0, colon);
    clause.statement.erase(0, colon + 2);
  }
  parser.expect(TokenKind::Colon, "a colon, as in “clause kind: forall e. not Bad(e)”");
  clause.formula = parser.formula();
  clause.span = parser.builder().text().span(parser.range_since(0));
  // The hints on names are for the problem's own.
  for (Expr part : all_parts(parser.store(), Args(&clause.formula, 1))) {
    parser.builder().names().built_in.insert(parser.store().head(part));
  }
  own_clauses_.push_back(clause.name);
  Theory& theory = theories_.back();
  if (const auto earlier = clause_named(theory, clause.name); earlier != theory.clauses.end()) {
    *earlier = std::move(clause);
  } else if (theory.clauses.size() < kMostClauses) {
    theory.clauses.push_back(std::move(clause));
  } else {
    throw ReadError{name_range, "A theory may have " + std::to_string(kMostClauses) + " clauses."};
  }
}

}  // namespace gnomon::ethics
