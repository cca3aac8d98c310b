#include "text/unicode/accents.hpp"

#include <algorithm>
#include <iterator>

#include "text/unicode/tables.hpp"

namespace gnomon {
namespace {

using unicode::kMarks;
using unicode::Mark;

constexpr char32_t kFirstSyllable = 0xAC00;
constexpr char32_t kSyllables = 11172;
constexpr char32_t kFirstLead = 0x1100;
constexpr char32_t kLeads = 19;
constexpr char32_t kFirstVowel = 0x1161;
constexpr char32_t kVowels = 21;
// The first of the tails stands for none.
constexpr char32_t kNoTail = 0x11A7;
constexpr char32_t kTails = 28;

const Mark* mark_of(char32_t code) {
  const auto is_before = [](const Mark& mark, char32_t other) { return mark.code < other; };
  const Mark* found = std::lower_bound(std::begin(kMarks), std::end(kMarks), code, is_before);
  return found != std::end(kMarks) && found->code == code ? found : nullptr;
}

bool is_hangul_vowel(char32_t code) {
  return code - kFirstVowel < kVowels;
}

bool is_hangul_tail(char32_t code) {
  return code > kNoTail && code < kNoTail + kTails;
}

std::optional<char32_t> joined(char32_t letter, char32_t mark) {
  if (letter - kFirstLead < kLeads && is_hangul_vowel(mark)) {
    return kFirstSyllable + ((letter - kFirstLead) * kVowels + mark - kFirstVowel) * kTails;
  }
  const char32_t syllable = letter - kFirstSyllable;
  if (syllable < kSyllables && syllable % kTails == 0 && is_hangul_tail(mark)) {
    return letter + mark - kNoTail;
  }
  const Mark* row = mark_of(mark);
  for (std::size_t place = 0; row != nullptr && place < row->pairs.size(); place += 2) {
    if (row->pairs[place] == letter) {
      return row->pairs[place + 1];
    }
  }
  return std::nullopt;
}

unsigned rank_of(char32_t code) {
  const Mark* mark = mark_of(code);
  return mark == nullptr ? 0 : mark->rank;
}

}  // namespace

bool is_accent(char32_t code) {
  return code >= kMarks[0].code &&
         (mark_of(code) != nullptr || is_hangul_vowel(code) || is_hangul_tail(code));
}

std::optional<Accented> split_accent(char32_t code) {
  if (code < 0xC0) {
    return std::nullopt;
  }
  for (const Mark& mark : kMarks) {
    for (std::size_t place = 0; place < mark.pairs.size(); place += 2) {
      if (mark.pairs[place + 1] == code) {
        return Accented{mark.pairs[place], mark.code};
      }
    }
  }
  return std::nullopt;
}

std::u32string with_accents(char32_t letter, std::u32string accents) {
  while (const std::optional<Accented> parts = split_accent(letter)) {
    letter = parts->letter;
    accents.insert(accents.begin(), parts->accent);
  }
  for (std::size_t sorted = 1; sorted < accents.size(); ++sorted) {
    const unsigned rank = rank_of(accents[sorted]);
    for (std::size_t at = sorted; at > 0 && rank != 0 && rank_of(accents[at - 1]) > rank; --at) {
      std::swap(accents[at - 1], accents[at]);
    }
  }
  std::u32string result(1, letter);
  for (char32_t accent : accents) {
    const bool is_blocked = result.size() > 1 && rank_of(result.back()) >= rank_of(accent);
    if (const std::optional<char32_t> whole =
            is_blocked ? std::nullopt : joined(result[0], accent)) {
      result[0] = *whole;
    } else {
      result += accent;
    }
  }
  return result;
}

}  // namespace gnomon
