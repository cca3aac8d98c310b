#include "text/ethics/reader.hpp"

#include <algorithm>

#include "logic/arithmetic.hpp"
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

class ChoiceReader {
 public:
  explicit ChoiceReader(Parser& parser) : parser_(parser), store_(parser.store()) {}

  Choice read() {
    parser_.next();
    parser_.take(TokenKind::Colon);
    read_options();
    if (!parser_.take_word("by")) {
      parser_.fail_expecting("“by” and the agent, as in “judge pull, brake by driver”");
    }
    dilemma_.agent = parser_.term();
    dilemma_.threshold = store_.named(Kind::Numeral, "0");
    while (!parser_.at(TokenKind::End) && !parser_.at(TokenKind::Dot)) {
      parser_.take(TokenKind::Comma);
      read_detail();
    }
    parser_.expect_end();
    return {std::move(dilemma_), parser_.range_since(0), std::move(theories_)};
  }

 private:
  // In brackets, the options may take several lines.
  void read_options() {
    const bool is_list = parser_.take(TokenKind::OpenList);
    do {
      const std::size_t start = parser_.position();
      add_option(parser_.term(), start);
    } while (parser_.take(TokenKind::Comma) || parser_.take(TokenKind::Or) ||
             parser_.take(TokenKind::And));
    if (is_list) {
      parser_.expect(TokenKind::CloseList, "“]” after the options");
    }
  }

  void add_option(Expr option, std::size_t start) {
    std::vector<Expr>& options = dilemma_.options;
    const Range range = parser_.range_since(start);
    if (store_.contains(option, kNumericKinds)) {
      throw ReadError{range, "An option is an event with its numbers worked out, such as give(2)."};
    }
    if (std::find(options.begin(), options.end(), option) != options.end()) {
      throw ReadError{range, "This option is listed twice."};
    }
    if (options.size() == kMaxOptions) {
      throw ReadError{range, "This makes more than " + std::to_string(kMaxOptions) +
                                 " options, which is the limit."};
    }
    options.push_back(option);
  }

  void read_detail() {
    if (parser_.take_word("at")) {
      dilemma_.time = whole_number(parser_, "The time of the choice", 0);
    } else if (parser_.take_word("under")) {
      read_theories();
    } else if (parser_.take_word("with")) {
      read_threshold();
    } else {
      parser_.fail_expecting("“at”, “under”, “with threshold” or the end of the statement");
    }
  }

  bool at_detail(std::size_t ahead) const {
    return parser_.at_word("at", ahead) || parser_.at_word("under", ahead) ||
           parser_.at_word("with", ahead);
  }

  // A comma may also come before the next detail.
  void read_theories() {
    theories_ = {read_theory_name(parser_)};
    while ((parser_.at(TokenKind::Comma) || parser_.at(TokenKind::And)) && !at_detail(1)) {
      parser_.take(TokenKind::Comma);
      parser_.take(TokenKind::And);
      theories_.push_back(read_theory_name(parser_));
    }
  }

  void read_threshold() {
    if (!parser_.take_word("threshold") && !parser_.take_word("gamma") && !parser_.take_word("γ")) {
      parser_.fail_expecting("“threshold”");
    }
    parser_.take(TokenKind::Equal);
    const std::size_t start = parser_.position();
    dilemma_.threshold = parser_.term();
    if (store_.kind(dilemma_.threshold) != Kind::Numeral) {
      throw ReadError{parser_.range_since(start), "The threshold is a number, such as 2 or 1/2."};
    }
  }

  Parser& parser_;
  Store& store_;
  Dilemma dilemma_;
  std::vector<TheoryName> theories_ = {{"DDE"}};
};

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
    statements_.choice = ChoiceReader(parser).read();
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
