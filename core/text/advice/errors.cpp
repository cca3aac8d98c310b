#include "text/advice/errors.hpp"

#include <algorithm>

#include "text/letters.hpp"
#include "text/notation/ambiguities.hpp"

namespace gnomon {
namespace {

constexpr std::string_view kCommentAdvice =
    "A comment starts with “#”, and goes to the end of its line.";
constexpr std::string_view kBoxAdvice = "For “necessarily”, write “[]p” or “□p”.";
constexpr std::string_view kDiamondAdvice = "For “possibly”, write “<>p” or “◇p”.";
constexpr std::string_view kForallAdvice = "Write the quantifier as “forall x.” or “∀x”.";
constexpr std::string_view kNotFollowAdvice =
    "Write “|=”. If the conclusion does not follow, it is refuted.";
constexpr std::string_view kDescriptionAdvice =
    "There are no definite descriptions. For “exactly one”, write “∃!x”.";

struct Stranger {
  std::string_view written;
  std::string_view advice;
};

// Where the parser gave up.
constexpr Stranger kStrangers[] = {
    {"↑", "For “not both”, write “¬(p ∧ q)”."},
    {"↓", "For “neither … nor”, write “¬(p ∨ q)”."},
    {"≺", "For strict implication, write “□(p → q)”."},
    {"⊭", kNotFollowAdvice},
    {"⊬", kNotFollowAdvice},
    {"∵", "Premises come first. Write “p, q ∴ r”."},
    {"℩", kDescriptionAdvice},
    {"←", kArrowAdvice},
    {"⇐", kArrowAdvice},
    {"²", kPowerAdvice},
    {"³", kPowerAdvice},
    {"◦", kListAdvice},
    {"©", "A word processor writes this for “(c)”. Type the brackets again."},
    {"®", "A word processor writes this for “(r)”. Type the brackets again."},
    {"€",
     "A word processor writes this for “(e)”. Type the brackets again; an amount takes no sign."},
    {"\x1B", "This is a terminal's colour code. Copy the text without its colours."},
    {"\uFFFD",
     "A character was lost here when the text was saved. Type it again, and save as UTF-8."},
    {"∄", "For “there is no”, write “¬∃x”."},
    {"`", "Backticks mark code in a message, and are no part of it. Remove them."}};

// Just before that.
constexpr Stranger kStrangePrefixes[] = {{"if", "For “if p then q”, write “p -> q”."},
                                         {"box", kBoxAdvice},
                                         {"nec", kBoxAdvice},
                                         {"necessarily", kBoxAdvice},
                                         {"dia", kDiamondAdvice},
                                         {"diamond", kDiamondAdvice},
                                         {"pos", kDiamondAdvice},
                                         {"possibly", kDiamondAdvice},
                                         {"all", kForallAdvice},
                                         {"for", kForallAdvice},
                                         {"some", "Write the quantifier as “exists x.” or “∃x”."}};

class CauseFinder {
 public:
  explicit CauseFinder(const Statement& statement) : statement_(statement) {}

  // A place before the first token wraps around, and is then past the last.
  std::optional<ReadError> cause_near(std::size_t place) const {
    const std::size_t before = place - 1;
    if (std::optional<ReadError> found = cause_at_start()) {
      return found;
    }
    if (is(place, TokenKind::Not) && written(place) == "!" && touches_next(before)) {
      return error(
          before, place,
          "This is ShadowProver's notation. Write ours, as in Believes(a, t1, p), or a whole "
          "problem in that one, as in {:assumptions {1 P} :goal P}.");
    }
    if (std::optional<ReadError> found = strange_connective(place)) {
      return found;
    }
    const bool is_argument = is(place + 1, TokenKind::Comma) || is(place + 1, TokenKind::Close) ||
                             is(place + 1, TokenKind::CloseList);
    const std::size_t number = is(place, TokenKind::Comma) ? before : before - 1;
    if (!is_argument && has_comma_in_number(statement_, number)) {
      return error(number, number + 2, kNumberAdvice);
    }
    if (is(place, TokenKind::Open) && is(place - 3, TokenKind::Open) &&
        is(place - 2, TokenKind::Name) && is(before, TokenKind::Close) &&
        !(is(place - 4, TokenKind::Name) && touches_next(place - 4))) {
      return error(place - 3, before, kForallAdvice);
    }
    std::optional<ReadError> found = stranger_at(place, kStrangers);
    return found || is(place, TokenKind::End) ? found : stranger_at(before, kStrangePrefixes);
  }

 private:
  bool is(std::size_t place, TokenKind kind) const { return statement_.is(place, kind); }
  std::string_view written(std::size_t place) const { return statement_.written(place); }
  bool touches_next(std::size_t place) const { return statement_.touches_next(place); }

  // Where a connective was expected.
  std::optional<ReadError> strange_connective(std::size_t place) const {
    if (is(place, TokenKind::Diamond) && is(place + 1, TokenKind::Implies)) {
      return error(place, place + 1,
                   "There is no “might” counterfactual. For “A ◇→ B”, write “¬(A □→ ¬B)”.");
    }
    if (is(place, TokenKind::Box) && is(place + 1, TokenKind::Implies)) {
      return error(place, place + 1, "For a counterfactual, write “□→” with no space in it.");
    }
    if (is(place, TokenKind::OpenList) && is_frame_condition(written(place + 1))) {
      return error(place, place + 1, kFrameAdvice);
    }
    if (is(place, TokenKind::Dot) && is(place + 1, TokenKind::Number) &&
        statement_.touches_next(place)) {
      return error(place, place + 1, "Write a digit before the point of a decimal, as in 0.5.");
    }
    if (is(place, TokenKind::Dot) && statement_.has_operand_at(place + 1)) {
      return error(place, place,
                   "A full stop ends a statement. For “and”, write “•” or “&”; for another "
                   "statement, start a new line.");
    }
    if (is(place, TokenKind::Plus) && is(place + 1, TokenKind::Number)) {
      return error(place, place, "A positive number takes no sign.");
    }
    if (is(place, TokenKind::Slash) && !is(place - 1, TokenKind::Slash)) {
      return error(place, place,
                   "One “/” may stand before the conclusion, if there is no “prove”. Part the "
                   "premises with commas.");
    }
    return std::nullopt;
  }

  ReadError error(std::size_t first, std::size_t last, std::string_view message) const {
    return {{statement_[first].range.begin, statement_[last].range.end}, std::string(message)};
  }

  std::optional<ReadError> stranger_at(std::size_t place,
                                       std::span<const Stranger> strangers) const {
    for (const Stranger& stranger : strangers) {
      if (same_word(written(place), stranger.written)) {
        return error(place, place, stranger.advice);
      }
    }
    return std::nullopt;
  }

  std::optional<ReadError> cause_at_start() const {
    const std::string_view start = statement_.text().folded().substr(statement_[0].range.begin);
    if (start.starts_with("/*") || start.starts_with("-- ") || start.starts_with("(* ")) {
      return error(0, 1, kCommentAdvice);
    }
    if (start.starts_with("* ") || start.starts_with("•") ||
        (start.starts_with("- ") && !is(1, TokenKind::Number))) {
      return error(0, 0, std::string(kListAdvice) + " For “not”, write “~”.");
    }
    return std::nullopt;
  }

  const Statement& statement_;
};

}  // namespace

bool is_english(const Statement& statement) {
  // Letters alone are a formula with its connectives missing.
  const auto is_word = [&](std::size_t place) {
    return statement.word(place).size() > 1 && !statement.is_word(place, "if") &&
           !statement.is_word(place, "then") && !statement.is_word(place, "prove");
  };
  constexpr std::size_t kPairsInProse = 4;
  std::size_t pairs = 0;
  bool has_sign = false;
  for (std::size_t place = 0; place < statement.size(); ++place) {
    // A terminal's colour code has advice of its own.
    if (statement.written(place).starts_with('\x1B')) {
      return false;
    }
    pairs += is_word(place) && is_word(place + 1);
    has_sign =
        has_sign || statement.written(place).find_first_of("(&|~>=") != std::string_view::npos;
  }
  return statement.size() > 2 && pairs >= (has_sign ? kPairsInProse : 1);
}

ReadError explain(const Statement& statement, ReadError error) {
  std::size_t place = 0;
  while (place < statement.size() && statement[place].range.begin < error.range.begin) {
    ++place;
  }
  return CauseFinder(statement).cause_near(place).value_or(std::move(error));
}

}  // namespace gnomon
