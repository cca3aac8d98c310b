#include "evidence/answer.hpp"

#include <algorithm>

#include "logic/substitution.hpp"

namespace gnomon {
namespace {

Problem with_goal(const Problem& problem, Expr goal) {
  Problem closed = problem;
  closed.goal = goal;
  closed.answer_variables.clear();
  return closed;
}

}  // namespace

Problem existence_problem(const Problem& problem) {
  Store& store = *problem.store;
  Expr goal = problem.goal;
  for (auto number = static_cast<std::uint32_t>(problem.answer_variables.size()); number-- > 0;) {
    const std::string& name = problem.answer_variables[number];
    goal = generalise(store, Kind::Exists, name, store.variable(number), goal);
  }
  return with_goal(problem, goal);
}

Problem answer_problem(const Problem& problem, const Answer& answer) {
  Store& store = *problem.store;
  std::uint32_t first_unused = 0;
  for (Expr term : answer.terms) {
    first_unused = std::max(first_unused, store.variable_limit(term));
  }
  const auto later_time = [&](std::size_t place) {
    return store.variable(first_unused + static_cast<std::uint32_t>(place));
  };
  std::vector<Expr> terms = answer.terms;
  for (std::size_t place : answer.and_later) {
    terms[place] = later_time(place);
  }
  Expr goal = substitute(store, problem.goal, terms);
  for (std::size_t place : answer.and_later) {
    const Expr is_later = store.make(Kind::LessEqual, {answer.terms[place], later_time(place)});
    goal = generalise(store, Kind::Forall, problem.answer_variables[place], later_time(place),
                      store.make(Kind::Implies, {is_later, goal}));
  }
  return with_goal(problem, closure(store, Kind::Forall, goal));
}

Problem indefinite_problem(const Problem& problem,
                           std::span<const std::vector<Expr>> alternatives) {
  if (alternatives.empty()) {
    return existence_problem(problem);
  }
  Store& store = *problem.store;
  std::vector<Expr> cases = mapped(alternatives, [&](const std::vector<Expr>& terms) {
    return substitute(store, problem.goal, terms);
  });
  return with_goal(problem, closure(store, Kind::Forall, store.join(Kind::Or, cases)));
}

}  // namespace gnomon
