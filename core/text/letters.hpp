// Textbooks name things by single letters, and run them together: `Fab` for F(a, b).
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "logic/callback.hpp"

namespace gnomon {

// A letter may have an index or primes, as x1, x_1 and y' do. 0 if `rest` starts with none.
std::size_t length_of_letter(std::string_view rest);
bool is_one_letter(std::string_view name);
// One letter, and among those given.
bool is_letter_of(std::string_view name, std::string_view choices);
// M_1 for M1, and M1 for M_1. Empty unless the name is one letter with an index.
std::string other_spelling_of(std::string_view name);
// A capital, or φ, ψ or χ.
bool starts_with_predicate_letter(std::string_view word);

// Empty unless the word is all letters, and no longer than an atom could well be.
std::vector<std::string_view> letters_of(std::string_view word);
// The same, for a predicate letter with at least one term.
std::vector<std::string_view> atom_letters(std::string_view word);

// `Exists`, which is never taken apart.
bool is_built_in_word(std::string_view word);
// Whether those letters have a vowel or a second capital, and some term that is not a usual one.
bool looks_english(std::span<const std::string_view> letters,
                   const Callback<bool(std::string_view)>& is_usual_term);
// p, q, r, s, φ or ψ.
bool is_sentence_letter(std::string_view name);
// A small letter from a to o.
bool is_name_letter(std::string_view name);
// A sentence letter, or a capital with at most three more letters.
bool may_be_atom(std::string_view word);
// A sentence letter, a capital, or a word such as Fa or Rxy that is not English.
bool looks_like_atom(std::string_view word);
// As length_of_letter(), but the 3 of "x3y" is the next quantifier and no index.
std::size_t length_of_variable(std::string_view word);
// Whether it starts with a predicate letter or a lettered quantifier.
bool starts_with_formula(std::string_view word);
// The length of the "Ax", "Ey" or "3z" that `word` starts with, or 0.
std::size_t length_of_lettered_quantifier(std::string_view word);
// "Rxy" for "AxEyRxy".
std::string_view without_lettered_quantifiers(std::string_view word);
// The place of the first "v" between two atoms, as in AvB.
std::optional<std::size_t> vee_in(std::string_view word);

// In letters. A longer word that could be English, such as Rainy, is taken for that.
constexpr std::size_t kLongestAtom = 4;
// The letters that books keep for variables.
constexpr std::string_view kVariableLetters = "uvwxyz";
constexpr std::string_view kCarnapsVariables = "stuvwxyz";
constexpr std::string_view kDeonticLetters = "OPF";
// Whether the word is one or more of those with a sentence letter after them, as Op and OPq are.
bool starts_with_deontic_letter(std::string_view word);

// As in ∀xy.
bool is_run_of_variables(std::string_view word);

}  // namespace gnomon
