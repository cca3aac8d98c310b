#include "search/theory/setting.hpp"

#include "logic/attached.hpp"
#include "logic/polynomial.hpp"
#include "logic/substitution.hpp"

namespace gnomon {

namespace {

// A sort has its built-in constants, whether or not the question at hand names any.
KindSet constant_kinds(const Sorts& sorts) {
  return (sorts.has(Category::Time) ? kind_set(Kind::Moment) : 0) |
         (sorts.has(Category::Number) ? kind_set(Kind::Numeral) : 0);
}

}  // namespace

TheorySetting::TheorySetting(const Problem& problem, Budget& budget)
    : problem(problem),
      store(*problem.store),
      budget(budget),
      kinds(kinds_of(problem) | constant_kinds(*problem.sorts)),
      has_attachments(uses_attachments(problem)),
      algebra(std::make_unique<Algebra>(store, budget)) {}

TheorySetting::~TheorySetting() = default;

Category TheorySetting::category_of(Expr term) const {
  const auto of_variable = [&](Expr variable) { return category_of_variable(store, variable); };
  return problem.sorts->category_of(store, term, of_variable);
}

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
