#include "text/letters.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "text/text.hpp"

namespace gnomon {
namespace {

std::size_t length_of_greek_predicate(std::string_view rest) {
  for (const std::string_view letter : {"φ", "ψ", "χ", "Φ", "Ψ"}) {
    if (rest.starts_with(letter)) {
      return letter.size();
    }
  }
  return 0;
}

}  // namespace

std::size_t length_of_letter(std::string_view rest) {
  if (rest.empty()) {
    return 0;
  }
  std::size_t end = is_lower(to_lower(rest[0])) ? 1 : length_of_greek_predicate(rest);
  if (end == 0) {
    return 0;
  }
  if (end + 1 < rest.size() && rest[end] == '_' && is_digit(rest[end + 1])) {
    ++end;
  }
  end = std::min(rest.find_first_not_of("0123456789", end), rest.size());
  return std::min(rest.find_first_not_of('\'', end), rest.size());
}

bool is_one_letter(std::string_view name) {
  return !name.empty() && length_of_letter(name) == name.size();
}

bool is_letter_of(std::string_view name, std::string_view choices) {
  return is_one_letter(name) && choices.find(name[0]) != std::string_view::npos;
}

std::string other_spelling_of(std::string_view name) {
  const std::size_t index = name.find_first_of("_0123456789");
  if (index == name.npos || !is_one_letter(name)) {
    return "";
  }
  std::string other(name);
  return name[index] == '_' ? other.erase(index, 1) : other.insert(index, "_");
}

bool starts_with_predicate_letter(std::string_view word) {
  return !word.empty() && (is_upper(word[0]) || length_of_greek_predicate(word) > 0);
}

std::vector<std::string_view> letters_of(std::string_view word) {
  constexpr std::size_t kMostLetters = 12;
  std::vector<std::string_view> letters;
  while (!word.empty()) {
    const std::size_t length = length_of_letter(word);
    if (length == 0 || letters.size() == kMostLetters) {
      return {};
    }
    letters.push_back(word.substr(0, length));
    word.remove_prefix(length);
  }
  return letters;
}

std::vector<std::string_view> atom_letters(std::string_view word) {
  if (!starts_with_predicate_letter(word) || is_one_letter(word)) {
    return {};
  }
  return letters_of(word);
}

bool is_built_in_word(std::string_view word) {
  return word == kExistsName;
}

bool looks_english(std::span<const std::string_view> letters,
                   const Callback<bool(std::string_view)>& is_usual_term) {
  const auto is_vowel = [](std::string_view letter) { return is_letter_of(letter, "aeiouyAEIOU"); };
  const auto is_capital = [](std::string_view letter) { return is_upper(letter[0]); };
  const std::span terms = letters.subspan(1);
  return !std::all_of(terms.begin(), terms.end(), is_usual_term) &&
         ((terms.size() > 1 && std::any_of(letters.begin(), letters.end(), is_vowel)) ||
          std::any_of(terms.begin(), terms.end(), is_capital));
}

bool is_sentence_letter(std::string_view name) {
  return is_letter_of(name, "pqrs") || name == "φ" || name == "ψ";
}

bool is_name_letter(std::string_view name) {
  return is_letter_of(name, "abcdefghijklmno");
}

bool may_be_atom(std::string_view word) {
  const std::size_t length = starts_with_predicate_letter(word) ? letters_of(word).size() : 0;
  return is_sentence_letter(word) || (length > 0 && length <= kLongestAtom);
}

bool looks_like_atom(std::string_view word) {
  const std::vector<std::string_view> letters = letters_of(word);
  if (letters.empty() || !starts_with_predicate_letter(word)) {
    return is_sentence_letter(word);
  }
  return !looks_english(letters,
                        [](std::string_view letter) { return is_letter_of(letter, "abcdxyz"); });
}

std::size_t length_of_variable(std::string_view word) {
  const bool is_before_three = word.size() > 2 && word[1] == '3' && word[2] != word[0] &&
                               is_letter_of(word.substr(2, 1), kCarnapsVariables);
  return is_before_three ? 1 : length_of_letter(word);
}

bool starts_with_formula(std::string_view word) {
  return starts_with_predicate_letter(word) || length_of_lettered_quantifier(word) > 0;
}

std::size_t length_of_lettered_quantifier(std::string_view word) {
  if (word.substr(0, 1).find_first_of("AE3") != 0) {
    return 0;
  }
  const std::string_view variable = word.substr(1, length_of_variable(word.substr(1)));
  return is_letter_of(variable, kCarnapsVariables) ? 1 + variable.size() : 0;
}

std::string_view without_lettered_quantifiers(std::string_view word) {
  while (const std::size_t length = length_of_lettered_quantifier(word)) {
    if (!starts_with_formula(word.substr(length))) {
      break;
    }
    word.remove_prefix(length);
  }
  return word;
}

std::optional<std::size_t> vee_in(std::string_view word) {
  const std::size_t vee = word.find('v');
  if (vee == word.npos) {
    return std::nullopt;
  }
  const std::string_view left = word.substr(0, vee);
  const std::string_view right = word.substr(vee + 1, word.find('v', vee + 1) - vee - 1);
  // In Lvp, both are terms.
  const bool are_alike = starts_with_predicate_letter(left) == starts_with_predicate_letter(right);
  return are_alike && looks_like_atom(left) && looks_like_atom(without_lettered_quantifiers(right))
             ? std::optional(vee)
             : std::nullopt;
}

bool starts_with_deontic_letter(std::string_view word) {
  if (word.size() < 2 || kDeonticLetters.find(word[0]) == std::string_view::npos) {
    return false;
  }
  const std::string_view rest = word.substr(1);
  return is_letter_of(rest, "pqrs") || (is_one_letter(rest) && is_upper(rest[0])) ||
         starts_with_deontic_letter(rest);
}

bool is_run_of_variables(std::string_view word) {
  if (word.empty() || kVariableLetters.find(word[0]) == std::string_view::npos) {
    return false;
  }
  const std::vector<std::string_view> letters = letters_of(word);
  const auto is_own_variable = [&](std::string_view letter) {
    return is_letter_of(letter, kVariableLetters) &&
           std::count(letters.begin(), letters.end(), letter) == 1;
  };
  return letters.size() > 1 && std::all_of(letters.begin(), letters.end(), is_own_variable);
}

}  // namespace gnomon
