// Terms and short formulas as parts of a sentence, in the words of the key if it has any.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "logic/problem.hpp"
#include "text/print/grammar.hpp"
#include "text/words.hpp"

namespace gnomon {

// A thing, a time, an amount or a formula.
std::string spoken(const Problem& problem, Expr expr, std::span<const std::string> variables = {});
std::string spoken(const Problem& problem, const std::vector<Expr>& things, ListStyle style);

// As in "it does not rain", or without words for it, "Rain is false".
std::string stated(const Problem& problem, Expr formula, bool value);

// An event or a fluent.
Saying saying_about(const Problem& problem, Expr subject,
                    std::span<const std::string> variables = {});
// As in "the man being dead".
std::string as_noun(const Problem& problem, Expr subject, bool is_so = true);
// The same for several. Those that differ in one term are said once: "Ann and Bob being dead".
std::string as_nouns(const Problem& problem, const std::vector<Expr>& subjects,
                     std::string_view joint = "and");
// As in "Ann and Bob are dead", and "roll does not happen".
std::string as_states(const Problem& problem, const std::vector<Expr>& subjects, bool is_so,
                      bool is_event);

// Of a formula with an attitude, as in "Ann's beliefs at t1".
std::string attitude_name(const Problem& problem, Expr modal);

// Whether the key has words for a part of it, so that it reads better than its symbols.
bool has_words(const Problem& problem, Expr formula);

}  // namespace gnomon
