// Reads our notation. Each problem is read afresh from the statements that make it up, so that its
// `source` gives exactly the same formulas when the checker reads it again.
#include <algorithm>

#include "syntax/formats.hpp"
#include "syntax/outline.hpp"
#include "syntax/statements.hpp"

namespace gnomon {
namespace {

class NotationReader {
 public:
  explicit NotationReader(Reading& reading)
      : text_(reading.text), builder_(reading), extension_(new_extension()) {}

  Problem read(const Outline& outline) {
    Problem& problem = builder_.problem();
    for (Range passage : outline.passages) {
      problem.source += problem.source.empty() ? "" : "\n";
      problem.source += text_.written(passage);
      read_passage(passage);
    }
    if (outline.passages.size() == 1 &&
        outline.passages[0].end - outline.passages[0].begin == text_.folded().size()) {
      problem.source = text_.written();
    }
    if (extension_) {
      extension_->finish(builder_);
    }
    if (!has_goal_ && !problem.dilemma && problem.errors.empty()) {
      builder_.report(
          ReadError{last_statement_,
                    "There is nothing to prove. Add a line such as “prove q” or “find x: P(x)”."});
    }
    for (const Setting& setting : builder_.overruling_options()) {
      problem.source += problem.source.ends_with('\n') ? "" : "\n";
      problem.source += setting.name + ": " + setting.value + "\n";
    }
    return builder_.finish();
  }

 private:
  void read_passage(Range passage) {
    while (!builder_.has_given_up()) {
      passage.begin = static_cast<std::uint32_t>(scan_statement(text_, passage, tokens_));
      if (tokens_.size() == 1) {
        return;
      }
      last_statement_ = {tokens_.front().range.begin, passage.begin};
      try {
        Parser parser(builder_, tokens_);
        read_statement(parser);
      } catch (const ReadError& error) {
        builder_.report(error);
      }
    }
  }

  void read_statement(Parser& parser) {
    if (is_setting(text_, tokens_)) {
      read_setting(parser);
      return;
    }
    if (extension_ && extension_->read(parser, "")) {
      return;
    }
    const std::string label = read_label(parser);
    if (!label.empty() && extension_ && extension_->read(parser, label)) {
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
      parser.take(TokenKind::Colon);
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
  std::unique_ptr<NotationExtension> extension_;
  std::vector<Token> tokens_;
  Range last_statement_;
  bool has_goal_ = false;
};

}  // namespace

std::unique_ptr<NotationExtension> new_extension() {
  return make_ethics_notation();
}

std::vector<Problem> read_notation(Reading& reading) {
  std::vector<Problem> problems;
  for (const Outline& outline : outline_problems(reading)) {
    problems.push_back(NotationReader(reading).read(outline));
  }
  return problems;
}

}  // namespace gnomon
