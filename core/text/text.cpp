#include "text/text.hpp"

#include <algorithm>

#include "text/unicode/utf8.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMilestoneBytes = 32;

// Reads the "{e9}" of an escape at `offset`, which moves past it.
std::optional<char32_t> take_code(std::string_view text, std::size_t& offset) {
  constexpr std::string_view kHexDigits = "0123456789abcdef";
  constexpr std::size_t kLongest = 8;
  const std::string_view rest = text.substr(offset, kLongest);
  const std::size_t close = rest.find('}');
  if (!rest.starts_with('{') || close == std::string_view::npos) {
    return std::nullopt;
  }
  char32_t code = 0;
  for (char letter : rest.substr(1, close - 1)) {
    const std::size_t digit = kHexDigits.find(to_lower(letter));
    if (digit == std::string_view::npos) {
      return std::nullopt;
    }
    code = code * 16 + static_cast<char32_t>(digit);
  }
  offset += close + 1;
  return code;
}

}  // namespace

Text::Text(std::string written, std::function<void()> watch)
    : written_(std::move(written)), folded_(fold(written_)), watch_(std::move(watch)) {
  milestones_.emplace_back();
  for (std::size_t end = kMilestoneBytes; end <= written_.size(); end += kMilestoneBytes) {
    milestones_.push_back(advance(milestones_.back(), end - kMilestoneBytes, end));
  }
}

std::size_t Text::written_offset(std::size_t offset) const {
  const auto is_before = [](std::size_t wanted, Folded::Shift shift) {
    return wanted < shift.folded;
  };
  const auto next =
      std::upper_bound(folded_.shifts.begin(), folded_.shifts.end(), offset, is_before);
  if (next != folded_.shifts.begin()) {
    offset = offset - (next - 1)->folded + (next - 1)->written;
  }
  offset =
      std::min<std::size_t>(offset, next == folded_.shifts.end() ? written_.size() : next->written);
  while (offset < written_.size() && is_continuation_byte(written_[offset])) {
    --offset;
  }
  return offset;
}

std::string_view Text::written(Range range) const {
  const std::size_t begin = written_offset(range.begin);
  return std::string_view(written_).substr(begin, written_offset(range.end) - begin);
}

Text::Place Text::advance(Place from, std::size_t begin, std::size_t end) const {
  for (std::size_t offset = begin; offset < end; ++offset) {
    if (written_[offset] == '\n') {
      from = {from.line + 1, 1};
    } else if (!is_continuation_byte(written_[offset])) {
      ++from.column;
    }
  }
  return from;
}

Text::Place Text::place(std::size_t offset) const {
  const std::size_t end = written_offset(offset);
  return advance(milestones_[end / kMilestoneBytes], end - end % kMilestoneBytes, end);
}

Span Text::span(Range range) const {
  const Place begin = place(range.begin);
  const Place end = place(range.end);
  return {begin.line, begin.column, end.line, end.column};
}

std::size_t Text::end_of_quotation(Range within, bool may_span_lines) const {
  const std::string_view text = folded().substr(0, within.end);
  const std::size_t offset = within.begin;
  const char quote = text[offset];
  const auto is_straight = [&](std::size_t at) { return written_[written_offset(at)] == quote; };
  const bool opens_straight = is_straight(offset);
  std::size_t curly_end = std::string_view::npos;
  for (std::size_t at = offset + 1; at < text.size(); ++at) {
    if (text[at] == '\n' && (!may_span_lines || curly_end != std::string_view::npos)) {
      break;
    }
    if (text[at] == '\\' && at + 1 < text.size() && text[at + 1] != '\n') {
      ++at;
    } else if (text[at] == quote) {
      // An apostrophe, as in ‘Moore’s paradox’, has a letter after it.
      const bool is_apostrophe = at + 1 < text.size() && is_lower(text[at + 1]);
      if (is_straight(at) || (!opens_straight && !is_apostrophe)) {
        return at + 1;
      }
      curly_end = at + 1;
    }
  }
  return curly_end;
}

std::string in_quotes(std::string_view name) {
  constexpr std::size_t kLongest = 60;
  std::size_t length = std::min({name.size(), kLongest, name.find('\n')});
  while (length < name.size() && is_continuation_byte(name[length])) {
    --length;
  }
  std::string quoted = "“";
  for (char letter : name.substr(0, length)) {
    if (static_cast<unsigned char>(letter) < ' ' || letter == '\x7F') {
      append_escape(quoted, static_cast<char32_t>(letter));
    } else {
      quoted += letter;
    }
  }
  return quoted + (length < name.size() ? "…”" : "”");
}

std::string unquote(std::string_view quotation) {
  const std::string_view text = quotation.substr(1, quotation.size() - 2);
  std::string name;
  for (std::size_t offset = 0; offset < text.size();) {
    const char letter = text[offset++];
    if (letter != '\\' || offset == text.size()) {
      name += letter;
      continue;
    }
    const char escaped = text[offset++];
    if (const std::optional<char32_t> code =
            escaped == 'u' ? take_code(text, offset) : std::nullopt) {
      append_code_point(name, *code);
    } else if (escaped == '\\' || escaped == '"' || escaped == '\'') {
      name += escaped;
    } else {
      name += '\\';
      name += escaped;
    }
  }
  return name;
}

void append_escape(std::string& text, char32_t code) {
  std::string digits;
  do {
    digits.insert(digits.begin(), "0123456789abcdef"[code % 16]);
    code /= 16;
  } while (code != 0);
  text += "\\u{" + digits + "}";
}

std::string_view without_outer_space(std::string_view text) {
  while (!text.empty() && is_space(text.front())) {
    text.remove_prefix(1);
  }
  while (!text.empty() && is_space(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

bool same_word(std::string_view text, std::string_view word) {
  const auto is_same = [](char left, char right) { return to_lower(left) == to_lower(right); };
  return std::equal(text.begin(), text.end(), word.begin(), word.end(), is_same);
}

}  // namespace gnomon
