// What the agent must intend, to intend a fluent or an event.
#pragma once

#include <optional>
#include <set>
#include <vector>

#include "ethics/courses/record.hpp"
#include "logic/ethics/dilemma.hpp"

namespace gnomon::ethics {

class Intentions {
 public:
  Intentions(const Problem& problem, Budget& budget);

  // Whether some intention, goal or duty could be about the state's fluent or event.
  bool speak_of(const State& state) const;
  // That she takes the option, if that could bear on what she intends.
  std::optional<Expr> taking(Expr option) const;

  // Comes before content(), with the problem that its questions are put to.
  void consider_attitudes(const Problem& attitudes);
  // `moments` are those at which the option makes the difference.
  Expr content(const State& state, const Moments& moments, bool is_harm, const Record& idle);

 private:
  Expr content_as_stated(const State& state, const Moments& moments, bool is_harm,
                         const Record& idle);
  std::vector<int> telling_moments(const Moments& moments) const;

  Store& store_;
  const Problem& problem_;
  Budget& budget_;
  // The patterns of fluents and events within intentions, goals and duties.
  std::vector<State> spoken_of_;
  // By her attitudes. Absent if they can single out a moment without naming it.
  std::optional<std::set<int>> named_moments_;
};

}  // namespace gnomon::ethics
