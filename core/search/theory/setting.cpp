#include "search/theory/setting.hpp"

#include "logic/attached.hpp"
#include "logic/polynomial.hpp"
#include "logic/substitution.hpp"

namespace gnomon {

TheorySetting::TheorySetting(const Problem& problem, Budget& budget)
    : problem(problem),
      store(*problem.store),
      budget(budget),
      kinds(kinds_of(problem)),
      has_attachments(uses_attachments(problem)),
      algebra(std::make_unique<Algebra>(store, budget)) {}

TheorySetting::~TheorySetting() = default;

const std::vector<Expr>& TheorySetting::constants() {
  if (!constants_) {
    constants_.emplace();
    for_each_part(store, formulas_of(problem), [&](Expr part) {
      budget.spend(3);
      if (is_constant(store, part)) {
        constants_->push_back(part);
      }
      return store.contains(part, kConstantKinds);
    });
  }
  return *constants_;
}

std::size_t TheorySetting::bytes() const {
  return algebra->bytes();
}

}  // namespace gnomon
