// The tests of a means: undo a harm, stop the event that gives it, or take out its bearer, and see
// which aims are lost. docs/ethics.md says what follows from them.
#pragma once

#include <vector>

#include "ethics/courses/alternatives.hpp"
#include "ethics/findings/survey.hpp"
#include "ethics/findings/worths.hpp"
#include "logic/callback.hpp"

namespace gnomon::ethics {

// Gives a timeline that is still to be checked, and that outlives the call. Only a test of a means
// may go without one.
using TimelineSource = Callback<const Timeline*(const Supposition&)>;

// What the tests of all the options share.
struct Bench {
  const Problem& problem;
  const TimelineSource& source;
  const Alternatives& courses;
  const TermSet& facts;
  Worths& worths;
  Budget& budget;
};

// Fills in the prospect's trials and aims. `states` are all that the agent could intend.
void test_means(const Bench& bench, std::size_t option, const std::vector<State>& states,
                Prospect& prospect);

}  // namespace gnomon::ethics
