#include "ethics/findings/attitudes.hpp"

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
    if (is_rank(store, part) && store.name(part) != kRanks[0]) {
      add_once(ranks, store.apply(store.head(part), {action}));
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

}  // namespace

Reduction attitudes_in(const Problem& problem, const Course& course, Budget& budget) {
  const auto is_closed = [&](Expr atom) {
    return problem.causation->is_closed(problem.store->head(atom));
  };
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

}  // namespace gnomon::ethics
