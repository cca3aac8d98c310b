#include "evidence/answer.hpp"

#include <algorithm>

#include "logic/over_worlds.hpp"
#include "logic/substitution.hpp"
#include "logic/typing.hpp"

namespace gnomon {
namespace {

Problem with_goal(const Problem& problem, Expr goal) {
  Problem closed = problem;
  closed.goal = goal;
  closed.answer_variables.clear();
  return closed;
}

Problem with_goal_for_anything(const Problem& problem, Expr goal) {
  Store& store = *problem.store;
  const Expr closed = with_sorts(store, *problem.sorts, closure(store, Kind::Forall, goal));
  return over_worlds(with_goal(problem, closed));
}

}  // namespace

Problem existence_problem(const Problem& problem) {
  Store& store = *problem.store;
  Expr goal = problem.goal;
  for (auto number = static_cast<std::uint32_t>(problem.answer_variables.size()); number-- > 0;) {
    const std::string& name = problem.answer_variables[number];
    goal = generalise(store, Kind::Exists, name, store.variable(number), goal,
                      problem.sorts->answer_variables[number]);
  }
  return with_goal(problem, goal);
}

bool fit_answer_variables(const Problem& problem, Args terms) {
  const Sorts& sorts = *problem.sorts;
  if (sorts.is_unsorted) {
    return true;
  }
  Typing typing(*problem.store, sorts, Typing::Open::Nothing);
  for (std::size_t place = 0; place < terms.size(); ++place) {
    SortSolver& solver = typing.solver();
    solver.join(typing.add(terms[place]), solver.node_of(sorts.answer_variables[place]));
  }
  return typing.finish();
}

Problem answer_problem(const Problem& problem, const Answer& answer) {
  Store& store = *problem.store;
  std::uint32_t first_unused = 0;
  for (Expr term : answer.terms) {
    first_unused = std::max(first_unused, store.variable_limit(term));
  }
  std::vector<std::size_t> open = answer.and_later;
  open.insert(open.end(), answer.and_earlier.begin(), answer.and_earlier.end());
  std::vector<Expr> terms = answer.terms;
  for (std::size_t place : open) {
    terms[place] = store.variable(first_unused + static_cast<std::uint32_t>(place));
  }
  Expr goal = substitute(store, problem.goal, terms);
  for (std::size_t place : open) {
    const Expr given = answer.terms[place];
    const Expr is_beyond = answer.has_later(place)
                               ? store.make(Kind::LessEqual, {given, terms[place]})
                               : store.make(Kind::LessEqual, {terms[place], given});
    goal = generalise(store, Kind::Forall, problem.answer_variables[place], terms[place],
                      store.make(Kind::Implies, {is_beyond, goal}),
                      problem.sorts->answer_variables[place]);
  }
  return with_goal_for_anything(problem, goal);
}

Problem indefinite_problem(const Problem& problem,
                           std::span<const std::vector<Expr>> alternatives) {
  if (alternatives.empty()) {
    return over_worlds(existence_problem(problem));
  }
  Store& store = *problem.store;
  std::vector<Expr> cases = mapped(alternatives, [&](const std::vector<Expr>& terms) {
    return substitute(store, problem.goal, terms);
  });
  return with_goal_for_anything(problem, store.join(Kind::Or, cases));
}

}  // namespace gnomon
