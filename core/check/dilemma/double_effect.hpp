// The doctrine of double effect, as a function from evidence to a verdict. docs/ethics.md has the
// definitions in words. The judge that searches and the checker that replays both end here.
#pragma once

#include <functional>
#include <vector>

#include "check/timeline/reduction.hpp"
#include "evidence/judgement.hpp"
#include "logic/dilemma.hpp"

namespace gnomon::ethics {

// Gives a timeline that is still to be checked, and that outlives the call.
using TimelineSource = std::function<const Timeline&(const Scenario&)>;

// What the laws and utilities settle, and what they leave to ask about the agent.
struct Weighing {
  std::vector<Prospect> prospects;
  std::vector<Question> questions;
  std::vector<std::size_t> picture_questions;
  // The agent's attitudes for each scope of a question, with True as the goal.
  std::vector<Reduction> attitudes;
};

// Throws Rejected for a bad timeline, and LawError for a bad utility or attitude.
Weighing weigh_options(const Problem& problem, const TimelineSource& source, Budget& budget);

// The agent's attitudes in a course of events, with True as the goal.
Reduction attitudes_in(const Problem& problem, const Course& course, Budget& budget);

// The problem whose proof answers all these questions with yes, or whose countermodel answers them
// all with no. Throws Rejected if there is none.
Problem problem_of(const Weighing& weighing, const std::vector<std::size_t>& questions,
                   Status status);

// Takes the findings as checked.
Verdict verdict_on(const Problem& problem, const Judgement& judgement);

// Proved, Refuted, or Unknown.
Status answer_to(const Judgement& judgement, const Verdict& verdict, std::size_t question);
// Whether the picture's questions have the answers that they should. An agent whose beliefs
// contradict each other has no picture but the laws, and the verdict warns of that.
bool is_picture_confirmed(const Judgement& judgement);

// Proved if no clause of any option is undecided, else Unknown.
Status status_of(const Verdict& verdict);

}  // namespace gnomon::ethics
