// The good and bad effects of an option: how its course of events differs from doing nothing.
#pragma once

#include <unordered_map>
#include <vector>

#include "check/timeline/law_instances.hpp"
#include "evidence/judgement.hpp"
#include "logic/dilemma.hpp"

namespace gnomon::ethics {

class Effects {
 public:
  Effects(const Problem& problem, const Course& idle, Budget& budget);

  // Good effects first. Throws LawError if a fluent has two worths for one bearer.
  std::vector<Effect> of(const Course& course);
  // What the agent must intend, to intend the effect.
  Expr content(const Effect& effect);

 private:
  struct Stake {
    Expr bearer;
    Expr worth;
    const Law* line;
  };

  Expr content_as_stated(const Effect& effect);
  const std::vector<Stake>& stakes_in(Expr fluent);
  void add_stake(const Worth& worth, Expr fluent, std::vector<Stake>& stakes);

  Store& store_;
  const Problem& problem_;
  const Course& idle_;
  Budget& budget_;
  LawInstances instances_;
  std::unordered_map<Expr, std::vector<Stake>> stakes_;
};

// These take and give numerals.
Expr sum_of(Store& store, Budget& budget, Args numerals);
bool exceeds(const Store& store, Expr left, Expr right);

// Whether the effect's fluent is as the effect has it at all of the effect's moments.
bool comes_about(const Store& store, const Effect& effect, const Course& course);

}  // namespace gnomon::ethics
