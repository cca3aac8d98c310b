// Whether two terms with unknown parts could be one. These err only towards yes.
#pragma once

#include "logic/substitution.hpp"

namespace gnomon::ethics {

// Arithmetic, and a variable of any kind on either side, may be anything. Where a free variable of
// `pattern` meets a ground term, `values` takes that in.
bool could_match(const Store& store, Expr pattern, Expr term, Substitution& values);

inline bool could_match(const Store& store, Expr pattern, Expr term) {
  Substitution values;
  return could_match(store, pattern, term, values);
}

}  // namespace gnomon::ethics
