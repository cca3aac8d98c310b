// Lists, which are stored as chains of Cons.
#pragma once

#include <vector>

#include "logic/store.hpp"

namespace gnomon {

struct ListParts {
  std::vector<Expr> items;
  // What follows the items: EmptyList, or any other term that is not a Cons.
  Expr rest;
};

inline ListParts list_parts(const Store& store, Expr list) {
  ListParts parts{{}, list};
  while (store.kind(parts.rest) == Kind::Cons) {
    parts.items.push_back(store.arg(parts.rest, 0));
    parts.rest = store.arg(parts.rest, 1);
  }
  return parts;
}

}  // namespace gnomon
