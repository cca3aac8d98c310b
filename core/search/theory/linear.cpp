#include "search/theory/linear.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "logic/components.hpp"
#include "search/theory/simplex.hpp"

namespace gnomon {
namespace {

bool is_equation(const Store& store, Literal literal) {
  return literal.positive && store.kind(literal.atom) == Kind::Equal;
}

// `side` chooses between the two ways in which a denied equation can hold.
Constraint constraint_of(TheorySetting& setting, Literal fact, int side) {
  Constraint constraint{setting.algebra->difference(fact.atom), Sign::Negative};
  const bool is_less = setting.store.kind(fact.atom) == Kind::Less;
  if (is_less != fact.positive) {
    constraint.sign = is_less ? Sign::AtMostZero : Sign::Zero;
  }
  if (!fact.positive && (is_less || side < 0)) {
    for (auto& term : constraint.polynomial) {
      term.second = -term.second;
    }
  }
  return constraint;
}

std::vector<Constraint> denials_of(TheorySetting& setting, const Literals& clause, int side) {
  return mapped(clause,
                [&](const Literal& literal) { return constraint_of(setting, ~literal, side); });
}

// The order of the moments that are unknowns of the constraints.
Literals order_of_moments(TheorySetting& setting, const std::vector<Constraint>& constraints) {
  Store& store = setting.store;
  std::set<Expr> moments;
  for (const Constraint& constraint : constraints) {
    for (const auto& [monomial, coefficient] : constraint.polynomial) {
      if (monomial.size() == 1 && store.kind(monomial[0]) == Kind::Moment) {
        moments.insert(monomial[0]);
      }
    }
  }
  Literals order;
  const std::vector<Expr> terms(moments.begin(), moments.end());
  for (const auto& chain : constant_chains(store, terms, setting.problem.logic.calculus)) {
    for (std::size_t place = 1; place < chain.size(); ++place) {
      order.push_back({store.make(Kind::Less, {chain[place - 1], chain[place]})});
    }
  }
  return order;
}

// The equations among consistent constraints, with the inequalities that can only hold as
// equations. Those are the ones that clash once every inequality is made strict.
Echelon equations_of(std::vector<Constraint> constraints, Algebra& algebra) {
  bool has_weak = false;
  for (Constraint& constraint : constraints) {
    if (constraint.sign == Sign::AtMostZero) {
      constraint.sign = Sign::Negative;
      has_weak = true;
    }
  }
  while (const auto clash = has_weak ? find_contradiction(constraints, algebra) : std::nullopt) {
    for (const auto& [position, factor] : *clash) {
      constraints[position].sign = Sign::Zero;
    }
  }
  Echelon equations(algebra);
  for (Constraint& constraint : constraints) {
    if (constraint.sign == Sign::Zero) {
      equations.add({std::move(constraint.polynomial), {}});
    }
  }
  return equations;
}

}  // namespace

std::optional<Step> certify(TheorySetting& setting, const Literals& clause) {
  Store& store = setting.store;
  std::vector<Combination> rows;
  std::set<std::size_t> used;
  for (const int side : {1, -1}) {
    auto factors = find_contradiction(denials_of(setting, clause, side), *setting.algebra);
    if (!factors) {
      return std::nullopt;
    }
    const bool splits = std::any_of(factors->begin(), factors->end(), [&](const auto& entry) {
      return is_equation(store, clause[entry.first]);
    });
    if (!splits) {
      rows = {std::move(*factors)};
      break;
    }
    rows.push_back(std::move(*factors));
  }
  for (const Combination& row : rows) {
    for (const auto& [position, factor] : row) {
      used.insert(position);
    }
  }
  Step step{.rule = Rule::Arithmetic};
  for (const std::size_t position : used) {
    step.clause.literals.push_back(clause[position]);
  }
  for (Combination& row : rows) {
    for (const std::size_t position : used) {
      step.support.push_back(numeral(store, row[position]));
    }
  }
  return step;
}

std::vector<Step> linear_consequences(TheorySetting& setting, const Literals& facts, Args shared,
                                      const Callback<bool(Expr)>& settled) {
  Store& store = setting.store;
  Algebra& algebra = *setting.algebra;
  // The opposites of the facts that are constraints, and of the others.
  Literals denials;
  Literals denied_equations;
  for (const Literal& fact : facts) {
    (is_equation(store, ~fact) ? denied_equations : denials).push_back(~fact);
  }
  const Literals moments = order_of_moments(setting, denials_of(setting, denials, 1));
  for (const Literal& fact : moments) {
    denials.push_back(~fact);
  }

  std::vector<Step> steps;
  const auto keep = [&](Step step) {
    const Literals& used = step.clause.literals;
    for (const Literal& fact : moments) {
      if (std::find(used.begin(), used.end(), ~fact) != used.end()) {
        steps.push_back({.rule = Rule::Order, .clause = {.literals = {fact}}});
      }
    }
    steps.push_back(std::move(step));
  };
  const auto derive = [&](Expr equal) {
    Literals clause = denials;
    clause.push_back({equal});
    keep(certify(setting, clause).value());
  };

  if (std::optional<Step> conflict = certify(setting, denials)) {
    keep(std::move(*conflict));
    return steps;
  }
  Echelon equations = equations_of(denials_of(setting, denials, 1), algebra);
  for (const Literal& denied : denied_equations) {
    if (equations.reduced(algebra.difference(denied.atom)).empty()) {
      derive(denied.atom);
      return steps;
    }
  }
  std::map<Polynomial, Expr> first_with_value;
  for (const Expr term : shared) {
    Polynomial value = equations.reduced(algebra.polynomial(term));
    const Expr first = constant_value(value)
                           ? algebra.term_of(value)
                           : first_with_value.try_emplace(std::move(value), term).first->second;
    if (algebra.polynomial(first) != algebra.polynomial(term) &&
        !settled(equation(store, term, first))) {
      derive(equation(store, term, first));
    }
  }
  return steps;
}

}  // namespace gnomon
