// Which fluents and events could come out otherwise if some are held fixed, going by the form of
// the laws. Most tests of a means can reach no aim, and so need no timeline.
#pragma once

#include <vector>

#include "ethics/courses/record.hpp"
#include "logic/ethics/course.hpp"

namespace gnomon::ethics {

class Reach {
 public:
  // The facts are the same in each course.
  Reach(const Problem& problem, const TermSet& facts, const std::vector<State>& changed,
        Budget& budget);

  bool includes(const State& state) const;

 private:
  void add(Expr pattern, bool is_event);
  void follow(const Law& law, const Body& body, const State& change);
  bool lacks_fact(const Law& law, const Substitution& values) const;
  Expr instance(Expr term, const Substitution& values) const;

  Store& store_;
  const TermSet& facts_;
  Budget& budget_;
  // A bound variable in one of these stands for anything.
  std::vector<State> reached_;
};

// Whether a condition of the body, or of an exception to it, could be about this fluent or event.
bool looks_at(const Store& store, const Body& body, const State& state);

}  // namespace gnomon::ethics
