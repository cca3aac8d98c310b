#include "search/ground/needs.hpp"

#include <algorithm>

namespace gnomon::ground {

using sat::Lit;

void Needs::start(sat::Lits roots) {
  is_needed_.resize(2 * solver_.variable_count());
  forget_after(0);
  for (Lit root : roots) {
    need(root);
  }
  history_.assign(1, {.needed_count = needed_.size()});
}

std::optional<Lit> Needs::next_decision(sat::Level level, sat::Level intact) {
  while (history_.back().level > intact) {
    history_.pop_back();
  }
  forget_after(history_.back().needed_count);
  std::size_t position = history_.back().position;
  Requirements::Id requirement = history_.back().requirement;
  while (requirement != Requirements::kNone || position < needed_.size()) {
    if (requirement == Requirements::kNone) {
      requirement = requirements_.first(needed_[position++]);
    } else if (const std::optional<Lit> decision = meet(requirement)) {
      history_.push_back({level, needed_.size(), position, requirement});
      return decision;
    } else {
      requirement = requirements_.next(requirement);
    }
  }
  return std::nullopt;
}

// Gives a literal to decide, unless one is true already.
std::optional<Lit> Needs::meet(Requirements::Id requirement) {
  const sat::Lits choices = requirements_.choices(requirement);
  budget_.spend(1 + choices.size() / 8);
  const auto holds = [&](Lit lit) { return solver_.holds(lit); };
  const auto first_true = std::find_if(choices.begin(), choices.end(), holds);
  if (first_true == choices.end()) {
    // Propagation is complete, so two are unassigned.
    return *std::find_if(choices.begin(), choices.end(), [&](Lit lit) { return !holds(~lit); });
  }
  const auto place = static_cast<std::size_t>(first_true - choices.begin());
  if (place >= requirements_.excuses(requirement) &&
      std::none_of(first_true, choices.end(), [&](Lit lit) { return is_needed(lit); })) {
    need(*first_true);
  }
  return std::nullopt;
}

void Needs::need(Lit lit) {
  is_needed_[lit.code()] = 1;
  needed_.push_back(lit);
}

void Needs::forget_after(std::size_t count) {
  for (Lit lit : sat::Lits(needed_).subspan(count)) {
    is_needed_[lit.code()] = 0;
  }
  needed_.resize(count);
}

}  // namespace gnomon::ground
