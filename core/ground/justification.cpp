#include "ground/justification.hpp"

#include <algorithm>

namespace gnomon::ground {

using sat::Lit;

void Justification::start(sat::Lits roots) {
  is_needed_.resize(2 * encoding_.variable_count());
  forget_after(0);
  for (Lit root : roots) {
    need(root);
  }
  history_.assign(1, {.needed_count = needed_.size()});
}

std::optional<Lit> Justification::next_decision(sat::Level level, sat::Level intact) {
  while (history_.back().level > intact) {
    history_.pop_back();
  }
  Progress at = history_.back();
  forget_after(at.needed_count);
  for (; at.position < needed_.size(); ++at.position, at.met = 0) {
    const Encoding::Range range = encoding_.requirements(needed_[at.position]);
    for (; range.begin + at.met < range.end; ++at.met) {
      const sat::Lits choices = encoding_.choices(range.begin + at.met);
      budget_.spend(1 + choices.size() / 8);
      if (const std::optional<Lit> decision = meet(choices)) {
        history_.push_back({level, needed_.size(), at.position, at.met});
        return decision;
      }
    }
  }
  return std::nullopt;
}

// Gives a literal to decide, unless one is true already.
std::optional<Lit> Justification::meet(sat::Lits choices) {
  const auto holds = [&](Lit lit) { return solver_.holds(lit); };
  const auto first_true = std::find_if(choices.begin(), choices.end(), holds);
  if (first_true == choices.end()) {
    // Propagation is complete, so two are unassigned.
    return *std::find_if(choices.begin(), choices.end(), [&](Lit lit) { return !holds(~lit); });
  }
  if (std::none_of(first_true, choices.end(), [&](Lit lit) { return is_needed(lit); })) {
    need(*first_true);
  }
  return std::nullopt;
}

void Justification::need(Lit lit) {
  is_needed_[lit.code()] = 1;
  needed_.push_back(lit);
}

void Justification::forget_after(std::size_t count) {
  for (Lit lit : sat::Lits(needed_).subspan(count)) {
    is_needed_[lit.code()] = 0;
  }
  needed_.resize(count);
}

}  // namespace gnomon::ground
