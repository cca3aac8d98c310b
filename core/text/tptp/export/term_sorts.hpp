// The sorts at which a formula uses the symbols that take any, such as `=` and `[]`.
#pragma once

#include <optional>
#include <vector>

#include "logic/sorts.hpp"

namespace gnomon::exporting {

class TermSorts {
 public:
  TermSorts(const Store& store, const Sorts& sorts)
      : free(sorts.answer_variables), store_(store), sorts_(sorts) {}

  // Of terms that have one sort.
  Sort of(Args alike) const;
  // Of the arguments of an atom, or of a term that is of the sort `own`.
  std::vector<Sort> places_of(Expr application, Sort own = kThing) const;
  Sort items_of(Sort list) const;

  // The sorts of the free variables, and those of the enclosing quantifiers, the innermost last.
  std::vector<Sort> free;
  std::vector<Sort> bound;

 private:
  // Nothing for a term such as `[]`, which only its place can tell.
  std::optional<Sort> known(Expr term) const;
  Sort lists_of(Sort item) const;
  Sort least_for(Expr term) const;

  const Store& store_;
  const Sorts& sorts_;
};

}  // namespace gnomon::exporting
