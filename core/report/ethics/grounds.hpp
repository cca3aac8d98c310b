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

// As in "4" and "−9 to 1".
std::string amount_text(const Problem& problem, const Amount& amount);

// As in "with man taken out" and "with dead(pat) undone".
std::string test_name(const Problem& problem, const Upshot& upshot, const Trial& trial,
                      const MeansTest& test);

// The test that shows a means by itself, or null.
const MeansTest* test_that_decides(Lexicon& lexicon, const Trial& trial, const Upshot& upshot);

std::vector<Remark> remarks_on(const Problem& problem, const Judgement& judgement, Lexicon& lexicon,
                               const Case& at, const Ruling& ruling, Budget& budget);

// The line that would make the step allowed.
std::string rank_to_write(const Problem& problem, Expr step);

}  // namespace gnomon::ethics
