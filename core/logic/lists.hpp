// Lists, which are stored as chains of Cons.
#pragma once

#include <optional>
#include <vector>

#include "logic/store.hpp"

namespace gnomon {

constexpr bool is_list(Kind kind) {
  return kind == Kind::EmptyList || kind == Kind::Cons;
}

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

// The items of a list that is written out to its end.
inline std::optional<std::vector<Expr>> whole_list(const Store& store, Expr list) {
  ListParts parts = list_parts(store, list);
  if (store.kind(parts.rest) != Kind::EmptyList) {
    return std::nullopt;
  }
  return std::move(parts.items);
}

// Whether a countermodel takes a name that is equated with `term` for that list. Lists of named
// lists could outgrow the stack, or the memory.
inline bool can_be_named(const Store& store, Expr term) {
  constexpr std::uint32_t kDeepest = 1000;
  constexpr std::uint32_t kLargest = 10'000;
  return is_list(store.kind(term)) && store.depth(term) <= kDeepest && store.size(term) <= kLargest;
}

}  // namespace gnomon
