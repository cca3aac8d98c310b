#include "search/theory/arguments.hpp"

#include "logic/substitution.hpp"
#include "search/theory/solving.hpp"

namespace gnomon {

void ArgumentSolver::note(Literal holder, bool other_atoms) {
  const Args args = store_.args(holder.atom);
  const bool is_signed = !is_term(store_.kind(holder.atom));
  for (std::size_t position = 0; position < args.size(); ++position) {
    const Expr arg = args[position];
    const bool is_target = store_.is_ground(arg);
    if (!is_target && !is_arithmetic(store_.kind(arg))) {
      continue;
    }
    if (other_atoms && free_variables(store_, {arg}).size() > 1) {
      continue;
    }
    setting_.budget.spend(15);
    const Place place{store_.head(holder.atom), position,
                      is_signed && holder.positive != is_target};
    const Expr standard = standardised(store_, {{arg}}).front().atom;
    if (noted_.emplace(place, standard).second) {
      waiting_.emplace_back(place, standard);
    }
  }
}

void ArgumentSolver::step() {
  const auto [place, arg] = waiting_.front();
  waiting_.pop_front();
  setting_.budget.spend(10);
  Occupants& occupants = places_[place];
  if (store_.is_ground(arg)) {
    occupants.targets.push_back(arg);
    for (const Expr pattern : occupants.patterns) {
      solve(pattern, arg);
    }
  } else {
    occupants.patterns.push_back(arg);
    for (const Expr target : occupants.targets) {
      solve(arg, target);
    }
  }
}

void ArgumentSolver::solve(Expr pattern, Expr target) {
  for (std::uint32_t number = 0; number < store_.variable_limit(pattern); ++number) {
    if (const auto value = solve_for(setting_, store_.variable(number), pattern, target)) {
      Substitution solution;
      solution.bind(number, *value);
      const Expr equal = store_.make(Kind::Equal, {substitute(store_, pattern, solution), target});
      if (truth_of(setting_, equal) == true) {
        state_truth(setting_, {equal}, lemmas_);
      }
      return;
    }
  }
}

}  // namespace gnomon
