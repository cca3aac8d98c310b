// Reads our notation. Each problem is read afresh from the statements that make it up, so that its
// `source` gives exactly the same formulas when the checker reads it again.
#include <algorithm>
#include <utility>

#include "text/deduction/books.hpp"
#include "text/ethics/reader.hpp"
#include "text/formats.hpp"
#include "text/key.hpp"
#include "text/notation/ambiguities.hpp"
#include "text/notation/outline.hpp"

namespace gnomon {
namespace {

class NotationReader {
 public:
  NotationReader(Reading& reading, const Outline& outline)
      : text_(reading.text),
        surroundings_(reading.surroundings),
        outline_(outline),
        builder_(reading) {}

  Problem read() {
    for (const Line* line : outline_.lines) {
      if (line->role == Role::Setting) {
        read_setting(*line);
      } else if (!line->end.is_too_deep) {
        builder_.traces().statements.push_back(line);
        builder_.traces().start = builder_.traces().start.value_or(line->range);
        settings_.is_causal = settings_.is_causal || ethics::is_horizon(line->whole()) ||
                              ethics::is_horizon(line->formulas());
      }
    }
    write_source();
    builder_.apply_options();
    settle_dialect();
    for (const Line* line : outline_.lines) {
      if (line->role != Role::Setting && !builder_.has_given_up()) {
        read_formulas(*line);
      }
    }
    read_key();
    ethics_.finish(builder_);
    if (!has_goal_ && !builder_.problem().dilemma && builder_.problem().errors.empty()) {
      find_goal();
    }
    return builder_.finish();
  }

 private:
  void write_source() {
    std::string& source = builder_.problem().source;
    const Line* last = nullptr;
    const auto start_row = [&] {
      if (!source.empty() && !source.ends_with('\n')) {
        source += last != nullptr && last->end.is_unfinished ? ";\n" : "\n";
      }
    };
    if (outline_.is_whole_text) {
      source = text_.written();
      last = outline_.lines.empty() ? nullptr : outline_.lines.back();
    } else {
      for (const Line* line : outline_.lines) {
        // Premises keep the comments between them.
        const bool goes_on = last != nullptr && last->role == Role::Premise &&
                             line->role == Role::Premise && last->range.end == line->lead;
        if (last == nullptr && is_tptp(text_, line->range)) {
          // Its first assumption, such as fof(a, b), must not tell the format.
          source = "calculus: dcec\n";
        } else if (!goes_on) {
          start_row();
        }
        source += text_.written({goes_on ? line->lead : line->range.begin, line->range.end});
        last = line;
      }
    }
    for (const Setting& setting : builder_.overruling_options()) {
      start_row();
      source += setting.name + ": " + setting.value + "\n";
    }
  }

  void settle_dialect() {
    Logic& logic = builder_.problem().logic;
    Traces& traces = builder_.traces();
    std::vector<const Scanned*> all = traces.statements;
    all.insert(all.end(), surroundings_.formulas.begin(), surroundings_.formulas.end());
    const auto has_box_arrow = [](const Scanned* each) {
      return each->whole().has(TokenKind::Would);
    };
    if (!builder_.range_of_setting("system") &&
        std::any_of(all.begin(), all.end(), has_box_arrow)) {
      logic.preference = &kLewis;
    }
    if (settings_.is_causal &&
        (settings_.is_textbook || !settings_.has_numbers || settings_.book ||
         logic.has_necessary_identity || logic.domains != Domains::Constant ||
         !logic.attitude_systems.empty())) {
      builder_.report(
          ReadError{*traces.start,
                    "Causal laws do not go with “notation: textbook”, “numbers: off”, a book, "
                    "“identity: necessary”, domains that vary, or a system for an "
                    "attitude. Remove that line."});
      settings_ = {.is_causal = true};
    }
    Givens givens = surroundings_.givens;
    if (builder_.options().dialect) {
      givens = {Givens::Document::Result, *builder_.options().dialect};
    }
    givens.dialect.is_textbook =
        settings_.is_stated ? settings_.is_textbook : givens.dialect.is_textbook;
    givens.dialect.is_stated = settings_.is_stated;
    givens.dialect.has_numbers = settings_.has_numbers;
    givens.dialect.is_causal = settings_.is_causal;
    if (logic.preference != nullptr) {
      givens.dialect.conditionals =
          logic.preference->is_centred ? Conditionals::Would : Conditionals::Ought;
    }
    givens.dialect.is_deontic =
        logic.is_deontic || givens.dialect.conditionals == Conditionals::Ought;
    givens.dialect.book = settings_.book;
    if (settings_.book) {
      builder_.store().keep_letters();
    }
    Decision decision = decide_dialect(all, givens);
    builder_.problem().dialect = std::make_shared<Dialect>(std::move(decision.dialect));
    traces.doubts = std::move(decision.doubts);
  }

  void read_key() {
    if (key_rows_.empty() && surroundings_.key.empty()) {
      return;
    }
    KeyReader reader(builder_.store());
    // An exercise shows its rows as they are, so they may say anything.
    for (const std::string& row : surroundings_.key) {
      reader.read(row);
    }
    for (const Range row : key_rows_) {
      const std::optional<std::string> fault = reader.read(text_.folded(row));
      if (fault && builder_.problem().errors.empty()) {
        builder_.hint(row, *fault);
      }
    }
    auto dialect = std::make_shared<Dialect>(*builder_.problem().dialect);
    dialect->key = std::make_shared<Key>(std::move(reader.key));
    builder_.problem().dialect = std::move(dialect);
  }

  // A formula alone is the goal.
  void find_goal() {
    Problem& problem = builder_.problem();
    if (problem.assumptions.size() != 1 || problem.causation || !outline_.is_whole_text) {
      problem.has_goal = !surroundings_.may_lack_goal || problem.causation;
      problem.goal = builder_.store().make(Kind::True);
      if (problem.has_goal) {
        const Range last = outline_.lines.empty() ? Range() : outline_.lines.back()->range;
        builder_.report(ReadError{last, about_missing_goal(last)});
      }
      return;
    }
    const Assumption only = std::move(problem.assumptions.back());
    problem.assumptions.clear();
    problem.goal = only.formula;
    problem.goal_span = only.span;
    if (problem.name.empty() && only.label != "1") {
      problem.name = only.label;
    }
    builder_.traces().is_lone_formula = true;
  }

  std::string about_missing_goal(Range last) {
    const std::vector<Assumption>& assumptions = builder_.problem().assumptions;
    std::string message(kNothingToProve);
    if (text_.folded(last).starts_with("end_of_list")) {
      message +=
          "Remove Prover9's lines “formulas(…).” and “end_of_list.”, and write “prove” before the "
          "conclusion.";
    } else if (assumptions.size() == 1 ||
               (!assumptions.empty() && same_word(assumptions.back().label, "goal"))) {
      message += "If this is the conclusion, write “prove” before its formula.";
    } else {
      message += "Add a line such as “prove q” or “find x: P(x)”.";
    }
    return outline_.is_whole_text ? message
                                  : message +
                                        " A line of dashes, or a conclusion such as “∴ q”, ends a "
                                        "problem, and what is below it is a separate one.";
  }

  void read_formulas(const Line& line) {
    if (line.end.is_too_deep) {
      return builder_.report(too_deep(line.range));
    }
    const std::vector<Token> tokens = respelled(line, *builder_.problem().dialect);
    bool is_parsing = false;
    try {
      refuse_bullet({text_, tokens});
      refuse_ambiguities({text_, tokens});
      is_parsing = true;
      Parser parser(builder_, tokens);
      read_statement(line, parser);
    } catch (const ReadError& error) {
      if (same_word(line.label, "key")) {
        return builder_.report(
            ReadError{line.range,
                      "A row of a key has a symbol, a colon and words, as in “key: Cries(x): x "
                      "cries”. If this is an assumption: " +
                          error.message});
      }
      builder_.report(error);
      if (is_parsing) {
        builder_.traces().errors.emplace(&line, error);
      }
    }
  }

  void read_statement(const Line& line, Parser& parser) {
    if (ethics_.read(parser, "")) {
      return;
    }
    parser.rewind(line.start);
    if (line.start > 0 && ethics_.read(parser, line.label)) {
      return;
    }
    // The label of a sequent names its problem, unless it goes on from the lines above.
    const bool labels_premise =
        line.role == Role::Premise ||
        (line.role == Role::Sequent && !builder_.problem().assumptions.empty());
    if (line.role == Role::Premise || line.role == Role::Sequent) {
      read_assumptions(parser, labels_premise ? line.label : "");
    }
    if (parser.at(TokenKind::Find) || parser.at(TokenKind::Turnstile)) {
      read_goal(parser);
      if (!line.label.empty() && !labels_premise) {
        builder_.problem().name = line.label;
      }
    }
    parser.expect_end();
  }

  void read_setting(const Line& line) {
    const Statement setting = line.whole();
    const std::string name(setting.word(0));
    const std::string_view value = setting.written(2);
    const Range range = value.empty() ? line.range : setting[2].range;
    try {
      if (same_word(name, "title")) {
        builder_.problem().name = value;
      } else if (same_word(name, "key")) {
        key_rows_.push_back(range);
      } else if (is_logic_setting(name)) {
        // The axioms of the last two stand for their whole line.
        const bool has_axioms = same_word(name, "domains") || same_word(name, "identity");
        builder_.set_logic({name, std::string(value)}, has_axioms ? line.range : range);
      } else if (same_word(name, "by")) {
        builder_.set_justification(value, range);
      } else if (same_word(name, "book")) {
        settings_.book = book_named(value);
      } else if (same_word(name, "notation")) {
        settings_.is_stated = true;
        settings_.is_textbook = same_word(value, "textbook");
      } else {
        settings_.has_numbers = same_word(value, "on");
      }
    } catch (const ReadError& error) {
      builder_.report(error);
    }
  }

  // The label is that of the first.
  void read_assumptions(Parser& parser, std::string label) {
    do {
      const std::size_t start = label.empty() ? parser.position() : 0;
      const Expr formula = parser.formula();
      builder_.assume(std::exchange(label, ""), formula, parser.range_since(start));
    } while (parser.take(TokenKind::Comma) && !parser.at(TokenKind::End) &&
             !parser.at(TokenKind::Turnstile));
    if (parser.at_word("prove") || parser.at_word("find") || parser.at_word("therefore")) {
      throw ReadError{parser.peek().range,
                      "A conclusion needs a line of its own. Start a new line, or write “p |= q”."};
    }
  }

  void read_goal(Parser& parser) {
    has_goal_ = true;
    const std::size_t start = parser.position();
    if (parser.take(TokenKind::Find)) {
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
      throw ReadError{
          parser.peek().range,
          "A problem has one conclusion. Join these with “&” or “|”, or give each a line."};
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
  const Surroundings& surroundings_;
  const Outline& outline_;
  ProblemBuilder builder_;
  ethics::Reader ethics_;
  // What the settings say of the dialect.
  Dialect settings_;
  std::vector<Range> key_rows_;
  bool has_goal_ = false;
};

}  // namespace

std::vector<Problem> read_notation(Reading& reading) {
  std::deque<Line> lines;
  return mapped(outline_problems(reading, lines),
                [&](const Outline& outline) { return NotationReader(reading, outline).read(); });
}

}  // namespace gnomon
