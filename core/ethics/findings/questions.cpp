#include "ethics/findings/questions.hpp"

#include "ethics/findings/attitudes.hpp"

namespace gnomon::ethics {

std::size_t Questions::scope_for(const Course& course, Budget& budget) {
  Reduction attitudes = attitudes_in(problem_, course, budget);
  std::vector<Expr> formulas = formulas_of(attitudes.to_prove);
  if (attitudes.to_refute) {
    const std::vector<Expr> more = formulas_of(*attitudes.to_refute);
    formulas.insert(formulas.end(), more.begin(), more.end());
  }
  const auto [place, is_new] = scopes_.try_emplace(std::move(formulas), scopes_.size());
  if (is_new) {
    weighing_.attitudes.push_back(std::move(attitudes));
  }
  return place->second;
}

std::size_t Questions::ask(std::size_t scope, Expr formula, bool should_follow) {
  std::vector<Question>& questions = weighing_.survey.questions;
  const auto [place, is_new] = positions_.try_emplace({scope, formula}, questions.size());
  if (is_new) {
    questions.push_back({scope, formula, should_follow});
  }
  return place->second;
}

Expr Questions::attitude(Kind kind, Expr content) {
  const auto [place, is_new] = attitudes_.try_emplace({kind, content});
  if (is_new) {
    place->second = attitude_to(problem_, kind, content);
  }
  return place->second;
}

}  // namespace gnomon::ethics
