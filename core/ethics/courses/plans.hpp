// Which steps can be carried out, and the search for the plans of a repertoire.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ethics/courses/scenarios.hpp"
#include "ethics/courses/timelines.hpp"

namespace gnomon::ethics {

// A step that happens in a course though it cannot be chosen then.
struct Bar {
  Expr step;
  int moment;
  const Requirement* requirement;
};

// The first among the supposition's steps.
std::optional<Bar> bar_in(const Problem& problem, const Supposition& supposition,
                          const Course& course, Budget& budget);
// As in "buy requires funded".
std::string bar_text(const Problem& problem, const Bar& bar);

// Finds the shorter plans first. It goes on only from those that can be carried out.
class PlanSearch {
 public:
  // The arguments must outlive it.
  PlanSearch(const Problem& problem, const Chances& chances, Budget& budget);

  // Until there are so many, or no more. Throws LawError for too many, and for none.
  void extend_to(std::size_t count, const TimelineSource& source);
  const std::vector<Expr>& plans() const { return plans_; }
  bool is_complete() const { return !next_; }

 private:
  void find_next(const TimelineSource& source);
  bool can_end_so(const std::vector<Expr>& steps, const TimelineSource& source);

  const Problem& problem_;
  Store& store_;
  const Chances& chances_;
  Budget& budget_;
  std::vector<Expr> plans_;
  std::optional<Expr> next_;
  // Counts each step after each beginning: first the empty one, and then the plans.
  std::size_t tried_ = 0;
  // The problem up to the moment of a last step.
  Problem shortened_;
  std::optional<Bar> last_bar_;
};

// At most one more than the limit.
std::size_t most_plans(const Repertoire& repertoire);

// The dilemma with these as the first of its options.
Problem with_plans(const Problem& problem, const std::vector<Expr>& plans);

}  // namespace gnomon::ethics
