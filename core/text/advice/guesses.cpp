#include "text/advice/guesses.hpp"

#include <cstdlib>
#include <unordered_map>

#include "logic/sort_by.hpp"
#include "text/advice/keyboard.hpp"

namespace gnomon {
namespace {

// How unlikely each slip is. An unknown word counts for about its length.
constexpr int kHabit = -100;
constexpr int kLostColon = -2;
constexpr int kSpareKey = -1;
constexpr int kSwappedKeys = 1;
constexpr int kDroppedKey = 2;
constexpr int kNeighbouringKey = 3;
constexpr int kStrayKey = 5;
constexpr int kWrongKey = 7;
constexpr int kUnpairedBracket = 8;
constexpr int kMostCost = 5;
// From the error, in bytes.
constexpr std::size_t kFarthest = 120;

constexpr std::string_view kKeywords =
    "title system SDL domains horizon prove find forall exists not and or implies true false "
    "Believes Knows Goal Ought Intends Desires Perceives Says Common Neutral Holds Happens "
    "initially initiates terminates triggers after happens at if in requires with chance is worth "
    "once to judge by under threshold then nothing theory extends clause DDE utilitarianism "
    "deontology humanity harm key";
// How words and signs usually follow each other. "a" stands for a word.
constexpr std::string_view kUsualShapes =
    "\na: ~a(a, a(a)) -> (a & ~a) | []a, a. a a [a, a] = a <-> <>a(~a), [](a)\na -a a\na\n";
// None starts a comment, which would silence any error.
constexpr std::string_view kSignsToTry = " ()[],.:-<>&|=~\"";

int brackets_left_open(std::string_view text) {
  int open = 0;
  for (const char letter : text) {
    open += (letter == '(' || letter == '[') - (letter == ')' || letter == ']');
  }
  return open;
}

class Guesser {
 public:
  explicit Guesser(std::string_view text) : text_(text) {
    tally(kKeywords, 1);
    tally(text, 1);
  }

  std::vector<Guess> guess(std::size_t offset) {
    constexpr std::size_t kNear = 3;
    // An indented row goes on from the one above.
    const auto is_inside = [&](std::size_t at) {
      return at < text_.size() && (text_[at] != '\n' || text_.substr(at).starts_with("\n "));
    };
    std::size_t begin = offset;
    std::size_t end = offset;
    while (offset - begin < kFarthest && is_inside(begin - 1)) {
      --begin;
    }
    while (end - offset < kFarthest && is_inside(end)) {
      ++end;
    }
    const std::string_view statement = text_.substr(begin, end - begin);
    open_ = brackets_left_open(statement);
    for (std::size_t at = begin; at <= end; ++at) {
      guess_habits(at, statement.substr(at - begin));
      guess_keys(at);
    }
    guess_label(begin, statement);
    // A reader gives up soon after a slip.
    for (Guess& guess : found_) {
      guess.cost += guess.range.begin > offset + 1 || guess.range.end + kNear < offset;
    }
    sort_by(found_, [](const Guess& one, const Guess& other) { return one.cost < other.cost; });
    return std::move(found_);
  }

 private:
  // Counts each word `step` more times, and weighs the new words and the unusual shapes.
  int tally(std::string_view passage, int step) {
    int oddness = 0;
    std::string shapes;
    words_ = 0;
    for (std::size_t at = 0; at < passage.size(); ++at) {
      const bool is_word = is_letter_or_digit(passage[at]);
      shapes += is_word ? 'a' : passage[at];
      if (is_word) {
        const std::size_t end = widened(passage, range_of(at, at), is_letter_or_digit).end;
        std::size_t& count = counts_[std::string(passage.substr(at, end - at))];
        oddness += count == 0 ? static_cast<int>(end - at) + 2 : 0;
        count += step;
        ++words_;
        at = end - 1;
      }
      if (shapes.size() == 3) {
        oddness += kUsualShapes.find(shapes) == std::string_view::npos ? 2 : 0;
        shapes.erase(0, 1);
      }
    }
    return oddness;
  }

  // As in "(Ea)", "+5", "- >" and "if p then q".
  void guess_habits(std::size_t at, std::string_view rest) {
    const std::size_t arrow = rest.substr(0, rest.find_first_not_of("<-=> ")).rfind(" >");
    if (rest.size() > 4 && rest.starts_with("(E") && rest[3] == ')') {
      add(at, 4, std::string("exists ") + rest[2] + (is_letter_or_digit(rest[4]) ? " " : ""),
          kHabit);
    } else if (rest.starts_with('+')) {
      add(at, 1, "", kHabit);
    } else if (arrow != std::string_view::npos && rest[0] != ' ') {
      add(at, arrow + 2, rest[0] == '<' ? "<->" : "->", kHabit);
    } else if (rest.empty() && open_ > 0) {
      add(at, 0, ")", kHabit);
    } else if (key_at(at - 2) != '&' && key_at(at - 2) != '|') {
      guess_conditionals(at);
    }
  }

  // A row that starts with "if" goes on from the one above, so all such must change together.
  void guess_conditionals(std::size_t at) {
    std::string arrows;
    for (std::size_t start = at; same_word(text_.substr(start, 3), "if ");) {
      const std::string_view row = text_.substr(start, text_.find('\n', start) - start);
      const std::size_t then = row.find(" then ", 3);
      if (then == std::string_view::npos || row.find('>') < then || start - at > kFarthest * 4) {
        return;
      }
      arrows.append(row.substr(3, then - (row[then - 1] == ',' ? 4 : 3))).append(" -> ");
      arrows += row.substr(then + 6);
      add(at, start + row.size() - at, arrows, kHabit);
      arrows += '\n';
      start = std::min(start + row.size() + 1, text_.size());
    }
  }

  // As in "title Modus tollens" and "rule; P".
  void guess_label(std::size_t begin, std::string_view statement) {
    const std::size_t end = statement.find_first_not_of("abcdefghijklmnopqrstuvwxyz_");
    if (end > 1 && end < statement.size() - 1 && !is_lower(statement[end + 1])) {
      add(begin + end, statement[end] == ' ' ? 0 : 1, ":", kLostColon);
    }
  }

  void guess_keys(std::size_t at) {
    constexpr std::size_t kContext = 8;
    constexpr std::size_t kLongestPassage = 80;
    const Range near = range_of(at - std::min(at, kContext), std::min(at + kContext, text_.size()));
    const Range around = widened(text_, near, is_letter_or_digit);
    const std::string_view passage = text_.substr(around.begin, around.end - around.begin);
    const std::size_t place = at - around.begin;
    if (passage.size() > kLongestPassage) {
      return;
    }
    // A slip must not vouch for itself.
    tally(passage, -1);
    const int oddness = tally(passage, 1);
    tally(passage, -1);
    const int words = words_;
    const auto consider = [&](std::size_t length, std::string_view keys, int cost) {
      std::string after(passage);
      after.replace(place, length, keys);
      if (keys.size() == 1 && is_letter_or_digit(keys[0]) && !has_known_word(after, place)) {
        return;
      }
      const int open = open_ + brackets_left_open(after) - brackets_left_open(passage);
      cost += kUnpairedBracket * (std::abs(open) - std::abs(open_)) + tally(after, 1) - oddness;
      tally(after, -1);
      const bool is_made_up = words_ < words && (keys.size() < 2 || keys.find(' ') < 2) &&
                              !has_known_word(after, place) &&
                              !has_known_word(after, place + keys.size());
      if (cost <= kMostCost && after != passage && !is_made_up) {
        add(at, length, std::string(keys), cost);
      }
    };
    const char typed = key_at(at);
    const char swapped[] = {key_at(at + 1), typed};
    if (typed != '\0') {
      const bool is_spare = (typed == swapped[0] && !is_digit(typed)) || typed == ')';
      consider(1, "", is_spare ? kSpareKey : kStrayKey);
    }
    if (typed != '\0' && swapped[0] != '\0') {
      consider(2, {swapped, 2}, kSwappedKeys);
    }
    for (char key = ' '; key <= '~'; ++key) {
      if (!is_letter_or_digit(key) && kSignsToTry.find(key) == std::string_view::npos) {
        continue;
      }
      // A sign after its colon would make a label of any faulty setting.
      if ((typed != '\0' || key_at(at - 1) != '\0') && (key_at(at - 1) != ':' || typed != ' ')) {
        consider(0, {&key, 1}, kDroppedKey);
      }
      if (typed != '\0') {
        consider(1, {&key, 1}, are_neighbouring_keys(typed, key) ? kNeighbouringKey : kWrongKey);
      }
    }
    tally(passage, 1);
  }

  // '\0' for what no one key types.
  char key_at(std::size_t at) const {
    return at < text_.size() && text_[at] >= ' ' && text_[at] <= '~' ? text_[at] : '\0';
  }

  // No name or number is made up.
  bool has_known_word(std::string_view passage, std::size_t place) {
    const Range word = widened(passage, range_of(place, place), is_letter_or_digit);
    const std::string_view name = passage.substr(word.begin, word.end - word.begin);
    const auto found = counts_.find(std::string(name));
    if (found == counts_.end() || found->second == 0 || is_digit(name[0])) {
      return false;
    }
    // A lone letter would complete any unfinished row.
    return name.size() > 1 ||
           (is_lower(name[0]) && word.end < passage.size() && passage[word.end] != '\n');
  }

  void add(std::size_t at, std::size_t length, std::string text, int cost) {
    found_.push_back({range_of(at, at + length), std::move(text), cost});
  }

  const std::string_view text_;
  std::unordered_map<std::string, std::size_t> counts_;
  // In the passage that was tallied last.
  int words_ = 0;
  // The brackets that the statement leaves open.
  int open_ = 0;
  std::vector<Guess> found_;
};

}  // namespace

std::vector<Guess> guesses_near(std::string_view text, std::size_t offset) {
  return Guesser(text).guess(offset);
}

Range widened(std::string_view text, Range range, bool (*is_taken)(char)) {
  while (range.begin > 0 && is_taken(text[range.begin - 1])) {
    --range.begin;
  }
  while (range.end < text.size() && is_taken(text[range.end])) {
    ++range.end;
  }
  return range;
}

}  // namespace gnomon
