#include "text/ethics/reader.hpp"

#include <algorithm>

#include "logic/arithmetic.hpp"
#include "logic/connectives.hpp"
#include "logic/ethics/bindings.hpp"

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

// The number of tokens in a leading "forall x, y.".
std::size_t binder_length(const Parser& parser) {
  std::size_t length = 0;
  while (parser.at(TokenKind::Forall, length)) {
    std::size_t end = length + 1;
    while (is_name(parser.peek(end).kind) || parser.at(TokenKind::Comma, end)) {
      ++end;
    }
    if (!parser.at(TokenKind::Dot, end) && !parser.at(TokenKind::Colon, end)) {
      break;
    }
    length = end + 1;
  }
  return length;
}

bool at_sentence(const Parser& parser) {
  const std::size_t start = binder_length(parser);
  if (!is_name(parser.peek(start).kind)) {
    return false;
  }
  if (parser.at_word("initially", start) && is_name(parser.peek(start + 1).kind)) {
    return true;
  }
  const std::size_t verb =
      start + 1 + (parser.at(TokenKind::Open, start + 1) ? parser.peek(start + 1).reach + 1 : 0);
  return parser.at_word("happens", verb) || parser.at_word("initiates", verb) ||
         parser.at_word("terminates", verb) || parser.at_word("triggers", verb) ||
         parser.at_word("causes", verb) || parser.at_word("worth", verb) ||
         (parser.at_word("is", verb) && parser.at_word("worth", verb + 1));
}

// "What happens: p" has a label, and is no law.
bool at_label(const Parser& parser) {
  std::size_t ahead = 0;
  while (is_name(parser.peek(ahead).kind) || parser.at(TokenKind::Number, ahead)) {
    ++ahead;
  }
  return parser.at(TokenKind::Colon, ahead);
}

int whole_number(Parser& parser, const std::string& what, int least) {
  const std::size_t start = parser.position();
  Expr term = parser.term();
  Store& store = parser.store();
  if (store.kind(term) == Kind::Moment && store.name(term) != "now") {
    term = store.named(Kind::Numeral, store.name(term).substr(1));
  }
  const std::optional<int> value = small_integer(store, term);
  if (!value || *value < least || *value > kMaxHorizon) {
    throw ReadError{parser.range_since(start), what + " is a whole number from " +
                                                   std::to_string(least) + " to " +
                                                   std::to_string(kMaxHorizon) + "."};
  }
  return *value;
}

// "and" is read as a comma.
std::vector<Expr> terms(Parser& parser) {
  std::vector<Expr> found = {parser.term()};
  while (parser.take(TokenKind::Comma) || parser.at(TokenKind::And)) {
    parser.take(TokenKind::And);
    found.push_back(parser.term());
  }
  return found;
}

class SentenceReader {
 public:
  SentenceReader(Parser& parser, Statements& statements)
      : parser_(parser),
        store_(parser.store()),
        statements_(statements),
        words_(store_),
        condition_(truth_value(store_, true)) {}

  void read(const std::string& label) {
    read_variables();
    if (parser_.at_word("initially") && is_name(parser_.peek(1).kind)) {
      parser_.next();
      read_initially();
    } else {
      read_about(parser_.term());
    }
    if (parser_.take_word("if")) {
      condition_ = junction(store_, Kind::And, {condition_, parser_.formula()});
    }
    if (!parser_.at(TokenKind::End) && !parser_.at(TokenKind::Dot)) {
      parser_.fail_expecting("“if” or the end of the statement");
    }
    parser_.expect_end();
    keep(label);
  }

 private:
  void read_variables() {
    for (std::size_t left = binder_length(parser_); left > 0; --left) {
      if (!is_name(parser_.peek().kind)) {
        parser_.next();
        continue;
      }
      check_nesting(variables_.size() + 1, parser_.peek().range);
      const Range range = parser_.peek().range;
      std::string name = parser_.name("a variable");
      if (std::find(variables_.begin(), variables_.end(), name) != variables_.end()) {
        throw ReadError{range, "The variable " + in_quotes(name) + " is named twice."};
      }
      parser_.declare_variable(name);
      parser_.builder().names().variables.emplace(name);
      variables_.push_back(std::move(name));
    }
  }

  void read_initially() {
    time_ = store_.named(Kind::Numeral, "0");
    for (Expr fluent : terms(parser_)) {
      heads_.push_back(store_.apply(words_.initially, {fluent}));
    }
  }

  void read_about(Expr subject) {
    if (parser_.take_word("happens")) {
      read_time();
      heads_.push_back(store_.apply(words_.happens, {subject, time_}));
    } else if (parser_.take_word("triggers")) {
      read_trigger(subject);
    } else if (parser_.at_word("causes")) {
      throw ReadError{parser_.peek().range,
                      "Write “initiates” before a fluent, or “triggers” before an event."};
    } else if (parser_.take_word("is") || parser_.at_word("worth")) {
      read_worth(subject);
    } else {
      const Symbol verb = parser_.at_word("initiates") ? words_.initiates : words_.terminates;
      parser_.next();
      const std::vector<Expr> fluents = terms(parser_);
      read_time();
      for (Expr fluent : fluents) {
        heads_.push_back(store_.apply(verb, {subject, fluent, time_}));
      }
    }
  }

  // Without "at", the law is about every moment.
  void read_time() {
    if (parser_.take_word("at")) {
      time_ = parser_.term();
      return;
    }
    time_ = store_.variable(static_cast<std::uint32_t>(variables_.size()));
    variables_.emplace_back("t");
  }

  void read_trigger(Expr cause) {
    const std::vector<Expr> events = terms(parser_);
    const int delay = parser_.take_word("after") ? whole_number(parser_, "A delay", 0) : 0;
    read_time();
    const Expr length = store_.named(Kind::Numeral, std::to_string(delay));
    const Expr then = delay == 0 ? time_ : store_.make(Kind::Add, {time_, length});
    condition_ = store_.apply(words_.happens, {cause, time_});
    for (Expr event : events) {
      heads_.push_back(store_.apply(words_.happens, {event, then}));
    }
  }

  void read_worth(Expr subject) {
    parser_.next();
    const Expr value = parser_.term();
    const bool is_once = parser_.take_word("once");
    if (!parser_.take_word("to")) {
      parser_.fail_expecting("“to” and whom it befalls, as in “is worth -1 once to ann”");
    }
    const Expr bearer = parser_.term();
    valuation_ = Valuation{{.head = subject}, value, bearer, is_once || parser_.take_word("once")};
  }

  void keep(const std::string& label) {
    const Range range = parser_.range_since(0);
    ProblemBuilder& builder = parser_.builder();
    Draft draft{{}, condition_, std::move(variables_), label, builder.text().span(range)};
    statements_.first = statements_.first.value_or(range);
    if (valuation_) {
      draft.head = valuation_->draft.head;
      valuation_->draft = std::move(draft);
      statements_.valuations.push_back(std::move(*valuation_));
      return;
    }
    draft.head = junction(store_, Kind::And, std::move(heads_));
    builder.assume(label, within_nesting(store_, formula_of(store_, draft), range), range);
    const std::size_t position = builder.problem().assumptions.size() - 1;
    statements_.sentences.push_back({position, std::move(draft), time_});
  }

  Parser& parser_;
  Store& store_;
  Statements& statements_;
  Vocabulary words_;
  std::vector<std::string> variables_;
  std::vector<Expr> heads_;
  Expr condition_;
  Expr time_{};
  std::optional<Valuation> valuation_;
};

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
  return parser.at_word("judge") && ((is_followed && !at_label(parser) && !at_sentence(parser)) ||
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
  } else if (at_sentence(parser) && !at_label(parser)) {
    SentenceReader(parser, statements_).read(label);
  } else if (label.empty() && theories_.read(parser)) {
    statements_.first = statements_.first.value_or(parser.range_since(0));
  } else {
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
    } catch (const ReadError& error) {
      builder.report(error);
    }
  }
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
