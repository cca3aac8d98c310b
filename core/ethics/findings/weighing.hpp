// From the timelines of a dilemma to its effects, its means, and the questions about its agent.
#pragma once

#include <vector>

#include "ethics/courses/reduction.hpp"
#include "ethics/findings/means.hpp"
#include "ethics/findings/survey.hpp"

namespace gnomon::ethics {

struct Weighing {
  Survey survey;
  // The agent's attitudes for each scope of a question, with True as the goal.
  std::vector<Reduction> attitudes;
};

// Throws Rejected for a bad timeline, and LawError for a bad worth or attitude.
Weighing weigh_options(const Problem& problem, const TimelineSource& source, Budget& budget);

// The problem whose proof answers all these questions with yes, or whose countermodel answers them
// all with no. Throws Rejected if there is none.
Problem problem_of(const Weighing& weighing, const std::vector<std::size_t>& questions,
                   Status status);

}  // namespace gnomon::ethics
