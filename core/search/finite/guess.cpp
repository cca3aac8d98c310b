#include "search/finite/guess.hpp"

#include <set>
#include <utility>

#include "logic/substitution.hpp"
#include "search/sat/solver.hpp"
#include "search/theory/simplex.hpp"

namespace gnomon::finite {
namespace {

using sat::Lit;

constexpr Work kGuessingAllowance = 2'000'000;
constexpr std::size_t kMostComparisons = 300;

// The formulas as clauses, in which every comparison is one of the form `left < right`.
class Skeleton {
 public:
  struct Comparison {
    Lit lit;
    Expr left;
    Expr right;
  };

  Skeleton(Store& store, Args formulas, Budget& budget)
      : store_(store), budget_(budget), solver_(budget) {
    for (Expr part : all_parts(store, formulas)) {
      note_numbers(part);
    }
    for (Expr formula : formulas) {
      solver_.add_clause({literal(formula)});
    }
  }

  sat::Solver& solver() { return solver_; }
  const std::vector<Comparison>& comparisons() const { return comparisons_; }

 private:
  bool is_number(Expr term) const {
    const KindSet kind = kind_set(store_.kind(term));
    return (kind & (kNumericKinds | kind_set(Kind::Numeral))) != 0 || operands_.contains(term);
  }

  bool equates_numbers(Expr part) const {
    return store_.kind(part) == Kind::Equal &&
           (is_number(store_.arg(part, 0)) || is_number(store_.arg(part, 1)));
  }

  void note_numbers(Expr part) {
    budget_.spend(5);
    const Kind kind = store_.kind(part);
    if (is_arithmetic(kind) || is_order(kind) || equates_numbers(part)) {
      operands_.insert(store_.args(part).begin(), store_.args(part).end());
    }
  }

  Lit fresh() { return Lit(solver_.add_variable()); }

  Lit all_of(const std::vector<Lit>& parts) {
    const Lit whole = fresh();
    std::vector<Lit> converse = {whole};
    for (Lit part : parts) {
      solver_.add_clause({~whole, part});
      converse.push_back(~part);
    }
    solver_.add_clause(converse);
    return whole;
  }

  Lit less(Expr left, Expr right) {
    comparisons_.push_back({fresh(), left, right});
    return comparisons_.back().lit;
  }

  Lit literal(Expr formula) {
    budget_.spend(10);
    if (const auto known = literals_.find(formula); known != literals_.end()) {
      return known->second;
    }
    return literals_.emplace(formula, define(formula)).first->second;
  }

  Lit define(Expr formula) {
    const Kind kind = store_.kind(formula);
    const Args args = store_.args(formula);
    if (kind == Kind::Not) {
      return ~literal(args[0]);
    }
    if (kind == Kind::And || kind == Kind::Or || is_conditional(kind)) {
      std::vector<Lit> parts;
      for (Expr arg : args) {
        const bool keeps_sign = kind == Kind::And || (is_conditional(kind) && parts.empty());
        parts.push_back(keeps_sign ? literal(arg) : ~literal(arg));
      }
      return kind == Kind::And ? all_of(parts) : ~all_of(parts);
    }
    if (kind == Kind::Iff) {
      const Lit left = literal(args[0]);
      const Lit right = literal(args[1]);
      return all_of({~all_of({left, ~right}), ~all_of({~left, right})});
    }
    if (equates_numbers(formula)) {
      return all_of({~less(args[0], args[1]), ~less(args[1], args[0])});
    }
    if (is_order(kind)) {
      const bool is_swapped = kind == Kind::Greater || kind == Kind::LessEqual;
      const Lit strict = less(args[is_swapped ? 1 : 0], args[is_swapped ? 0 : 1]);
      return kind == Kind::Less || kind == Kind::Greater ? strict : ~strict;
    }
    // A guess is the same at every world, so agents are taken to be right about numbers.
    const bool is_box = is_modal(kind) && operator_of(kind).closed;
    return is_box && store_.contains(args.back(), kOrderKinds | kind_set(Kind::Equal))
               ? literal(args.back())
               : fresh();
  }

  Store& store_;
  Budget& budget_;
  sat::Solver solver_;
  std::set<Expr> operands_;
  std::map<Expr, Lit> literals_;
  std::vector<Comparison> comparisons_;
};

// `monomial` = `factor` times `other`.
Constraint equation(const Monomial& monomial, const Number& factor, const Monomial& other) {
  Constraint made{{{monomial, 1}}, Sign::Zero};
  if (factor != 0) {
    made.polynomial.emplace(other, -factor);
  }
  return made;
}

// A number strictly between the bounds, of which there is at least one.
Number between(const std::optional<Number>& lower, const std::optional<Number>& upper) {
  if (lower && upper && *lower + 1 >= *upper) {
    return (*lower + *upper) / 2;
  }
  return lower ? *lower + 1 : *upper - 1;
}

class Guesser {
 public:
  Guesser(Store& store, Budget& budget)
      : store_(store),
        budget_(budget),
        algebra_(store, budget),
        deadline_(budget.spent() + kGuessingAllowance) {}

  // Looks for truth values of the comparisons that arithmetic allows.
  bool choose_constraints(Skeleton& skeleton) {
    sat::Solver& solver = skeleton.solver();
    while (has_time() && solver.solve({}, kGuessingAllowance) == sat::Outcome::Satisfiable) {
      constraints_.clear();
      std::vector<Lit> chosen;
      for (const auto& [lit, left, right] : skeleton.comparisons()) {
        const bool is_less = solver.holds(lit);
        chosen.push_back(is_less ? lit : ~lit);
        Polynomial difference = algebra_.polynomial(is_less ? left : right);
        add_multiple(difference, -1, algebra_.polynomial(is_less ? right : left));
        constraints_.push_back(
            {std::move(difference), is_less ? Sign::Negative : Sign::AtMostZero});
      }
      const std::optional<Combination> clash = find_contradiction(constraints_, algebra_);
      if (!clash) {
        return true;
      }
      std::vector<Lit> denial;
      for (const auto& [position, factor] : *clash) {
        denial.push_back(~chosen[position]);
      }
      solver.add_clause(denial);
    }
    return false;
  }

  // Fixes one unknown after another. A product becomes linear as its factors are fixed.
  Guesses choose_values() {
    std::set<Expr> unknowns;
    Polynomial products;
    for (const Constraint& constraint : constraints_) {
      for (const auto& [monomial, coefficient] : constraint.polynomial) {
        unknowns.insert(monomial.begin(), monomial.end());
        products.emplace(monomial, 1);
      }
    }
    Guesses guesses;
    for (Expr unknown : unknowns) {
      const std::optional<Number> value = fix(unknown);
      if (!value) {
        break;
      }
      if (is_named(store_.kind(unknown))) {
        guesses.emplace(unknown, numeral(store_, *value));
      }
      for (const auto& [product, unused] : products) {
        Monomial rest;
        Number factor = 1;
        for (Expr each : product) {
          if (each == unknown) {
            factor *= *value;
          } else {
            rest.push_back(each);
          }
        }
        if (product.size() > 1 && rest != product) {
          constraints_.push_back(equation(product, factor, rest));
        }
      }
    }
    return guesses;
  }

 private:
  bool has_time() const { return budget_.spent() < deadline_; }

  // Adds an equation that gives `unknown` a value. The certificate against one that is tried
  // shows a bound, and the next try keeps to it.
  std::optional<Number> fix(Expr unknown) {
    std::optional<Number> lower;
    std::optional<Number> upper;
    for (Number value = 1; has_time();) {
      constraints_.push_back(equation({unknown}, value, {}));
      std::optional<Combination> clash = find_contradiction(constraints_, algebra_);
      if (!clash) {
        return value;
      }
      constraints_.pop_back();
      if (clash->erase(constraints_.size()) == 0) {
        break;
      }
      Polynomial sum;
      for (const auto& [position, factor] : *clash) {
        add_multiple(sum, factor, constraints_[position].polynomial);
      }
      const Number slope = sum.at({unknown});
      const Number bound = -sum[{}] / slope;
      (slope > 0 ? upper : lower) = bound;
      value = bound != value ? bound : between(lower, upper);
    }
    return std::nullopt;
  }

  Store& store_;
  Budget& budget_;
  Algebra algebra_;
  Work deadline_;
  std::vector<Constraint> constraints_;
};

}  // namespace

Guesses guess_numbers(Store& store, Args formulas, Budget& budget) {
  Skeleton skeleton(store, formulas, budget);
  Guesser guesser(store, budget);
  if (skeleton.comparisons().size() > kMostComparisons || !guesser.choose_constraints(skeleton)) {
    return {};
  }
  return guesser.choose_values();
}

}  // namespace gnomon::finite
