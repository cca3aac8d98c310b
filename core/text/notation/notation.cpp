// Reads our notation. Each problem is read afresh from the statements that make it up, so that its
// `source` gives exactly the same formulas when the checker reads it again.
#include <algorithm>

#include "text/formats.hpp"
#include "text/notation/ethics/reader.hpp"
#include "text/notation/outline.hpp"
#include "text/notation/slips.hpp"
#include "text/notation/statements.hpp"

namespace gnomon {
namespace {

class NotationReader {
 public:
  explicit NotationReader(Reading& reading) : text_(reading.text), builder_(reading) {}

  Problem read(const Outline& outline) {
    for (Range passage : outline.passages) {
      start_line_of_source();
      if (source().empty() && is_tptp(text_, passage)) {
        // Its first assumption, such as fof(a, b), must not tell the format.
        source() = "calculus: dcec\n";
      }
      source() += text_.written(passage);
      read_passage(passage);
    }
    if (outline.is_whole_text) {
      source() = text_.written();
    }
    for (const Setting& setting : builder_.overruling_options()) {
      start_line_of_source();
      source() += setting.name + ": " + setting.value + "\n";
    }
    ethics_.finish(builder_);
    if (!has_goal_ && !builder_.problem().dilemma && builder_.problem().errors.empty()) {
      builder_.report(ReadError{last_statement_, about_missing_goal(outline)});
    }
    return builder_.finish();
  }

 private:
  std::string& source() { return builder_.problem().source; }

  void start_line_of_source() {
    if (!source().empty() && !source().ends_with('\n')) {
      source() += is_unfinished_ ? ";\n" : "\n";
    }
  }

  std::string about_missing_goal(const Outline& outline) {
    const std::vector<Assumption>& assumptions = builder_.problem().assumptions;
    std::string message = "There is nothing to prove. ";
    if (assumptions.size() == 1 ||
        (!assumptions.empty() && same_word(assumptions.back().label, "goal"))) {
      message += "If this is the goal, write “prove” before its formula.";
    } else {
      message += "Add a line such as “prove q” or “find x: P(x)”.";
    }
    return outline.is_whole_text
               ? message
               : message + " Above a line of dashes and below it are separate problems.";
  }

  void read_passage(Range passage) {
    while (!builder_.has_given_up()) {
      const StatementEnd end = scan_statement(text_, passage, tokens_);
      if (tokens_.size() == 1) {
        return;
      }
      passage.begin = end.offset;
      is_unfinished_ = end.is_unfinished;
      last_statement_ = {tokens_.front().range.begin, end.offset};
      if (const std::optional<ReadError> error =
              end.is_too_deep ? too_deep(last_statement_) : find_ambiguity(text_, tokens_)) {
        builder_.report(*error);
        continue;
      }
      try {
        Parser parser(builder_, tokens_);
        read_statement(parser);
      } catch (const ReadError& error) {
        builder_.report(explain(text_, tokens_, error));
      }
    }
  }

  void read_statement(Parser& parser) {
    if (is_setting(text_, tokens_)) {
      read_setting(parser);
      return;
    }
    if (ethics_.read(parser, "")) {
      return;
    }
    const std::string label = read_label(parser);
    if (!label.empty() && ethics_.read(parser, label)) {
      return;
    }
    if (!at_goal(parser) && !parser.at(TokenKind::Turnstile)) {
      read_assumptions(parser, label);
    }
    if (at_goal(parser) || parser.at(TokenKind::Turnstile)) {
      read_goal(parser);
      if (!label.empty()) {
        builder_.problem().name = label;
      }
    }
    parser.expect_end();
  }

  void read_setting(const Parser& parser) {
    const std::string_view value = text_.folded(tokens_[2].range);
    const Range range = value.empty() ? last_statement_ : tokens_[2].range;
    if (parser.at_word("title")) {
      builder_.problem().name = value;
    } else if (parser.at_word("calculus")) {
      builder_.set_calculus(value, range);
    } else if (parser.at_word("system")) {
      builder_.set_system(value, range);
    } else {
      builder_.set_justification(value, range);
    }
  }

  std::string read_label(Parser& parser) {
    const std::size_t length = label_length(parser);
    if (length == 0) {
      return "";
    }
    parser.rewind(length);
    if (tokens_[0].kind == TokenKind::Open) {
      return std::string(text_.folded(tokens_[1].range));
    }
    if (length == 2 && is_name(tokens_[0].kind)) {
      return name_in(text_, tokens_[0]);
    }
    return std::string(text_.folded({tokens_[0].range.begin, tokens_[length - 2].range.end}));
  }

  // The label of a sequent names its problem, and not its first assumption.
  void read_assumptions(Parser& parser, const std::string& label) {
    const auto is_turnstile = [](const Token& token) { return token.kind == TokenKind::Turnstile; };
    bool takes_label = std::none_of(tokens_.begin(), tokens_.end(), is_turnstile);
    do {
      const std::size_t start = takes_label ? 0 : parser.position();
      const Expr formula = parser.formula();
      builder_.assume(takes_label ? label : "", formula, parser.range_since(start));
      takes_label = false;
    } while (parser.take(TokenKind::Comma) && !parser.at(TokenKind::End));
    if (at_goal(parser)) {
      throw ReadError{parser.peek().range,
                      "A goal needs a line of its own. Start a new line, or write “p |= q”."};
    }
  }

  void read_goal(Parser& parser) {
    has_goal_ = true;
    const std::size_t start = parser.position();
    if (parser.take_word("find")) {
      read_answer_variables(parser);
    } else {
      parser.next();
      // As in "Prove: p" and "Therefore, p".
      if (!parser.take(TokenKind::Colon)) {
        parser.take(TokenKind::Comma);
      }
    }
    const Expr goal = parser.formula();
    builder_.set_goal(goal, parser.range_since(start));
    if (parser.at(TokenKind::Comma)) {
      throw ReadError{parser.peek().range,
                      "A problem has one goal. Join these with “&” or “|”, or give each a line."};
    }
  }

  void read_answer_variables(Parser& parser) {
    do {
      const Range range = parser.peek().range;
      const std::string name = parser.name("a variable, as in “find x: P(x)”");
      builder_.add_answer_variable(name, range);
      parser.declare_variable(name);
    } while (parser.take(TokenKind::Comma) || is_name(parser.peek().kind));
    if (!parser.take(TokenKind::Dot)) {
      parser.expect(TokenKind::Colon, "a colon, as in “find x: P(x)”");
    }
  }

  const Text& text_;
  ProblemBuilder builder_;
  ethics::Reader ethics_;
  std::vector<Token> tokens_;
  Range last_statement_;
  bool is_unfinished_ = false;
  bool has_goal_ = false;
};

}  // namespace

std::vector<Problem> read_notation(Reading& reading) {
  return mapped(outline_problems(reading),
                [&](const Outline& outline) { return NotationReader(reading).read(outline); });
}

}  // namespace gnomon
