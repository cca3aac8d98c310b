// Building compound formulas with True and False folded away.
#pragma once

#include <vector>

#include "logic/store.hpp"

namespace gnomon::ethics {

inline Expr truth_value(Store& store, bool value) {
  return store.make(value ? Kind::True : Kind::False);
}

inline bool is_truth_value(const Store& store, Expr formula) {
  return store.kind(formula) == Kind::True || store.kind(formula) == Kind::False;
}

Expr negation(Store& store, Expr formula);
// `kind` is And or Or, and there may be any number of parts.
Expr junction(Store& store, Kind kind, std::vector<Expr> parts);
// `kind` is any connective.
Expr connect(Store& store, Kind kind, std::vector<Expr> parts);

}  // namespace gnomon::ethics
