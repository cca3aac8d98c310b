// The effects of an option, the harms that it does or allows, and what they add up to.
#pragma once

#include <vector>

#include "ethics/courses/alternatives.hpp"
#include "ethics/findings/survey.hpp"
#include "ethics/findings/worths.hpp"
#include "logic/callback.hpp"

namespace gnomon::ethics {

class Effects {
 public:
  Effects(const Problem& problem, const Alternatives& courses, Worths& worths, Budget& budget);

  // With the other harms.
  std::vector<Effect> effects_of(const Alternative& course);
  // All that has a worth when nothing is done, as if nothing would otherwise hold or happen.
  std::vector<Effect> holdings();

 private:
  void add_effects(const State& state, const Record& own, const Record& baseline,
                   std::vector<Effect>& effects);
  void add_other_harms(const State& state, const Alternative& course, std::vector<Effect>& effects);
  bool is_only_shift(const State& state, const Record& own, const Record& baseline) const;
  bool is_good(const State& state, const Stake& stake) const;
  Expr times(Expr worth, int count) const;

  Store& store_;
  const Problem& problem_;
  const Alternatives& courses_;
  Worths& worths_;
  Budget& budget_;
  Expr zero_;
  // Each that has a worth, so and not so.
  std::vector<State> valued_;
};

// These take and give numerals.
Expr sum_of(Store& store, Budget& budget, Args numerals);
bool exceeds(const Store& store, Expr left, Expr right);

// By role, and then by bearer.
bool is_listed_before(const Store& store, const Effect& left, const Effect& right);

// Sets the benefit, the harm and the net utility from the effects.
void add_up(Store& store, Budget& budget, Prospect& prospect);

// `sum`, with what the changes of timing among the effects that count may add to it. One that is
// also among `shared` is left out, since it is the same on both sides of a comparison.
Amount with_timing(Store& store, Budget& budget, Expr sum, const std::vector<Effect>& effects,
                   const Callback<bool(const Effect&)>& counts,
                   const std::vector<Effect>& shared = {});
Amount net_of(Store& store, Budget& budget, const Prospect& prospect,
              const std::vector<Effect>& shared = {});

// For an effect and its counterpart: whether they change a timing, and alike in each scenario.
bool is_same_shift(const Effect& one, const Effect& other);
// The effect among these that has the same state and bearer, or null.
const Effect* counterpart_of(const Effect& effect, const std::vector<Effect>& others);

}  // namespace gnomon::ethics
