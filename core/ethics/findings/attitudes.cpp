#include "ethics/findings/attitudes.hpp"

#include <algorithm>

#include "ethics/findings/picture.hpp"
#include "logic/connectives.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {
namespace {

// The agent takes each rank above the lowest to exclude it. Ranks that go unmentioned are left out.
std::optional<Assumption> hierarchy(const Problem& problem) {
  Store& store = *problem.store;
  const Expr action = store.bound(0);
  std::vector<Expr> ranks;
  for (Expr part : all_parts(store, formulas_of(problem))) {
    for (const char* rank : {"Neutral", "Obligatory", "Supererogatory"}) {
      if (store.kind(part) == Kind::Predicate && store.name(part) == rank &&
          store.args(part).size() == 1) {
        const Expr atom = store.apply(store.head(part), {action});
        if (std::find(ranks.begin(), ranks.end(), atom) == ranks.end()) {
          ranks.push_back(atom);
        }
      }
    }
  }
  if (ranks.empty()) {
    return std::nullopt;
  }
  const Expr allowed = store.make(Kind::Not, {forbidden(store, action)});
  const Expr rule = store.quantify(
      Kind::Forall, "x", store.make(Kind::Implies, {junction(store, Kind::Or, ranks), allowed}));
  return Assumption{"hierarchy", belief_in(problem, {rule})};
}

// Finds the instances of an aim that cannot be reached unless `choice` has the value `wanted`.
class AimMatcher {
 public:
  AimMatcher(Store& store, Expr choice, bool wanted, std::vector<Expr>& instances)
      : store_(store), choice_(choice), wanted_(wanted), instances_(instances) {}

  // The quantifiers outside the attitude become free variables.
  void look_at(Expr aim) {
    aim_ = transform(store_, aim, [&](Expr part, std::uint32_t binders) -> std::optional<Expr> {
      const bool is_loose = store_.kind(part) == Kind::Bound && store_.number(part) >= binders;
      return is_loose ? std::optional(store_.variable(store_.number(part) - binders))
                      : std::nullopt;
    });
    demand(aim_, true, store_.variable_limit(aim_));
  }

 private:
  void demand(Expr formula, bool value, std::uint32_t next_variable) {
    const Kind kind = store_.kind(formula);
    if (kind == Kind::Not) {
      demand(store_.arg(formula, 0), !value, next_variable);
    } else if (kind == (value ? Kind::And : Kind::Or)) {
      for (Expr part : store_.args(formula)) {
        demand(part, value, next_variable);
      }
    } else if (kind == (value ? Kind::Forall : Kind::Exists) || (kind == Kind::Exists && wanted_)) {
      // To aim at doing a thing at some time is to aim at not doing nothing.
      const Expr variable = store_.variable(next_variable);
      demand(instantiate(store_, formula, variable), value, next_variable + 1);
    } else if (Substitution instance;
               value == wanted_ && match(store_, formula, choice_, instance)) {
      const Expr found = substitute(store_, aim_, instance);
      if (std::find(instances_.begin(), instances_.end(), found) == instances_.end()) {
        instances_.push_back(found);
      }
    }
  }

  Store& store_;
  Expr choice_;
  bool wanted_;
  std::vector<Expr>& instances_;
  Expr aim_{};
};

}  // namespace

Reduction attitudes_in(const Problem& problem, const Course& course, Budget& budget) {
  const auto is_closed = [&](Symbol symbol) { return problem.causation->is_closed(symbol); };
  const Problem attitudes = without_laws(problem);
  const KindSet comparisons = kind_set(Kind::Member) | kind_set(Kind::Equal);
  const bool compares_names = (kinds_of(attitudes) & comparisons) != 0;
  Reduction reduction = compares_names || assumptions_mention(problem, is_closed)
                            ? reduce(problem, course, budget)
                            : Reduction{attitudes, attitudes};
  if (const std::optional<Assumption> ranks = hierarchy(problem)) {
    reduction.to_prove.assumptions.push_back(*ranks);
    if (reduction.to_refute) {
      reduction.to_refute->assumptions.push_back(*ranks);
    }
  }
  return reduction;
}

Expr attitude_to(const Problem& problem, Kind attitude, Expr content) {
  Store& store = *problem.store;
  const Expr time = store.named(Kind::Numeral, std::to_string(problem.dilemma->time));
  const Expr formula = store.make(attitude, {problem.dilemma->agent, time, content});
  return with_sorts(store, *problem.sorts, closure(store, Kind::Exists, formula));
}

Expr forbidden(Store& store, Expr option) {
  return store.named(Kind::Predicate, "Forbidden", Args(&option, 1));
}

std::optional<Expr> goal_against(const Problem& problem, Expr option) {
  Store& store = *problem.store;
  const Dilemma& dilemma = *problem.dilemma;
  const std::vector<Expr> duties =
      parts_of_kind(store, formulas_of(problem), kind_set(Kind::Ought, Kind::Goal));
  const Expr time = store.named(Kind::Numeral, std::to_string(dilemma.time));
  const bool is_inaction = option == dilemma.inaction;
  std::vector<Expr> aims;
  for (Expr event : is_inaction ? dilemma.options : std::vector{option}) {
    const Expr choice = store.apply(problem.causation->words.happens, {event, time});
    AimMatcher matcher(store, choice, event != option, aims);
    for (Expr duty : duties) {
      matcher.look_at(store.args(duty).back());
    }
  }
  if (aims.empty()) {
    return std::nullopt;
  }
  return junction(store, Kind::Or,
                  mapped(aims, [&](Expr aim) { return attitude_to(problem, Kind::Goal, aim); }));
}

}  // namespace gnomon::ethics
