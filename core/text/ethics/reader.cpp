#include "text/ethics/reader.hpp"

#include <algorithm>

#include "text/ethics/choice.hpp"
#include "text/ethics/sentences.hpp"

namespace gnomon::ethics {
namespace {

bool has_word(const Parser& parser, std::string_view word) {
  for (std::size_t ahead = 0; !parser.at(TokenKind::End, ahead); ++ahead) {
    if (parser.at_word(word, ahead) && is_name(parser.peek(ahead + 1).kind)) {
      return true;
    }
  }
  return false;
}

// "What happens: p" has a label, and is no law.
bool at_label(const Parser& parser) {
  std::size_t ahead = 0;
  while (is_name(parser.peek(ahead).kind) || parser.at(TokenKind::Number, ahead)) {
    ++ahead;
  }
  return parser.at(TokenKind::Colon, ahead);
}

}  // namespace

// A number alone is no formula, so "horizon" stays free as a label.
bool is_horizon(const Statement& statement) {
  std::size_t value = statement.is(1, TokenKind::Colon) ? 2 : 1;
  value += statement.is(value, TokenKind::Minus) ? 1 : 0;
  return statement.is_word(0, "horizon") && statement.is(value, TokenKind::Number) &&
         (statement.is(value + 1, TokenKind::End) || statement.is(value + 1, TokenKind::Dot));
}

// `judge` may also be a label or a proposition.
bool at_judge(const Parser& parser) {
  const bool is_followed = is_name(parser.peek(1).kind) || parser.at(TokenKind::OpenList, 1);
  return parser.at_word("judge") && ((is_followed && !at_label(parser) && !is_sentence(parser)) ||
                                     (parser.at(TokenKind::Colon, 1) && has_word(parser, "by")));
}

bool Reader::read(Parser& parser, const std::string& label) {
  if (at_judge(parser)) {
    statements_.choice = read_choice(parser);
    statements_.first = statements_.first.value_or(statements_.choice->range);
    if (!label.empty()) {
      parser.builder().problem().name = label;
    }
  } else if (is_horizon(parser.rest())) {
    read_horizon(parser);
  } else if (is_sentence(parser) && !at_label(parser)) {
    read_sentence(parser, label, statements_);
  } else if (label.empty() && theories_.read(parser)) {
    statements_.first = statements_.first.value_or(parser.range_since(0));
  } else {
    theories_.note_other_statement(parser, label);
    return false;
  }
  return true;
}

void Reader::finish(ProblemBuilder& builder) {
  if (statements_.choice) {
    look_up_theories(builder, *statements_.choice);
  }
  if (!has_bad_horizon_) {
    assemble(builder, std::move(statements_));
  }
}

// A theory may be defined below the line that names it.
void Reader::look_up_theories(ProblemBuilder& builder, Choice& choice) {
  std::vector<Theory>& chosen = choice.dilemma.theories;
  for (const TheoryName& name : choice.theories) {
    try {
      const Theory& theory = theories_.named(builder, name);
      const auto is_same = [&](const Theory& other) { return other.name == theory.name; };
      if (std::any_of(chosen.begin(), chosen.end(), is_same)) {
        throw ReadError{name.range, "This theory is listed twice."};
      }
      if (theory.clauses.empty() && builder.problem().errors.empty()) {
        throw ReadError{name.range,
                        "This theory has no clause. Below its heading, add a line such as “clause "
                        "kind: forall e. not Bad(e)”."};
      }
      chosen.push_back(theory);
      theories_.add_cited(builder, theory, choice.dilemma.cited);
    } catch (const ReadError& error) {
      builder.report(error);
    }
  }
  theories_.hint_on_unused(builder);
}

void Reader::read_horizon(Parser& parser) {
  parser.next();
  parser.take(TokenKind::Colon);
  has_bad_horizon_ = true;
  statements_.horizon = whole_number(parser, "The horizon", 0);
  has_bad_horizon_ = false;
  parser.expect_end();
}

}  // namespace gnomon::ethics
