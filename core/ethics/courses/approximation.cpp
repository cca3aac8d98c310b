#include "ethics/courses/approximation.hpp"

#include <algorithm>

#include "logic/connectives.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {

Approximator::Approximator(const Problem& problem, Unroller& unroller, bool may_isolate,
                           Budget& budget)
    : store_(*problem.store),
      sorts_(*problem.sorts),
      unroller_(unroller),
      world_(unroller.world()),
      may_isolate_(may_isolate),
      budget_(budget) {}

// The model gets a new actual world that looks at all that the old one did, and copies of the
// elements that several standard terms share. Only closed atoms and comparisons can tell.
Expr Approximator::approximate(Expr formula, bool stronger) {
  budget_.spend(10);
  const Kind kind = store_.kind(formula);
  if (is_modal(kind) || !unroller_.is_touched(formula)) {
    return formula;
  }
  if (is_atom(kind)) {
    return approximate_atom(formula, stronger);
  }
  const Args args = store_.args(formula);
  if (is_quantifier(kind)) {
    bound_.push_back(store_.sort(formula).category());
    const Expr body = approximate(args[0], stronger);
    bound_.pop_back();
    return is_truth_value(store_, body) ? body : store_.rebuild(formula, Args(&body, 1));
  }
  std::vector<Expr> parts;
  for (Expr part : args) {
    const bool is_denied = kind == Kind::Not || (kind == Kind::Implies && parts.empty());
    parts.push_back(approximate(part, stronger != is_denied));
  }
  if (kind != Kind::Iff) {
    return connect(store_, kind, std::move(parts));
  }
  const Expr left = approximate(args[0], !stronger);
  const Expr right = approximate(args[1], !stronger);
  if (left == parts[0] && right == parts[1]) {
    return connect(store_, kind, std::move(parts));
  }
  return junction(store_, Kind::And,
                  {connect(store_, Kind::Implies, {left, parts[1]}),
                   connect(store_, Kind::Implies, {right, parts[0]})});
}

bool Approximator::is_number(Expr term) const {
  const auto of_variable = [&](Expr variable) { return bound_.rbegin()[store_.number(variable)]; };
  return sorts_.category_of(store_, term, of_variable) == Category::Number &&
         sorts_.of_lists() != Category::Number;
}

Expr Approximator::approximate_atom(Expr atom, bool stronger) {
  if (store_.is_ground(atom) && world_.truth(atom)) {
    return atom;
  }
  const Kind kind = store_.kind(atom);
  // Copies cannot change how a term compares with itself, and only things are copied.
  if ((kind == Kind::Equal || is_order(kind)) &&
      (store_.arg(atom, 0) == store_.arg(atom, 1) ||
       (unroller_.names_unknown_numbers() && is_number(store_.arg(atom, 0))))) {
    return atom;
  }
  if (kind == Kind::Less || kind == Kind::LessEqual) {
    return store_.make(stronger ? Kind::Less : Kind::LessEqual, store_.args(atom));
  }
  if (is_order(kind)) {
    return store_.make(stronger ? Kind::Greater : Kind::GreaterEqual, store_.args(atom));
  }
  const bool is_kept = kind == Kind::Equal && (!stronger || isolates_a_side(atom));
  return is_kept ? atom : truth_value(store_, !stronger);
}

// A thing that no other standard term denotes gets no copies, so an equation with it keeps its
// value.
bool Approximator::isolates_a_side(Expr equation) {
  for (Expr side : store_.args(equation)) {
    if (may_isolate_ && store_.kind(side) == Kind::Function && store_.args(side).empty() &&
        world_.is_standard(side) && is_thing(side)) {
      if (std::find(isolated_.begin(), isolated_.end(), side) == isolated_.end()) {
        isolated_.push_back(side);
      }
      return true;
    }
  }
  return false;
}

Expr Approximator::differs_from_isolated(Expr term) {
  std::vector<Expr> differences;
  for (Expr name : isolated_) {
    if (name != term) {
      differences.push_back(store_.make(Kind::Not, {store_.make(Kind::Equal, {term, name})}));
    }
  }
  budget_.spend(10 * isolated_.size());
  return junction(store_, Kind::And, std::move(differences));
}

// Standard terms with symbols that the formulas lack are all copies of the one spare thing.
std::optional<Expr> Approximator::isolation(Args formulas) {
  if (isolated_.empty()) {
    return std::nullopt;
  }
  std::vector<Expr> claims = {
      store_.quantify(Kind::Exists, "x", differs_from_isolated(store_.bound(0)))};
  std::unordered_set<Symbol> seen;
  for (Expr part : all_parts(store_, formulas)) {
    if (is_term(store_.kind(part)) && world_.is_constructor(part) && is_thing(part) &&
        seen.insert(store_.head(part)).second) {
      std::vector<Expr> variables;
      while (variables.size() < store_.args(part).size()) {
        variables.push_back(store_.bound(static_cast<std::uint32_t>(variables.size())));
      }
      Expr claim = differs_from_isolated(store_.rebuild(part, variables));
      for (std::size_t left = variables.size(); left > 0; --left) {
        claim = store_.quantify(Kind::Forall, "x", claim);
      }
      claims.push_back(with_sorts(store_, sorts_, claim));
    }
  }
  return junction(store_, Kind::And, std::move(claims));
}

}  // namespace gnomon::ethics
