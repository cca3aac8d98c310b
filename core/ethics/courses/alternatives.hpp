// The courses of a dilemma's options and of doing nothing, side by side.
#pragma once

#include <vector>

#include "ethics/courses/production.hpp"

namespace gnomon::ethics {

struct Alternative {
  Record record;
  Production production;
};

class Alternatives {
 public:
  // One for each option, in order, and then that of doing nothing.
  Alternatives(const Store& store, std::vector<Alternative> courses, Budget& budget);

  const std::vector<Alternative>& all() const { return courses_; }
  const Record& idle() const { return courses_.back().record; }
  // Each fluent and event that some course has, in the order in which they read.
  const std::vector<State>& subjects() const { return subjects_; }
  // The moments at which the course has the state, and either produces it or is unlike another.
  Moments at_stake(const Alternative& course, const State& state) const;

 private:
  std::vector<Alternative> courses_;
  std::vector<State> subjects_;
  // The moments at which all the courses have a state.
  MomentsOfStates shared_;
  Budget& budget_;
};

}  // namespace gnomon::ethics
