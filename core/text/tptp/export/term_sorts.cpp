#include "text/tptp/export/term_sorts.hpp"

#include <algorithm>

#include "logic/mapped.hpp"

namespace gnomon::exporting {

Sort TermSorts::lists_of(Sort item) const {
  return sorts_.shared_by_lists.value_or(
      Sort{item.base, static_cast<std::uint8_t>(item.depth + 1)});
}

Sort TermSorts::items_of(Sort list) const {
  return list.depth == 0 ? list : Sort{list.base, static_cast<std::uint8_t>(list.depth - 1)};
}

std::optional<Sort> TermSorts::known(Expr term) const {
  switch (store_.kind(term)) {
    case Kind::Variable:
      return free[store_.number(term)];
    case Kind::Bound:
      return bound.rbegin()[store_.number(term)];
    case Kind::Self:
      return known(store_.arg(term, 0));
    case Kind::EmptyList:
      return sorts_.shared_by_lists;
    case Kind::Cons: {
      const std::optional<Sort> item = known(store_.arg(term, 0));
      return item ? lists_of(*item) : known(store_.arg(term, 1));
    }
    default:
      return sorts_.result(store_, store_.head(term));
  }
}

// For a term that is made of empty lists alone.
Sort TermSorts::least_for(Expr term) const {
  const Args args = store_.args(term);
  if (store_.kind(term) == Kind::Cons) {
    return std::max(lists_of(least_for(args[0])), least_for(args[1]));
  }
  return args.empty() ? lists_of(kThing) : least_for(args[0]);
}

Sort TermSorts::of(Args alike) const {
  Sort least = kThing;
  for (Expr term : alike) {
    if (const std::optional<Sort> sort = known(term)) {
      return *sort;
    }
    least = std::max(least, least_for(term));
  }
  return least;
}

std::vector<Sort> TermSorts::places_of(Expr application, Sort own) const {
  const Kind kind = store_.kind(application);
  const Args args = store_.args(application);
  if (is_named(kind)) {
    std::size_t place = 0;
    return mapped(args, [&](Expr) { return sorts_.place(store_.head(application), place++); });
  }
  if (kind == Kind::Cons) {
    return {items_of(own), own};
  }
  if (kind == Kind::Member && !known(args[1])) {
    const Sort list = std::max(lists_of(of(args.first(1))), of(args.last(1)));
    return {items_of(list), list};
  }
  if (kind == Kind::Member) {
    const Sort list = of(args.last(1));
    return {known(args[0]).value_or(items_of(list)), list};
  }
  if (kind == Kind::Sum && !known(args[0])) {
    return {lists_of(kNumber)};
  }
  return std::vector(args.size(), kind == Kind::Self ? own : of(args));
}

}  // namespace gnomon::exporting
