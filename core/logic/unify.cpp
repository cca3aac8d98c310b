#include "logic/unify.hpp"

#include <algorithm>

namespace gnomon {

bool Unifier::unify(Expr left, Expr right) {
  Substitution before = substitution_;
  if (extend(left, right)) {
    return true;
  }
  substitution_ = std::move(before);
  return false;
}

bool Unifier::extend(Expr left, Expr right) {
  left = apply(left);
  right = apply(right);
  if (left == right) {
    return true;
  }
  if (store_.kind(right) == Kind::Variable) {
    return bind(right, left);
  }
  if (store_.kind(left) == Kind::Variable) {
    return bind(left, right);
  }
  const Args lefts = store_.args(left);
  const Args rights = store_.args(right);
  return store_.head(left) == store_.head(right) && !lefts.empty() &&
         std::equal(lefts.begin(), lefts.end(), rights.begin(), rights.end(),
                    [&](Expr first, Expr second) { return extend(first, second); });
}

bool Unifier::bind(Expr variable, Expr term) {
  Substitution one;
  one.bind(store_.number(variable), term);
  const bool occurs = substitute(store_, term, one) != term;
  if (occurs) {
    return false;
  }
  for (std::uint32_t other = 0; other < substitution_.limit(); ++other) {
    if (const std::optional<Expr> bound = substitution_.find(other)) {
      substitution_.bind(other, substitute(store_, *bound, one));
    }
  }
  substitution_.bind(store_.number(variable), term);
  return true;
}

}  // namespace gnomon
