// Whether `Fab` is one name. It is not, if a quantifier or an equation would then be idle.
#pragma once

#include <optional>
#include <set>
#include <string>

#include "logic/problem.hpp"

namespace gnomon {

struct NotationGuess {
  bool is_textbook = false;
  // Those that look like English, and that nothing would reach into if they were taken apart.
  std::set<std::string> whole_words;
  // A word that a quantifier might reach into, though it has other work, as in `∀x (Tax → P(x))`.
  std::optional<Symbol> doubtful;
};

// Takes the problem as it reads with every word for one name.
NotationGuess guess_notation(const Problem& problem);

}  // namespace gnomon
