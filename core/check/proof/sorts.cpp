// A proof that takes a time for a thing could show that there are many things. So each step must
// keep to the problem's sorts.
#include <unordered_set>

#include "check/check.hpp"
#include "check/proof/rules.hpp"
#include "evidence/step_sorts.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

std::vector<Expr> expressions_of(const Proof& proof) {
  std::vector<Expr> all = mapped(proof.witnesses, [](const Witness& each) { return each.formula; });
  for (const Step& step : proof.steps) {
    for_each_expression(step, [&](Expr expr) { all.push_back(expr); });
  }
  return all;
}

// Without sorts, a numeral is a thing that differs from other numerals, so naming more of them
// would make more things.
void check_unsorted(const Problem& problem, Args expressions) {
  const Store& store = *problem.store;
  if (!problem.sorts->has_only_named_constants) {
    return;
  }
  const std::vector<Expr> written = parts_of_kind(store, formulas_of(problem), kBuiltInTerms);
  const std::unordered_set<Expr> own(written.begin(), written.end());
  for (Expr term : parts_of_kind(store, expressions, kBuiltInTerms)) {
    require(own.contains(term), "the proof takes a number or a moment for a thing of the problem");
  }
}

}  // namespace

void check_sorts(const Problem& problem, const Proof& proof) {
  const Store& store = *problem.store;
  const std::vector<Expr> expressions = expressions_of(proof);
  if (problem.sorts->is_unsorted) {
    return check_unsorted(problem, expressions);
  }
  const auto has_other_sort = [&](Expr expr) { return store.contains(expr, kBuiltInTerms); };
  if (problem.sorts->has_only_things() &&
      std::none_of(expressions.begin(), expressions.end(), has_other_sort)) {
    // Only those terms are known to differ. Any other can be taken for some thing.
    return;
  }
  StepSorts sorts(problem, proof);
  if (!sorts.read_witnesses()) {
    throw Rejected("a witness is ill-sorted, since it joins " + sorts.clash());
  }
  for (StepId id = 0; id < proof.steps.size(); ++id) {
    if (sorts.of(id) == nullptr) {
      throw Rejected("step " + std::to_string(id + 1) +
                     ": the step is ill-sorted, since it joins " + sorts.clash());
    }
  }
}

}  // namespace gnomon
