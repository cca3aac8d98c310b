// A judgement in English. Each sentence is built from the evidence.
#pragma once

#include <array>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "evidence/judgement.hpp"
#include "logic/dilemma.hpp"

namespace gnomon::ethics {

constexpr std::array<std::string_view, kClauseCount> kClauseNames = {"C1",  "C2", "C3a",
                                                                     "C3b", "C4", "C5"};

// "met", "failed" or "undecided".
std::string_view name_of(Standing standing);
// The same for an option as a whole: "permitted", "not permitted" or "undecided".
std::string_view permission_of(Standing standing);
std::string_view doctrine_of(const Dilemma& dilemma);

class Narrator {
 public:
  Narrator(const Problem& problem, const Judgement& judgement);

  // The most ethical option, what is wrong with the others, and where utility alone disagrees.
  std::string verdict() const;
  std::string reason(std::size_t option, ClauseName clause) const;
  // As in "prevents dead(ann) from 4 to 6".
  std::string describe(const Effect& effect) const;
  std::string text(Expr expr) const;

 private:
  using EffectFilter = std::function<bool(const Effect&)>;

  std::string option_name(std::size_t option) const;
  std::string option_names(const std::vector<std::size_t>& options) const;
  Status answer(std::size_t question) const;
  // As in "prevent dead(ann) and dead(bob)". Empty if there are none.
  std::string aims(const Prospect& prospect, const EffectFilter& is_wanted) const;
  std::string aims_answered(const Prospect& prospect, bool good, Status status) const;
  std::string against_threshold(Expr utility) const;

  std::string on_permission(std::size_t option) const;
  std::string on_utility(std::size_t option) const;
  std::string on_intended_good(std::size_t option) const;
  std::string on_intended_harm(std::size_t option) const;
  std::string on_means(std::size_t option) const;
  std::string on_sacrifice(const Prospect& prospect) const;
  std::string on_rivals(std::size_t option) const;

  std::string choice() const;
  std::string objection(std::size_t option) const;
  std::string fault(std::size_t option, ClauseName clause) const;
  std::string by_utility_alone() const;

  const Problem& problem_;
  const Store& store_;
  const Dilemma& dilemma_;
  const Judgement& judgement_;
  const Verdict& verdict_;
  std::string agent_;
};

}  // namespace gnomon::ethics
