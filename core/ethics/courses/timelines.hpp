// The timelines of a dilemma, each run once. A plan goes on from the course of its beginning.
#pragma once

#include <map>
#include <tuple>

#include "evidence/timeline.hpp"
#include "logic/budget.hpp"
#include "logic/callback.hpp"

namespace gnomon::ethics {

struct SuppositionOrder {
  bool operator()(const Supposition& left, const Supposition& right) const {
    return std::tie(left.scenario, left.option, left.test) <
           std::tie(right.scenario, right.option, right.test);
  }
};

using Timelines = std::map<Supposition, Timeline, SuppositionOrder>;

// Finds an option's own course among them.
inline Supposition key_of_course(const Dilemma& dilemma, std::size_t scenario, std::size_t option) {
  const Expr event = dilemma.options[option];
  return {scenario, event == dilemma.inaction ? std::nullopt : std::optional(event)};
}

// Gives a timeline that is still to be checked, and that outlives the call. Only a test of a means
// may go without one.
using TimelineSource = Callback<const Timeline*(const Supposition&)>;

// Adds it if it is not there. Throws LawError if laws conflict, but where that is in a test of a
// means, it gives null, and makes that error the `conflict`.
const Timeline* timeline_among(Timelines& timelines, const Problem& problem,
                               const Supposition& supposition, Budget& budget,
                               std::vector<Diagnostic>* conflict = nullptr);

// The same supposition for the plan without its last step. It has at least two.
Supposition without_last_step(const Problem& problem, Supposition supposition);

}  // namespace gnomon::ethics
