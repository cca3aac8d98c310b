#include "solve/portfolio.hpp"

#include "first_order/first_order_search.hpp"
#include "ground/ground_search.hpp"
#include "modal/shadowing.hpp"
#include "model/model_search.hpp"

namespace gnomon {
namespace {

constexpr KindSet kTheoryKinds =
    kArithmeticKinds | kOrderKinds | kListKinds | kind_set(Kind::Numeral, Kind::Moment);
constexpr KindSet kEqualityKinds = kind_set(Kind::Equal) | kind_set(Kind::Self);

// Most theorems that people type take less than this, and need no model search at all.
constexpr Work kHeadStart = 20'000;
// The general searches give evidence that reads better, so they try a small problem first.
constexpr Work kBeforeGroundSearch = 300'000;
constexpr std::size_t kLargestSmallProblem = 300;

std::size_t size_of(const Problem& problem) {
  std::size_t size = 0;
  for (Expr formula : formulas_of(problem)) {
    size += problem.store->size(formula);
  }
  return size;
}

void add_proof_searches(const Problem& problem, Budget& budget, std::vector<Contender>& all) {
  const KindSet kinds = kinds_of(problem);
  const bool is_first_order =
      (kinds & (kModalKinds | kTheoryKinds | kind_set(Kind::Self))) == 0 && !problem.attachments;
  if (is_first_order) {
    all.push_back({[&] { return first_order_search(problem, budget); }, 20});
    return;
  }
  all.push_back({[&] { return shadowing_search(problem, budget, Equality::Rewriting); }, 3});
  // Rewriting can lose a name that a quantifier would have carried into modal content.
  if ((kinds & kEqualityKinds) != 0 && (kinds & kModalKinds) != 0 &&
      (kinds & kQuantifierKinds) != 0) {
    all.push_back(
        {[&] { return shadowing_search(problem, budget, Equality::Axioms); }, 1, kHeadStart});
  }
}

}  // namespace

std::vector<Contender> contenders_for(const Problem& problem, Budget& budget) {
  const Sought sought = budget.limits().sought;
  std::vector<Contender> all;
  if (sought != Sought::Model) {
    add_proof_searches(problem, budget, all);
  }
  if (sought != Sought::Proof) {
    all.push_back({[&] { return model_search(problem, budget); }, 2, kHeadStart / 4});
  }
  if (sought != Sought::Either || problem.justification) {
    return all;
  }
  const std::size_t size = size_of(problem);
  const bool is_small = size <= kLargestSmallProblem;
  const bool is_ground = is_ground_problem(problem);
  if (is_ground && !is_small) {
    for (Contender& general : all) {
      general.handicap += kBeforeGroundSearch + size * 10;
    }
  }
  if (is_ground || (kinds_of(problem) & kModalKinds) != 0) {
    all.push_back({[&] { return ground_search(problem, budget); }, is_ground ? Work{200} : 2,
                   is_small || !is_ground ? kBeforeGroundSearch / 2 : 0});
  }
  return all;
}

}  // namespace gnomon
