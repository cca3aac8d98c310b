// The good and bad effects of an option: how its course of events differs from doing nothing.
#pragma once

#include <optional>
#include <set>
#include <unordered_map>
#include <vector>

#include "ethics/courses/law_instances.hpp"
#include "ethics/findings/survey.hpp"
#include "logic/ethics/dilemma.hpp"

namespace gnomon::ethics {

class Effects {
 public:
  Effects(const Problem& problem, const Course& idle, Budget& budget);

  // Good effects first. Throws LawError if a fluent has two worths for one bearer.
  std::vector<Effect> of(const Course& course) { return between(course, idle_); }
  // All that has a worth when nothing is done, as if nothing would otherwise hold or happen.
  std::vector<Effect> holdings();
  // Comes before content(), with the problem that its questions are put to.
  void consider_attitudes(const Problem& attitudes);
  // What the agent must intend, to intend the effect.
  Expr content(const Effect& effect);

 private:
  struct Stake {
    Expr bearer;
    Expr worth;
    std::size_t line;
  };

  std::vector<Effect> between(const Course& course, const Course& baseline);
  void add_effects(const Course& course, const Course& baseline, bool of_events,
                   std::vector<Effect>& effects);
  Expr content_as_stated(const Effect& effect);
  std::vector<int> telling_moments(const Effect& effect) const;
  const std::vector<Stake>& stakes_in(Expr subject, bool is_event);
  void add_stake(std::size_t line, Expr subject, std::vector<Stake>& stakes);

  Store& store_;
  const Problem& problem_;
  const Course& idle_;
  Budget& budget_;
  LawInstances instances_;
  // By her attitudes. Absent if they can single out a moment without naming it.
  std::optional<std::set<int>> named_moments_;
  std::unordered_map<Expr, std::vector<Stake>> fluent_stakes_;
  std::unordered_map<Expr, std::vector<Stake>> event_stakes_;
};

// These take and give numerals.
Expr sum_of(Store& store, Budget& budget, Args numerals);
bool exceeds(const Store& store, Expr left, Expr right);

// Sets the benefit, the harm and the net utility from the effects.
void add_up(Store& store, Budget& budget, Prospect& prospect);

// The bearers of its bad effects, each once.
std::vector<Expr> victims_of(const Prospect& prospect);

inline const History& states_of(const Course& course, bool of_events) {
  return of_events ? course.happens : course.holds;
}

// Whether `other`, of another option, makes the same difference at all the moments of `effect`.
bool includes(const Effect& other, const Effect& effect);

// Whether the effect's subject is as the effect has it at all of the effect's moments.
bool comes_about(const Store& store, const Effect& effect, const Course& course);

}  // namespace gnomon::ethics
