#include "search/translation/translated.hpp"

namespace gnomon::translation {

Expr grounded(Store& store, Expr expr, Args values) {
  std::vector<Expr> all(values.begin(), values.end());
  all.resize(store.variable_limit(expr), store.variable(0));
  return substitute(store, expr, all);
}

Instance instance_with(Store& store, std::uint32_t clause, const Substitution& values) {
  const auto value_of = [&](Expr variable) {
    return values.find(store.number(variable)).value_or(store.variable(0));
  };
  return {clause, mapped(first_variables(store, values.limit()), value_of)};
}

}  // namespace gnomon::translation
