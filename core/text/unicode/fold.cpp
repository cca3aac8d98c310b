#include "text/unicode/fold.hpp"

#include <algorithm>

#include "text/text.hpp"
#include "text/unicode/accents.hpp"
#include "text/unicode/tables.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon {
namespace {

struct Block {
  char32_t first;
  char32_t last;
};

constexpr Block kInvisible[] = {{0xAD, 0xAD},     {0x34F, 0x34F},   {0x61C, 0x61C},
                                {0x180E, 0x180E}, {0x200B, 0x200F}, {0x202A, 0x202E},
                                {0x2060, 0x2069}, {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF}};
constexpr Block kDashes[] = {
    {0x2010, 0x2015}, {0x2212, 0x2212}, {0xFE58, 0xFE58}, {0xFE63, 0xFE63}};
constexpr Block kSymbols[] = {{0x80, 0xA9},     {0xAB, 0xB9},     {0xBB, 0xBF},
                              {0xD7, 0xD7},     {0xF7, 0xF7},     {0x2000, 0x20FF},
                              {0x2190, 0x2BFF}, {0x2E00, 0x2E7F}, {0x3000, 0x3004},
                              {0x3008, 0x3020}, {0xE000, 0xF8FF}, {0xFFE0, 0xFFFF}};

// Each character, followed by the one that it stands for.
constexpr std::u32string_view kLookalikes =
    U"‘'’'‚'‛'′'ʼ'´'“\"”\"„\"‟\"″\"«\"»\"∗*⁎*⁄/∕/∣|∶:∼~˜~、,。.\u060C,\u037E;"
    U"ₐaₑeₕhᵢiⱼjₖkₗlₘmₙnₒoₚpᵣrₛsₜtᵤuᵥvₓx"
    U"ℎhℬBℰEℱFℋHℐIℒLℳMℛRℯeℊgℴoℓlℭCℌHℑIℜRℨZℂCℍHℕNℙPℚQℝRℤZ"
    U"\u00B5μϵεϑθϰκϕφϱρϖπ\u2126Ω\u212AK\u212BÅ"
    U"\u1F71ά\u1F73έ\u1F75ή\u1F77ί\u1F79ό\u1F7Bύ\u1F7Dώ"
    // Word keeps its own arrows, and the signs of its Symbol font, in the private use area.
    U"\uF0E0→\uF0E8⇒\uF0F3⇔\uF022∀\uF024∃\uF0D8¬\uF0D9∧\uF0DA∨\uF0AE→\uF0AB↔\uF0B9≠\uF0C9⊃";

// Bold, italic and the other styles of mathematical letters each repeat an alphabet.
constexpr Block kStyledLatinLetters = {0x1D400, 0x1D6A3};
constexpr Block kStyledGreekLetters = {0x1D6A8, 0x1D7C9};
constexpr Block kStyledDigits = {0x1D7CE, 0x1D7FF};
constexpr Block kSubscriptDigits = {0x2080, 0x2089};
constexpr Block kFullWidth = {0xFF01, 0xFF5E};

// No script stacks more on one letter.
constexpr std::size_t kMostAccents = 4;

bool is_in(char32_t code, Block block) {
  return code >= block.first && code <= block.last;
}

bool is_in(char32_t code, std::span<const Block> blocks) {
  return std::any_of(blocks.begin(), blocks.end(), [&](Block block) { return is_in(code, block); });
}

char32_t plain_letter(char32_t code) {
  if (std::count(unicode::kSpaces.begin(), unicode::kSpaces.end(), code) > 0) {
    return ' ';
  }
  if (is_in(code, kDashes)) {
    return '-';
  }
  if (is_in(code, kSubscriptDigits)) {
    return '0' + code - kSubscriptDigits.first;
  }
  if (is_in(code, kFullWidth)) {
    return '!' + code - kFullWidth.first;
  }
  if (is_in(code, kStyledLatinLetters)) {
    const char32_t place = (code - kStyledLatinLetters.first) % 52;
    return place < 26 ? 'A' + place : 'a' + place - 26;
  }
  if (is_in(code, kStyledGreekLetters)) {
    return unicode::kStyledGreek[(code - kStyledGreekLetters.first) % unicode::kStyledGreek.size()];
  }
  if (is_in(code, kStyledDigits)) {
    return '0' + (code - kStyledDigits.first) % 10;
  }
  for (std::size_t place = 0; place < kLookalikes.size(); place += 2) {
    if (kLookalikes[place] == code) {
      return kLookalikes[place + 1];
    }
  }
  return code;
}

// The accents at `offset`, which moves past them.
std::u32string take_accents(std::string_view written, std::size_t& offset) {
  std::u32string accents;
  while (offset < written.size() && accents.size() < kMostAccents) {
    std::size_t after = offset;
    const char32_t code = next_code_point(written, after);
    if (!is_accent(code)) {
      break;
    }
    accents += code;
    offset = after;
  }
  return accents;
}

// Empty for most letters.
std::u32string_view parts_kept_apart(char32_t code) {
  const std::u32string_view triples = unicode::kKeptApart;
  for (std::size_t place = 0; place < triples.size() && triples[place] <= code; place += 3) {
    if (triples[place] == code) {
      return triples.substr(place + 1, 2);
    }
  }
  return {};
}

// Appends what the character at `offset` stands for, and moves past it and its accents.
void fold_character(std::string_view written, std::size_t& offset, std::string& folded) {
  const char32_t code = next_code_point(written, offset);
  if (is_in(code, kInvisible)) {
    return;
  }
  std::u32string letters;
  if (code - unicode::kFirstLigature < std::size(unicode::kLigatures)) {
    letters += unicode::kLigatures[code - unicode::kFirstLigature];
  } else if (const std::u32string_view parts = parts_kept_apart(code); !parts.empty()) {
    letters = with_accents(parts[0], parts[1] + take_accents(written, offset));
  } else {
    const char32_t letter = code < 0x80 ? code : plain_letter(code);
    std::u32string accents = take_accents(written, offset);
    if (accents.empty()) {
      append_code_point(folded, letter);
      return;
    }
    letters = with_accents(letter, std::move(accents));
  }
  for (char32_t letter : letters) {
    append_code_point(folded, letter);
  }
}

bool is_ascii(char byte) {
  return static_cast<unsigned char>(byte) < 0x80;
}

bool is_name_character(char32_t code) {
  if (code >= 0x80) {
    return !is_in(code, kSymbols);
  }
  const char letter = static_cast<char>(code);
  return is_letter_or_digit(letter) || letter == '_';
}

}  // namespace

Folded fold(std::string_view written) {
  Folded folded;
  if (std::all_of(written.begin(), written.end(), is_ascii)) {
    return folded;
  }
  folded.text.reserve(written.size());
  for (std::size_t offset = 0; offset < written.size();) {
    if (is_ascii(written[offset]) &&
        (offset + 1 == written.size() || is_ascii(written[offset + 1]))) {
      folded.text += written[offset++];
      continue;
    }
    const std::size_t start = offset;
    const std::size_t folded_start = folded.text.size();
    fold_character(written, offset, folded.text);
    if (std::string_view(folded.text).substr(folded_start) !=
        written.substr(start, offset - start)) {
      folded.shifts.push_back(
          {static_cast<std::uint32_t>(folded.text.size()), static_cast<std::uint32_t>(offset)});
    }
  }
  return folded.shifts.empty() ? Folded() : std::move(folded);
}

std::size_t end_of_word(std::string_view text, std::size_t offset) {
  for (std::size_t after = offset; offset < text.size(); offset = after) {
    if (!is_name_character(is_ascii(text[offset]) ? text[after++] : next_code_point(text, after))) {
      break;
    }
  }
  return offset;
}

}  // namespace gnomon
