#include "logic/connectives.hpp"

#include <algorithm>

namespace gnomon::ethics {

Expr negation(Store& store, Expr formula) {
  return is_truth_value(store, formula) ? truth_value(store, store.kind(formula) == Kind::False)
                                        : store.make(Kind::Not, {formula});
}

Expr junction(Store& store, Kind kind, std::vector<Expr> parts) {
  const Expr idle = truth_value(store, kind == Kind::And);
  const Expr decisive = truth_value(store, kind != Kind::And);
  if (std::find(parts.begin(), parts.end(), decisive) != parts.end()) {
    return decisive;
  }
  std::erase(parts, idle);
  return store.join(kind, parts);
}

Expr connect(Store& store, Kind kind, std::vector<Expr> parts) {
  if (kind == Kind::And || kind == Kind::Or) {
    return junction(store, kind, std::move(parts));
  }
  const Expr left = parts.front();
  const Expr right = parts.back();
  if (kind == Kind::Not) {
    return negation(store, left);
  }
  if (!is_truth_value(store, left) && !is_truth_value(store, right)) {
    return store.make(kind, parts);
  }
  if (kind == Kind::Implies) {
    return junction(store, Kind::Or, {negation(store, left), right});
  }
  const auto [known, other] =
      is_truth_value(store, left) ? std::pair(left, right) : std::pair(right, left);
  return store.kind(known) == Kind::True ? other : negation(store, other);
}

}  // namespace gnomon::ethics
