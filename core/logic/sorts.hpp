// The sorts of one problem. They are inferred once, when it is read, and all that is asked about it
// shares them. A quantifier's sort is part of the quantifier: see Store::sort().
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "logic/sort.hpp"
#include "logic/store.hpp"

namespace gnomon {

struct Problem;

struct SymbolSorts {
  std::vector<Sort> places;
  Sort result;
};

struct Sorts {
  // The sort of an argument of a function or a predicate. Member, Length and Sum count as such
  // where they are not applied to a list.
  Sort place(Symbol symbol, std::size_t position) const;
  // Of a symbol whose arguments have no say in it, which is any but Cons and Self.
  Sort result(const Store& store, Symbol symbol) const;
  // The category that `[]` and every other written list is of.
  Category of_lists() const { return shared_by_lists ? shared_by_lists->base : Category::List; }
  // `variable` gives the category of a Variable or a Bound.
  template <typename OfVariable>
  Category category_of(const Store& store, Expr term, const OfVariable& variable) const {
    while (store.kind(term) == Kind::Self) {
      term = store.arg(term, 0);
    }
    if (store.kind(term) == Kind::Variable || store.kind(term) == Kind::Bound) {
      return variable(term);
    }
    return store.kind(term) == Kind::Cons ? of_lists() : result(store, store.head(term)).category();
  }
  Category category_of(const Store& store, Expr ground_term) const {
    return category_of(store, ground_term, [](Expr) { return Category::Thing; });
  }
  // Whether a model gives it by a table: a function, a predicate, or Member, Length or Sum of what
  // is plainly no list.
  bool is_ordinary(const Store& store, Expr application) const;
  bool has(Category category) const;
  bool has_only_things() const { return used.size() == 1 && used.front() == kThing; }

  // Numerals, moments and lists are things like any other, as in TPTP.
  bool is_unsorted = false;
  // And there need be no such things but those that the problem names.
  bool has_only_named_constants = false;
  // Number, if a time is joined to a number.
  Sort time = kTime;
  Sort agent = kThing;
  bool writes_lists = false;
  // Set if some list is joined to its own items, or to a time or a number. All lists and all their
  // items are then of this one sort.
  std::optional<Sort> shared_by_lists;
  // A symbol that is not here takes and gives things.
  std::unordered_map<Symbol, SymbolSorts> symbols;
  std::vector<Sort> answer_variables;
  // In rising order. Things are always among them.
  std::vector<Sort> used = {kThing};
};

// Infers the problem's sorts, and puts its own on each quantifier. `implied` are closed formulas
// that join places as the questions to be asked of the problem will.
void infer_sorts(Problem& problem, Args implied = {});
// Makes the problem one of things alone.
void leave_unsorted(Problem& problem, bool has_only_named_constants);

// Whether its formulas keep to its sorts. Those that were read as a problem always do.
bool is_well_sorted(const Problem& problem);

// `expr` with the sort that its symbols call for on each quantifier that is still over things.
Expr with_sorts(Store& store, const Sorts& sorts, Expr expr);
// `expr` with every quantifier over things.
Expr without_sorts(Store& store, Expr expr);

}  // namespace gnomon
