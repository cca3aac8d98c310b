// How a course stands with the goals and duties that the problem speaks of. A goal holds as
// written, so no other can follow. Whether the agent has one of these is for the provers to say.
#pragma once

#include <optional>
#include <vector>

#include "ethics/courses/alternatives.hpp"
#include "ethics/standing.hpp"
#include "logic/callback.hpp"

namespace gnomon::ethics {

// A state that a goal or a conditional intention calls for, and the formula that she has that.
struct Demand {
  State state;
  Expr attitude;
};

class Goals {
 public:
  Goals(const Problem& problem, const Alternatives& courses, const TermSet& facts, Budget& budget);

  std::vector<Demand> demands_in(const Record& course);
  // That she has a goal which the course breaks, or believes obligatory what it leaves out, while
  // another course does not. Absent if nothing that is written would do.
  std::optional<Expr> breach_by(const Record& course);
  // That she believes one of these events forbidden.
  std::optional<Expr> ban_on(const std::vector<Expr>& events) const;

 private:
  using PartVisitor = Callback<void(Expr part, bool wanted)>;

  void add_instances(Expr content, std::uint32_t variable, std::vector<Expr>& instances);
  bool is_about_options(Expr formula) const;
  void add_demands(Expr formula, Expr attitude, const Record& course, std::vector<Demand>& demands);
  std::vector<Expr> values_of(Expr variable, Expr formula) const;
  std::vector<Expr> cases_of(Expr quantified) const;
  bool is_about_time(Expr quantified) const;
  void split(Expr formula, bool wanted, const Record& course, const PartVisitor& visit);
  Standing truth(Expr formula, const Record& course);
  Standing truth_of_atom(Expr atom, const Record& course) const;
  std::optional<State> state_in(Expr atom) const;
  void add_ranked(std::string_view rank, const State& state, std::vector<Expr>& beliefs) const;

  Store& store_;
  const Problem& problem_;
  const Alternatives& courses_;
  const TermSet& facts_;
  Budget& budget_;
  // What is to be brought about, with values for the variables outside the attitude.
  std::vector<Expr> contents_;
  // The same for intentions such as `bomb -> dead(c)`, which go with some options.
  std::vector<Expr> conditional_intentions_;
  std::vector<Expr> ranks_;
};

}  // namespace gnomon::ethics
