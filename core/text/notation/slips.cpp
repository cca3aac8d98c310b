#include "text/notation/slips.hpp"

#include <algorithm>

#include "text/letters.hpp"

namespace gnomon {
namespace {

constexpr std::string_view kNumberAdvice =
    "A comma parts two things. Write a number without one, as 1000 or 2.5.";
constexpr std::string_view kPowerAdvice =
    "There are no powers, and “^” means “and”. Write a product, such as x * x.";
constexpr std::string_view kArrowAdvice =
    "Arrows point to the right. Write “q -> p”, or “x < -y” for a comparison.";
constexpr std::string_view kCommentAdvice =
    "A comment starts with “#”, and goes to the end of its line.";
constexpr std::string_view kListAdvice = "A list of statements needs no bullets. Remove this one.";
constexpr std::string_view kBoxAdvice = "For “necessarily”, write “[]p” or “□p”.";
constexpr std::string_view kDiamondAdvice = "For “possibly”, write “<>p” or “◇p”.";
constexpr std::string_view kForallAdvice = "Write the quantifier as “forall x.” or “∀x”.";
constexpr std::string_view kNotFollowAdvice =
    "Write “|=”. If the conclusion does not follow, it is refuted.";
constexpr std::string_view kDescriptionAdvice =
    "There are no definite descriptions. For “exactly one”, write “∃!x”.";
constexpr std::string_view kFrameAdvice =
    "Conditions on the worlds go on a line of their own, as a system: “system: T” for reflexivity, "
    "“system: S4” with transitivity too.";

struct Habit {
  std::string_view written;
  std::string_view advice;
};

// Where the parser gave up.
constexpr Habit kStrangers[] = {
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
constexpr Habit kPrefixHabits[] = {{"if", "For “if p then q”, write “p -> q”."},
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

// In "1,200" the comma may part two numbers, but nobody writes a number as "050".
bool is_group_with_leading_zero(std::string_view digits) {
  return digits.size() == 3 && digits[0] == '0' && is_digit(digits[1]);
}

// As Tree Proof Generator lists them after a formula.
bool is_frame_condition(std::string_view word) {
  constexpr std::string_view kConditions[] = {"reflexivity", "symmetry",  "transitivity",
                                              "euclidity",   "seriality", "universality"};
  return std::count(std::begin(kConditions), std::end(kConditions), word) > 0;
}

class SlipFinder {
 public:
  explicit SlipFinder(const Statement& statement) : statement_(statement) {}

  std::optional<ReadError> ambiguity_at(std::size_t place) const {
    if (is(place, TokenKind::Less) && is(place + 1, TokenKind::Minus) && touches_next(place) &&
        !is(place + 2, TokenKind::Number)) {
      return error(place, place + 1, kArrowAdvice);
    }
    if (is(place, TokenKind::And) && written(place) == "^" && touches_next(place) &&
        is(place + 1, TokenKind::Number)) {
      return error(place, place + 1, kPowerAdvice);
    }
    if (is(place, TokenKind::Or) && written(place) == "||" && touches_next(place - 1) &&
        touches_next(place) && is_frame_condition(written(place + 1))) {
      return error(place, place + 1, kFrameAdvice);
    }
    if (place == 0 && starts_with_bullet()) {
      return error(
          0, 0, std::string(kListAdvice) + " For “not”, write “~”, or “-” with no space after it.");
    }
    if (has_comma_in_number(place) && is_group_with_leading_zero(written(place + 2))) {
      return error(place, place + 2, kNumberAdvice);
    }
    return std::nullopt;
  }

  // A place before the first token wraps around, and is then past the last.
  std::optional<ReadError> habit_near(std::size_t place) const {
    const std::size_t before = place - 1;
    if (std::optional<ReadError> found = habit_at_start()) {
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
    if (!is_argument && has_comma_in_number(number)) {
      return error(number, number + 2, kNumberAdvice);
    }
    if (is(place, TokenKind::Open) && is(place - 3, TokenKind::Open) &&
        is(place - 2, TokenKind::Name) && is(before, TokenKind::Close) &&
        !(is(place - 4, TokenKind::Name) && touches_next(place - 4))) {
      return error(place - 3, before, kForallAdvice);
    }
    std::optional<ReadError> found = habit_at(place, kStrangers);
    return found || is(place, TokenKind::End) ? found : habit_at(before, kPrefixHabits);
  }

 private:
  bool is(std::size_t place, TokenKind kind) const { return statement_.is(place, kind); }
  std::string_view written(std::size_t place) const { return statement_.written(place); }
  bool touches_next(std::size_t place) const { return statement_.touches_next(place); }

  // A hyphen and a space, which would be read as "not" unless a comparison follows.
  bool starts_with_bullet() const {
    if (written(0) != "-" || touches_next(0)) {
      return false;
    }
    std::size_t after = 1;
    while (is(after, TokenKind::Minus)) {
      ++after;
    }
    if (is(after, TokenKind::Number)) {
      return false;
    }
    after += is_name(statement_[after].kind) ? 1 : 0;
    after += statement_[after].reach > 0 ? statement_[after].reach + 1 : 0;
    return !follows_term(statement_[after].kind);
  }

  // Where a connective was expected.
  std::optional<ReadError> strange_connective(std::size_t place) const {
    if (is(place, TokenKind::Diamond) && is(place + 1, TokenKind::Implies)) {
      return error(place, place + 1,
                   "There is no “might” counterfactual. For “A ◇→ B”, write “¬(A □→ ¬B)”.");
    }
    if (is(place, TokenKind::Box) && is(place + 1, TokenKind::Implies)) {
      return error(place, place + 1,
                   "For a counterfactual, write “□→” with no space in it, or “~>”.");
    }
    const bool is_keyword = is(place, TokenKind::In) || is_connective(statement_[place].kind);
    if (is_keyword && !atom_letters(written(place)).empty()) {
      return error(place, place,
                   in_quotes(written(place)) +
                       " is a keyword in any case. For an atom, use brackets, as in O(r).");
    }
    if (is(place, TokenKind::OpenList) && is_frame_condition(written(place + 1))) {
      return error(place, place + 1, kFrameAdvice);
    }
    if (is(place, TokenKind::Dot) && statement_.has_operand_at(place + 1)) {
      return error(place, place,
                   "A full stop ends a statement. For “and”, write “•” or “&”; for another "
                   "statement, start a new line.");
    }
    if (is(place, TokenKind::Slash) && !is(place - 1, TokenKind::Slash)) {
      return error(place, place,
                   "One “/” may stand before the conclusion, if there is no “prove”. Part the "
                   "premises with commas.");
    }
    return std::nullopt;
  }

  bool has_comma_in_number(std::size_t place) const {
    return is(place, TokenKind::Number) && is(place + 1, TokenKind::Comma) &&
           is(place + 2, TokenKind::Number) && touches_next(place) && touches_next(place + 1);
  }

  ReadError error(std::size_t first, std::size_t last, std::string_view message) const {
    return {{statement_[first].range.begin, statement_[last].range.end}, std::string(message)};
  }

  std::optional<ReadError> habit_at(std::size_t place, std::span<const Habit> habits) const {
    for (const Habit& habit : habits) {
      if (same_word(written(place), habit.written)) {
        return error(place, place, habit.advice);
      }
    }
    return std::nullopt;
  }

  std::optional<ReadError> habit_at_start() const {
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

std::optional<ReadError> find_ambiguity(const Statement& statement) {
  const SlipFinder finder(statement);
  for (std::size_t place = 0; place < statement.size(); ++place) {
    if (std::optional<ReadError> error = finder.ambiguity_at(place)) {
      return error;
    }
  }
  return std::nullopt;
}

ReadError explain(const Statement& statement, ReadError error) {
  std::size_t place = 0;
  while (place < statement.size() && statement[place].range.begin < error.range.begin) {
    ++place;
  }
  return SlipFinder(statement).habit_near(place).value_or(std::move(error));
}

}  // namespace gnomon
