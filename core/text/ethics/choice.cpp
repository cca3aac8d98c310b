#include "text/ethics/choice.hpp"

#include <algorithm>

#include "logic/arithmetic.hpp"
#include "text/ethics/sentences.hpp"

namespace gnomon::ethics {
namespace {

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
      if (parser_.at_word("plans") && parser_.at_word("of", 1)) {
        read_repertoire();
      } else {
        read_plan();
      }
    } while (take_separator());
    if (is_list) {
      parser_.expect(TokenKind::CloseList, "“]” after the options");
    }
  }

  bool take_separator() {
    return parser_.take(TokenKind::Comma) || parser_.take(TokenKind::Or) ||
           parser_.take(TokenKind::And);
  }

  Expr step() {
    const std::size_t start = parser_.position();
    const Expr event = parser_.term();
    if (store_.contains(event, kNumericKinds) || is_plan(store_, event)) {
      throw ReadError{parser_.range_since(start),
                      "An option is an event with its numbers worked out, such as give(2), or a "
                      "plan, such as “warn then pull”."};
    }
    return event;
  }

  void read_plan() {
    const std::size_t start = parser_.position();
    std::vector<Expr> steps = {step()};
    while (parser_.at_word("then", parser_.at(TokenKind::And) ? 1 : 0)) {
      parser_.take(TokenKind::And);
      parser_.next();
      steps.push_back(step());
    }
    add(plan_of(store_, steps), start, dilemma_.options);
  }

  void read_repertoire() {
    if (dilemma_.repertoire) {
      throw ReadError{parser_.peek().range, "A question has “plans of” once. List all the steps."};
    }
    parser_.next();
    parser_.next();
    parser_.expect(TokenKind::OpenList, "“[” and the steps, as in “plans of [warn, pull] up to 2”");
    std::vector<Expr> steps;
    do {
      const std::size_t start = parser_.position();
      add(step(), start, steps);
    } while (take_separator());
    parser_.expect(TokenKind::CloseList, "“]” after the steps");
    if (!parser_.take_word("up") || !parser_.take_word("to")) {
      parser_.fail_expecting("“up to” and the most steps that a plan may have");
    }
    const auto most = static_cast<std::size_t>(whole_number(parser_, "The length of a plan", 1));
    parser_.take_word(parser_.at_word("step") ? "step" : "steps");
    dilemma_.repertoire = {steps, std::min(most, steps.size())};
  }

  void add(Expr option, std::size_t start, std::vector<Expr>& options) {
    const Range range = parser_.range_since(start);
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

Choice read_choice(Parser& parser) {
  return ChoiceReader(parser).read();
}

}  // namespace gnomon::ethics
