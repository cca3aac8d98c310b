// The tests of a means: undo a harm, stop the event that gives it, or take out its bearer, and see
// which aims are lost. docs/ethics.md says what follows from them.
#pragma once

#include <vector>

#include "ethics/courses/alternatives.hpp"
#include "ethics/courses/timelines.hpp"
#include "ethics/findings/intentions.hpp"
#include "ethics/findings/survey.hpp"
#include "ethics/findings/worths.hpp"

namespace gnomon::ethics {

// What the tests of all the options share, in one scenario.
struct Bench {
  const Problem& problem;
  const TimelineSource& source;
  const Chances& chances;
  std::size_t scenario;
  const Intentions& intentions;
  const Alternatives& courses;
  const TermSet& facts;
  Worths& worths;
  Budget& budget;
};

// Fills in the upshot's trials and aims. `states` are all that the agent could intend.
void test_means(const Bench& bench, std::size_t option, const std::vector<State>& states,
                Upshot& upshot);

}  // namespace gnomon::ethics
