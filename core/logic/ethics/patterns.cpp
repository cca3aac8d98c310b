#include "logic/ethics/patterns.hpp"

#include <algorithm>

#include "logic/arithmetic.hpp"

namespace gnomon::ethics {

bool could_match(const Store& store, Expr pattern, Expr term, Substitution& values) {
  constexpr KindSet kUnknown = kNumericKinds | kind_set(Kind::Variable, Kind::Bound);
  if (store.kind(pattern) == Kind::Variable && !store.contains(term, kUnknown)) {
    if (!values.find(store.number(pattern))) {
      values.bind(store.number(pattern), term);
    }
    return values.find(store.number(pattern)) == term;
  }
  if (((kind_set(store.kind(pattern)) | kind_set(store.kind(term))) & kUnknown) != 0) {
    return true;
  }
  const Args parts = store.args(pattern);
  return store.head(pattern) == store.head(term) &&
         std::equal(parts.begin(), parts.end(), store.args(term).begin(),
                    [&](Expr part, Expr other) { return could_match(store, part, other, values); });
}

}  // namespace gnomon::ethics
