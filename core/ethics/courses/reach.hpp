// Which fluents and events could come out otherwise if some are held fixed, going by the form of
// the laws. Most tests of a means can reach no aim, and so need no timeline.
#pragma once

#include <vector>

#include "ethics/courses/record.hpp"
#include "logic/ethics/course.hpp"

namespace gnomon::ethics {

class Reach {
 public:
  // Narrow looks up in the facts what a change leaves open in a law's head, which takes longer.
  enum class Care { Broad, Narrow };

  // No course has any fact but these. A fact that is changed is given as a fluent would be.
  Reach(Store& store, const std::vector<Law>& laws, const TermSet& facts,
        const std::vector<State>& changed, Budget& budget, Care care = Care::Broad);

  bool includes(const State& state) const;
  // A bound variable in one of these stands for anything.
  const std::vector<State>& patterns() const { return reached_; }

 private:
  void add(Expr pattern, bool is_event);
  void follow(const Law& law, const Body& body, const State& change);
  void add_heads(const Law& law, std::size_t next, const Substitution& values);
  Expr instance(Expr term, const Substitution& values) const;

  Store& store_;
  const TermSet& facts_;
  Budget& budget_;
  Care care_;
  std::vector<State> reached_;
};

// Whether a condition of the body, or of an exception to it, could be about this fluent or event.
bool looks_at(const Store& store, const Body& body, const State& state);

}  // namespace gnomon::ethics
