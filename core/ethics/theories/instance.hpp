// A clause as an ordinary problem. Its quantifiers are written out over the dilemma's options,
// effects and individuals, and the findings that it mentions are the assumptions.
#pragma once

#include <vector>

#include "ethics/theories/lexicon.hpp"

namespace gnomon::ethics {

struct ClauseInstance {
  // A proof of it shows that the clause has the standing that its ruling gives it.
  Problem problem;
  std::vector<std::size_t> questions;
};

// For a decided ruling. `appraisal` gives the standings of earlier clauses.
ClauseInstance instance_of(const Problem& problem, Lexicon& lexicon, const Case& at,
                           const Appraisal& appraisal, std::size_t clause, const Ruling& ruling,
                           Budget& budget);

}  // namespace gnomon::ethics
