#include "text/ethics/sentences.hpp"

#include <algorithm>
#include <utility>

#include "logic/connectives.hpp"
#include "logic/ethics/bindings.hpp"
#include "text/names.hpp"

namespace gnomon::ethics {
namespace {

// The place after any "forall x, y." that starts so many tokens ahead.
std::size_t after_binders(const Parser& parser, std::size_t length = 0) {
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

bool at_sentence(const Parser& parser, std::size_t ahead = 0) {
  const std::size_t start = after_binders(parser, ahead);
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
         (parser.at_word("is", verb) && parser.at_word("worth", verb + 1)) ||
         parser.at_word("requires", verb) || parser.at_word("uses", verb) ||
         parser.at_word("doesn'", verb) ||
         (parser.at_word("does", verb) && parser.at(TokenKind::Not, verb + 1));
}

bool at_chance(const Parser& parser, std::size_t ahead = 0) {
  const std::size_t noun = ahead + (parser.at_word("a", ahead + 1) ? 2 : 1);
  return parser.at_word("with", ahead) &&
         (parser.at_word("chance", noun) || parser.at_word("probability", noun));
}

bool has_chance(const Parser& parser) {
  std::size_t ahead = 0;
  while (!parser.at(TokenKind::End, ahead) && !at_chance(parser, ahead)) {
    ++ahead;
  }
  return at_chance(parser, ahead);
}

// The attitude, if a law in words stands in it after the agent, or after the agent and a time.
std::optional<Kind> attitude_with_sentence(const Parser& parser) {
  const std::size_t start = after_binders(parser);
  const bool is_belief = parser.at_word("Believes", start) || parser.at_word("B", start);
  if ((!is_belief && !parser.at_word("Knows", start) && !parser.at_word("K", start)) ||
      !parser.at(TokenKind::Open, start + 1)) {
    return std::nullopt;
  }
  const std::vector<std::size_t> places = parser.rest().arguments(start);
  const bool has_one = (places.size() > 1 && at_sentence(parser, places[1])) ||
                       (places.size() > 2 && at_sentence(parser, places[2]));
  return has_one ? std::optional(is_belief ? Kind::Believes : Kind::Knows) : std::nullopt;
}

// "and" is read as a comma.
std::vector<Expr> terms(Parser& parser) {
  std::vector<Expr> found = {parser.term()};
  while (parser.take(TokenKind::Comma) || parser.at(TokenKind::And)) {
    parser.take(TokenKind::And);
    const auto is_ahead = [&](std::string_view rank) { return parser.rest().word(0) == rank; };
    if (std::any_of(std::begin(kRanks), std::end(kRanks), is_ahead) &&
        parser.at(TokenKind::Open, 1)) {
      throw ReadError{parser.peek().range,
                      "A rank is no part of a law. Give it a line of its own."};
    }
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
        condition_(truth_value(store_, true)),
        zero_(store_.named(Kind::Numeral, "0")) {}

  void read(const std::string& label, std::optional<Kind> attitude) {
    read_variables();
    if (attitude) {
      read_holder(*attitude);
    }
    if (has_chance(parser_)) {
      read_chances();
    } else if (take_initially()) {
      read_initially();
    } else {
      read_about(parser_.term());
    }
    if (parser_.take_word("if")) {
      condition_ = junction(store_, Kind::And, {condition_, parser_.formula()});
    }
    if (holder_) {
      parser_.expect(TokenKind::Close, "“)” after the law. Give each believed law its own line");
    }
    if (!parser_.at(TokenKind::End) && !parser_.at(TokenKind::Dot)) {
      parser_.fail_expecting("“if” or the end of the statement");
    }
    parser_.expect_end();
    keep(label);
  }

 private:
  void read_variables() {
    for (std::size_t left = after_binders(parser_); left > 0; --left) {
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

  void read_holder(Kind attitude) {
    parser_.next();
    parser_.next();
    holder_ = {attitude, parser_.term(), constant_in(store_, "now"), variables_.size()};
    parser_.expect(TokenKind::Comma, "a comma");
    if (!at_sentence(parser_)) {
      holder_->time = parser_.term();
      parser_.expect(TokenKind::Comma, "a comma");
    }
    // Quantifiers may go inside, where the whole is plainly a law that she believes.
    if (store_.is_ground(holder_->agent) && store_.is_ground(holder_->time)) {
      holder_->outer_variables = 0;
    }
    read_variables();
  }

  bool take_initially() { return is_name(parser_.peek(1).kind) && parser_.take_word("initially"); }

  void read_initially() {
    time_ = zero_;
    for (Expr fluent : terms(parser_)) {
      heads_.push_back(store_.apply(words_.initially, {fluent}));
    }
  }

  void read_chances() {
    const bool are_fluents = take_initially();
    do {
      const Expr facts = take_initially() || are_fluents ? initial_fluents() : chancy_facts();
      if (!at_chance(parser_)) {
        parser_.fail_expecting("“with chance”, as in “Icy with chance 1/10 if Cold”");
      }
      for (const char* word : {"with", "a", "chance", "probability", "of"}) {
        parser_.take_word(word);
      }
      provisions_.push_back({ProvisionKind::Chance, {.head = facts}, chance(), zero_});
    } while (parser_.take(TokenKind::Or));
  }

  // A per cent sign starts a comment, and so "1%" would be a certainty.
  Expr chance() {
    const std::string advice = "Write a chance as a fraction or a decimal, such as 1/100 or 0.01.";
    const std::size_t start = parser_.position();
    const Expr value = parser_.term();
    const Range range = parser_.range_since(start);
    const std::string_view text = parser_.builder().text().folded();
    const std::size_t after = text.find_first_not_of(" \t", range.end);
    if (after != std::string_view::npos && text[after] == '%') {
      throw ReadError{range, advice + " For a comment after it, use “#” and not “%”."};
    }
    if (parser_.at_word("percent") || parser_.at(TokenKind::In)) {
      throw ReadError{range, advice};
    }
    return value;
  }

  Expr initial_fluents() {
    read_initially();
    return junction(store_, Kind::And, std::exchange(heads_, {}));
  }

  Expr chancy_facts() {
    const std::size_t start = parser_.position();
    if (holder_ ||
        (operator_named(parser_.rest().word(0)) != nullptr && parser_.at(TokenKind::Open, 1))) {
      throw ReadError{parser_.peek().range,
                      "The chances are the agent's own, and stand outside any belief."};
    }
    if (at_sentence(parser_)) {
      throw ReadError{parser_.peek().range,
                      "Only a fact has a chance. Write one such as “Unlucky with chance 1/10”, and "
                      "give this line the condition “if Unlucky”."};
    }
    Expr facts = parser_.formula();
    if (store_.kind(facts) == Kind::Implies && provisions_.empty()) {
      condition_ = store_.arg(facts, 0);
      facts = store_.arg(facts, 1);
    }
    const auto is_fact = [&](Expr part) { return store_.kind(part) == Kind::Predicate; };
    const Args parts = store_.kind(facts) == Kind::And ? store_.args(facts) : Args(&facts, 1);
    if (!std::all_of(parts.begin(), parts.end(), is_fact)) {
      throw ReadError{parser_.range_since(start),
                      "Only a fact has a chance, or facts joined by “and”. Give each alternative "
                      "its own, as in “In(a) with chance 1/2 or In(b) with chance 1/2”."};
    }
    return facts;
  }

  void read_about(Expr subject) {
    if (parser_.take_word("happens")) {
      read_time();
      heads_.push_back(store_.apply(words_.happens, {subject, time_}));
    } else if (parser_.take_word("triggers")) {
      read_trigger(subject);
    } else if (parser_.take_word("requires")) {
      provisions_.push_back(
          {ProvisionKind::Requirement, {.head = subject}, parser_.formula(), zero_});
    } else if (parser_.at_word("causes")) {
      throw ReadError{parser_.peek().range,
                      "Write “initiates” before a fluent, or “triggers” before an event."};
    } else if (parser_.take_word("is") || parser_.at_word("worth")) {
      read_worth(subject);
    } else if (!parser_.at_word("initiates") && !parser_.at_word("terminates")) {
      read_use(subject);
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
    const std::optional<Span> once = take_once();
    if (!parser_.take_word("to")) {
      parser_.fail_expecting("“to” and whom it befalls, as in “is worth -1 once to ann”");
    }
    const Expr bearer = parser_.term();
    provisions_.push_back(
        {ProvisionKind::Worth, {.head = subject}, value, bearer, once ? once : take_once()});
  }

  // With the space before it.
  std::optional<Span> take_once() {
    const std::uint32_t start = parser_.range_since(0).end;
    if (!parser_.at_word("once")) {
      return std::nullopt;
    }
    return parser_.builder().text().span({start, parser_.next().range.end});
  }

  void read_use(Expr event) {
    const bool is_affirmed = parser_.at_word("uses");
    // "does not" and "doesn't" are two tokens each.
    parser_.next();
    if (!is_affirmed) {
      parser_.next();
    }
    if (!is_affirmed && !parser_.take_word("use")) {
      parser_.fail_expecting("“use”, as in “blast does not use ann”");
    }
    const ProvisionKind kind = is_affirmed ? ProvisionKind::Use : ProvisionKind::NonUse;
    for (Expr person : terms(parser_)) {
      provisions_.push_back({kind, {.head = event}, zero_, person});
    }
  }

  void keep(const std::string& label) {
    const Range range = parser_.range_since(0);
    ProblemBuilder& builder = parser_.builder();
    Draft draft{{}, condition_, std::move(variables_), label, builder.text().span(range)};
    statements_.first = statements_.first.value_or(range);
    if (holder_ && !provisions_.empty()) {
      throw ReadError{range,
                      "A worth, a use, a chance or a requirement stands on a line of its own, "
                      "outside any belief."};
    }
    for (Provision& provision : provisions_) {
      draft.head = provision.draft.head;
      provision.draft = draft;
      statements_.provisions.push_back(std::move(provision));
    }
    if (provisions_.empty()) {
      draft.head = junction(store_, Kind::And, std::move(heads_));
      Sentence sentence{builder.problem().assumptions.size(), std::move(draft), time_, holder_};
      builder.assume(label, within_nesting(store_, formula_of(store_, sentence), range), range);
      statements_.sentences.push_back(std::move(sentence));
    }
  }

  Parser& parser_;
  Store& store_;
  Statements& statements_;
  Vocabulary words_;
  std::vector<std::string> variables_;
  std::vector<Expr> heads_;
  Expr condition_;
  Expr zero_;
  Expr time_{};
  std::optional<Holder> holder_;
  std::vector<Provision> provisions_;
};

}  // namespace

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

bool is_sentence(const Parser& parser) {
  return at_sentence(parser) || attitude_with_sentence(parser) || has_chance(parser);
}

void read_sentence(Parser& parser, const std::string& label, Statements& statements) {
  SentenceReader(parser, statements).read(label, attitude_with_sentence(parser));
}

}  // namespace gnomon::ethics
