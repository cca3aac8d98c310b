// The text that a reader works on. Readers see it folded (see text/unicode/fold.hpp), while spans
// and sources refer to what the user wrote.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "logic/problem.hpp"
#include "text/unicode/fold.hpp"

namespace gnomon {

// Byte offsets in the folded text.
struct Range {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

inline Range range_of(std::size_t begin, std::size_t end) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

// Thrown inside a reader to give up on one statement. It never leaves read_problems.
struct ReadError {
  Range range;
  std::string message;
};

class Text {
 public:
  // `written` is as clean_text gives it. `watch` is called now and then, and may throw.
  explicit Text(std::string written, std::function<void()> watch = {});

  // Readers call this for each token, so that a long reading can be stopped.
  void note_progress() const {
    constexpr std::size_t kTokensBetweenLooks = 1 << 14;
    if (++tokens_read_ % kTokensBetweenLooks == 0 && watch_) {
      watch_();
    }
  }
  const std::function<void()>& watch() const { return watch_; }

  std::string_view folded() const { return folded_.shifts.empty() ? written_ : folded_.text; }
  std::string_view folded(Range range) const {
    return folded().substr(range.begin, range.end - range.begin);
  }
  const std::string& written() const { return written_; }
  std::string_view written(Range range) const;
  Span span(Range range) const;

  // Just past the quotation that `within` starts with, or npos. A curly quote does not close a
  // straight one if another on its line does.
  std::size_t end_of_quotation(Range within, bool may_span_lines) const;

 private:
  struct Place {
    int line = 1;
    int column = 1;
  };

  std::size_t written_offset(std::size_t offset) const;
  Place place(std::size_t offset) const;
  Place advance(Place from, std::size_t begin, std::size_t end) const;

  std::string written_;
  Folded folded_;
  // Evenly spaced, so that a place on a very long line is found as fast as any other.
  std::vector<Place> milestones_;
  std::function<void()> watch_;
  mutable std::size_t tokens_read_ = 0;
};

// For messages: “name”, cut short if it is long.
std::string in_quotes(std::string_view name);

// Without its quotes, and with the escapes \", \\ and \u{e9} replaced.
std::string unquote(std::string_view quotation);
void append_escape(std::string& text, char32_t code);

std::string_view without_outer_space(std::string_view text);

// Whether `text` is `word` but for the case of ASCII letters.
bool same_word(std::string_view text, std::string_view word);

constexpr bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}
constexpr bool is_lower(char letter) {
  return letter >= 'a' && letter <= 'z';
}
constexpr bool is_upper(char letter) {
  return letter >= 'A' && letter <= 'Z';
}
constexpr bool is_letter_or_digit(char letter) {
  return is_lower(letter) || is_upper(letter) || is_digit(letter);
}
constexpr bool is_space(char letter) {
  return letter == ' ' || (letter >= '\t' && letter <= '\r');
}
constexpr char to_lower(char letter) {
  return is_upper(letter) ? static_cast<char>(letter - 'A' + 'a') : letter;
}

}  // namespace gnomon
