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

// C5 holds a rival to other clauses, but not to one that the theory does without.
Expr without_asking(Store& store, Expr formula, const std::string& clause) {
  return transform(store, formula, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    std::vector<Expr> parts(store.args(part).begin(), store.args(part).end());
    const auto asks = [&](Expr each) { return store.name(each) == clause; };
    const bool has_it = store.kind(part) == Kind::And && std::erase_if(parts, asks) > 0;
    return has_it ? std::optional(store.join(Kind::And, parts)) : std::nullopt;
  });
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
    const std::string name = clause->name;
    theory.clauses.erase(clause);
    for (TheoryClause& other : theory.clauses) {
      if (!other.span) {
        other.formula = without_asking(parser.store(), other.formula, name);
      }
    }
  } while (parser.take(TokenKind::Comma) || parser.take(TokenKind::And));
}

bool is_permits(const Store& store, Expr part) {
  const WordRow* row = word_of(store, part);
  return row != nullptr && row->word == Word::Permits;
}

// As a term, do-no-harm is a difference, and DDE* is someone herself.
std::string theory_name_in(const Store& store, Expr term) {
  const Args args = store.args(term);
  if (store.kind(term) == Kind::Subtract) {
    return theory_name_in(store, args[0]) + "-" + theory_name_in(store, args[1]);
  }
  return store.kind(term) == Kind::Self ? theory_name_in(store, args[0]) + "*" : store.name(term);
}

// Whether some line of the file, perhaps of another problem in it, judges under this name.
bool is_judged_under(std::string_view text, std::string_view name) {
  for (std::size_t at = text.find("under "); at != std::string_view::npos;
       at = text.find("under ", at + 1)) {
    const std::size_t start = text.rfind('\n', at) + 1;
    const std::string_view before = text.substr(start, at - start);
    const std::string_view after = text.substr(at, text.find('\n', at) - at);
    if (before.find("judge") != std::string_view::npos &&
        before.find('#') == std::string_view::npos && after.find(name) != std::string_view::npos) {
      return true;
    }
  }
  return false;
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
  std::erase_if(unused_, [&](const TheoryName& own) { return own.name == found->name; });
  return *found;
}

void TheoryReader::add_cited(ProblemBuilder& builder, const Theory& theory,
                             std::vector<Theory>& cited) {
  const Store& store = builder.store();
  const auto formulas =
      mapped(theory.clauses, [](const TheoryClause& each) { return each.formula; });
  citing_.push_back(&theory);
  for (Expr part : all_parts(store, formulas)) {
    if (!is_permits(store, part)) {
      continue;
    }
    const TheoryName& name = *std::find_if(
        citations_.begin(), citations_.end(),
        [&](const TheoryName& each) { return each.name == store.name(store.arg(part, 0)); });
    const Theory& other = named(builder, name);
    if (std::count(citing_.begin(), citing_.end(), &other) > 0) {
      citing_.clear();
      throw ReadError{name.range, "By this clause the verdict of " + in_quotes(other.name) +
                                      " rests on itself. Give one of the theories another name."};
    }
    const auto is_it = [&](const Theory& each) { return each.name == other.name; };
    if (std::none_of(cited.begin(), cited.end(), is_it)) {
      add_cited(builder, other, cited);
      cited.push_back(other);
    }
  }
  citing_.pop_back();
}

void TheoryReader::note_other_statement(Parser& parser, const std::string& label) {
  const Statement rest = parser.rest();
  bool has_finding = false;
  for (std::size_t place = 0; is_open_ && place < rest.size(); ++place) {
    const auto is_it = [&](const WordRow& row) {
      return row.name == rest.word(place) && (row.word == Word::Act || is_upper(row.name[0]));
    };
    has_finding = has_finding || std::any_of(word_rows().begin(), word_rows().end(), is_it);
  }
  // A labelled statement is offered twice.
  if (!label.empty() || !has_finding || parser.at(TokenKind::Turnstile)) {
    return;
  }
  ProblemBuilder& builder = parser.builder();
  const std::uint32_t start = rest.range().begin;
  const std::string name = "K" + std::to_string(theories_.back().clauses.size() + 1);
  const std::string words = rest.is(1, TokenKind::Colon) ? "clause " : "clause " + name + ": ";
  builder.hint({builder.text().span(rest.range()),
                "Without the word “clause”, this is an assumption, and no part of the theory " +
                    theories_.back().name + ".",
                Fix{"Make it a clause", {{builder.text().span({start, start}), words}}}});
}

void TheoryReader::hint_on_unused(ProblemBuilder& builder) const {
  for (const TheoryName& own : unused_) {
    if (!is_judged_under(builder.text().folded(), own.name)) {
      builder.hint(own.range, "This theory is not used. Name it after “under” in the question.");
    }
  }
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
  unused_.clear();
}

void TheoryReader::read_heading(Parser& parser) {
  add_shipped(parser.builder());
  if (theories_.size() == kMostTheories) {
    throw ReadError{parser.peek().range, "There may be " + std::to_string(kMostTheories) +
                                             " theories, the shipped ones among them."};
  }
  parser.next();
  const TheoryName name = read_theory_name(parser);
  Theory theory{name.name};
  theory.title = optional_quotation(parser);
  theory.origin = theory.name;
  own_clauses_.clear();
  is_open_ = true;
  // If the rest is wrong, its clauses still go to this theory and not to the one before.
  const auto keep = [&] {
    theories_.push_back(std::move(theory));
    unused_.push_back(name);
  };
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
  parser.allow_aggregates();
  Store& store = parser.store();
  const Expr written = parser.formula();
  clause.formula = transform(store, written, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    if (!is_permits(store, part)) {
      return std::nullopt;
    }
    citations_.push_back({theory_name_in(store, store.arg(part, 0)), parser.range_since(0)});
    const Expr name = store.named(Kind::Function, citations_.back().name);
    return store.apply(store.head(part), {name, store.arg(part, 1)});
  });
  clause.span = parser.builder().text().span(parser.range_since(0));
  // The hints on names are for the problem's own.
  for (Expr part : all_parts(store, Args(&written, 1))) {
    parser.builder().names().built_in.insert(store.head(part));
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
