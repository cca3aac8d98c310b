// The findings that decide a clause, in English. It serves any theory, since it speaks only of
// the words that the clause is made of.
#pragma once

#include <string>
#include <vector>

#include "ethics/theories/lexicon.hpp"

namespace gnomon::ethics {

// Each is a clause of a sentence, with no capital and no full stop.
struct Remark {
  std::string claim;
  // May be empty.
  std::string detail;
  // It says that something does not follow from the agent's attitudes.
  bool is_absence = false;
};

// "pull", or "doing nothing".
std::string option_name(const Problem& problem, Expr option);

// As in "with man taken out" and "with dead(pat) undone".
std::string test_name(const Problem& problem, const Prospect& prospect, const MeansTest& test);

std::vector<Remark> remarks_on(const Problem& problem, Lexicon& lexicon, const Case& at,
                               const Ruling& ruling);

}  // namespace gnomon::ethics
