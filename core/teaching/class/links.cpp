#include "teaching/class/links.hpp"

#include <algorithm>
#include <charconv>
#include <nlohmann/json.hpp>

#include "teaching/class/packing.hpp"
#include "text/limits.hpp"
#include "text/text.hpp"

namespace gnomon {
namespace {

constexpr std::string_view kPlainMark = "#text";
constexpr const char* kCutOff = "This link was cut off or changed on its way here.";
constexpr const char* kTooLarge = "This link unpacks to more than 16 MB, so it was not opened.";
constexpr const char* kNewer = "This link was made by a newer Gnomon.";

bool take_prefix(std::string_view& rest, std::string_view prefix) {
  const bool is_there = rest.starts_with(prefix);
  rest.remove_prefix(is_there ? prefix.size() : 0);
  return is_there;
}

std::optional<char> byte_of(std::string_view digits, int base) {
  unsigned char byte = 0;
  const auto [end, error] =
      std::from_chars(digits.data(), digits.data() + digits.size(), byte, base);
  const bool is_whole = error == std::errc() && end == digits.data() + digits.size();
  return is_whole ? std::optional(static_cast<char>(byte)) : std::nullopt;
}

// Of "%3D".
std::optional<char> percent_escape_at(std::string_view rest) {
  return rest.size() >= 3 && rest[0] == '%' ? byte_of(rest.substr(1, 2), 16) : std::nullopt;
}

// The next character, which may be written as "%3D", "%253D" or "&#61;".
char take_character(std::string_view& rest) {
  constexpr std::size_t kLongestEntity = 6;
  if (std::optional<char> byte = percent_escape_at(rest)) {
    rest.remove_prefix(3);
    while (byte == '%' && rest.size() >= 2 && byte_of(rest.substr(0, 2), 16)) {
      byte = byte_of(rest.substr(0, 2), 16);
      rest.remove_prefix(2);
    }
    return *byte;
  }
  const std::size_t end = rest.substr(0, kLongestEntity).find(';');
  if (rest.starts_with("&#") && end != rest.npos) {
    if (const std::optional<char> byte = byte_of(rest.substr(2, end - 2), 10)) {
      rest.remove_prefix(end + 1);
      return *byte;
    }
  }
  const char letter = rest.front();
  rest.remove_prefix(1);
  return letter;
}

// A line break with the marks of a quotation after it, or a tag that holds no address.
bool take_wrapping(std::string_view& rest) {
  constexpr std::size_t kLongestTag = 200;
  if (take_prefix(rest, "=\n") || take_prefix(rest, "\n")) {
    while (take_prefix(rest, ">") || take_prefix(rest, "&gt;") || take_prefix(rest, " ")) {
    }
    return true;
  }
  const std::size_t end = rest.starts_with('<') ? rest.substr(0, kLongestTag).find('>') : rest.npos;
  return end != rest.npos && rest.substr(0, end).find_first_of("#%") == rest.npos &&
         take_prefix(rest, rest.substr(0, end + 1));
}

struct Packed {
  std::string version;
  // The letters and digits that follow, of which the payload is the start.
  std::string letters;
  // Those of them that nothing stands between.
  std::size_t unbroken = 0;
};

// The packed link that follows a "#", however it was wrapped and escaped.
std::optional<Packed> packed_after_hash(std::string_view rest) {
  constexpr std::string_view kEnds = "?&#\"";
  std::string plain;
  while (!rest.empty() && (plain.empty() || plain.front() == 'v')) {
    if (take_wrapping(rest) || take_prefix(rest, "&nbsp;")) {
      continue;
    }
    const char letter = take_character(rest);
    if (kEnds.find(letter) != kEnds.npos) {
      break;
    }
    plain += letter;
  }
  const std::size_t end = std::min(plain.find_first_not_of("0123456789", 1), plain.size());
  // Mail may have taken the "=" for its own, but a payload of ours starts with "eJ".
  const bool has_payload = end == plain.size() || plain[end] == '=' || plain.substr(end, 2) == "eJ";
  if (!plain.starts_with('v') || end == 1 || !has_payload) {
    return std::nullopt;
  }
  std::string_view payload = std::string_view(plain).substr(end);
  if (!take_prefix(payload, "=3D")) {
    take_prefix(payload, "=");
  }
  Packed packed{plain.substr(1, end - 1)};
  packed.unbroken =
      std::find_if_not(payload.begin(), payload.end(), is_letter_or_digit) - payload.begin();
  std::copy_if(payload.begin(), payload.end(), std::back_inserter(packed.letters),
               is_letter_or_digit);
  return packed;
}

Link packed_link(const Packed& packed) {
  if (packed.version != "1") {
    return {.fault = kNewer};
  }
  std::optional<std::string> state = unpacked(packed.letters, kMaxTextBytes);
  if (!state || state->size() > kMaxTextBytes) {
    return {.fault = state ? kTooLarge : kCutOff};
  }
  return {*std::move(state)};
}

bool is_escaped_again(std::string_view text) {
  constexpr std::string_view kUnescaped = "_.!~*'()%-";
  constexpr std::string_view kUsual = " \n%,>|\xE2";
  bool has_usual_escape = false;
  for (; !text.empty(); text.remove_prefix(1)) {
    if (!is_letter_or_digit(text[0]) && kUnescaped.find(text[0]) == text.npos) {
      return false;
    }
    const std::optional<char> byte = percent_escape_at(text);
    has_usual_escape = has_usual_escape || (byte && kUsual.find(*byte) != text.npos);
  }
  return has_usual_escape;
}

Link plain_link(std::string_view escaped) {
  constexpr int kMostEscapings = 5;
  std::string text(escaped);
  for (int round = 0; round == 0 || (round < kMostEscapings && is_escaped_again(text)); ++round) {
    std::string plain;
    for (std::string_view rest = text; !rest.empty();) {
      // Any other "%" is a comment sign, in a link that was written by hand.
      if (rest == "%" || (rest.size() == 2 && rest[0] == '%' && byte_of(rest.substr(1), 16))) {
        return {.fault = kCutOff};
      }
      const std::optional<char> byte = percent_escape_at(rest);
      plain += byte.value_or(rest[0]);
      rest.remove_prefix(byte ? 3 : 1);
    }
    text = std::move(plain);
  }
  if (text.size() > kMaxTextBytes) {
    return {.fault = kTooLarge};
  }
  try {
    return {nlohmann::ordered_json{{"text", text}}.dump()};
  } catch (const nlohmann::ordered_json::type_error&) {
    // It ends inside a character.
    return {.fault = kCutOff};
  }
}

bool take_plain_mark(std::string_view& rest) {
  std::string_view after = rest.substr(std::min(kPlainMark.size(), rest.size()));
  if (!same_word(rest.substr(0, kPlainMark.size()), kPlainMark) || after.empty() ||
      take_character(after) != '=') {
    return false;
  }
  rest = after;
  return true;
}

// It has no end of its own. It goes on in the next row only if mail may have wrapped it there, and
// that row is one word with no address in it.
std::string take_plain_payload(std::string_view& rest) {
  constexpr std::string_view kEnds = " \t\n\"<>";
  constexpr std::size_t kWidestWrappedRow = 100;
  std::string payload;
  for (std::size_t width = 0;;) {
    const std::string_view word = rest.substr(0, rest.find_first_of(kEnds));
    payload += word;
    rest.remove_prefix(word.size());
    const bool fills_row = word.size() >= width && word.size() <= kWidestWrappedRow;
    width = word.size();
    std::string_view next = rest;
    if (!fills_row || !next.starts_with('\n') || !take_wrapping(next)) {
      return payload;
    }
    const std::string_view row = next.substr(0, next.find('\n'));
    // A text that ends its last line may be whole, and the word a greeting.
    const bool seems_whole = payload.ends_with("%0A") && row.find('%') == row.npos;
    if (row.empty() || seems_whole || row.find_first_of(" \t<:/#") != row.npos) {
      return payload;
    }
    rest = next;
  }
}

// A web page has a link twice: as an address, and as words that may be shortened or wrapped.
bool starts_as(const Packed& shorter, const Packed& whole) {
  return whole.letters.starts_with(shorter.letters.substr(0, shorter.unbroken));
}

}  // namespace

std::optional<Link> link_of(std::string_view fragment) {
  if (take_plain_mark(fragment)) {
    return plain_link(fragment);
  }
  const std::optional<Packed> packed =
      take_prefix(fragment, "#") ? packed_after_hash(fragment) : std::nullopt;
  return packed ? std::optional(packed_link(*packed)) : std::nullopt;
}

std::vector<Link> links_in(std::string_view text) {
  constexpr std::size_t kMostBytesInAll = 4 * kMaxTextBytes;
  const bool is_page = text.find("href=") != text.npos;
  std::vector<Link> links;
  std::optional<Packed> last;
  std::size_t bytes = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t offset = text.size() - rest.size();
    const bool is_plain = take_plain_mark(rest);
    std::optional<Packed> packed =
        !is_plain && take_character(rest) == '#' ? packed_after_hash(rest) : std::nullopt;
    if (!is_plain && !packed) {
      continue;
    }
    if (bytes > kMostBytesInAll) {
      links.push_back(
          {"", "The links from here on unpack to too much, so they were not opened.", offset});
      break;
    }
    Link link = is_plain ? plain_link(take_plain_payload(rest)) : packed_link(*packed);
    link.offset = offset;
    bytes += link.fault == kTooLarge ? kMaxTextBytes : link.state.size();
    const bool may_repeat = is_page && packed && last;
    const bool is_cut = !link.fault.empty();
    if (may_repeat && !is_cut && !links.back().fault.empty() && starts_as(*last, *packed)) {
      links.pop_back();
    }
    const bool repeats = is_cut ? may_repeat && starts_as(*packed, *last)
                                : !links.empty() && link.state == links.back().state;
    if (!repeats) {
      links.push_back(std::move(link));
      last = std::move(packed);
    }
  }
  return links;
}

}  // namespace gnomon
