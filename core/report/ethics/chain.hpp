// The chain from an option to its effects, with like links of one moment drawn together.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ethics/theories/lexicon.hpp"

namespace gnomon::ethics {

struct ChainStep {
  // As in "hit(ann) and hit(bob) do not happen".
  std::string title;
  int moment;
  // An earlier step.
  std::optional<std::size_t> parent;
  bool is_good = false;
  bool is_bad = false;
  bool is_means = false;
  bool is_intended = false;
  // Its law makes an earlier step a means.
  bool is_lever = false;
  // Of its law. A step of the option has none.
  std::optional<int> line;
};

std::vector<ChainStep> chain_steps(const Problem& problem, Lexicon& lexicon, const Upshot& upshot,
                                   const Chain& chain);

}  // namespace gnomon::ethics
