#include "logic/shape.hpp"

#include <algorithm>

#include "logic/substitution.hpp"

namespace gnomon {
namespace {

bool has_inner_variable(const Store& store, Expr term, std::uint32_t binders) {
  if (binders == 0 || store.loose_limit(term) == 0) {
    return false;
  }
  if (store.kind(term) == Kind::Bound) {
    return store.number(term) < binders;
  }
  const Args args = store.args(term);
  return std::any_of(args.begin(), args.end(),
                     [&](Expr arg) { return has_inner_variable(store, arg, binders); });
}

Expr seen_from_outside(Store& store, Expr term, std::uint32_t binders) {
  return transform(store, term, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    if (store.kind(part) == Kind::Bound) {
      return store.bound(store.number(part) - binders);
    }
    return store.loose_limit(part) == 0 ? std::optional(part) : std::nullopt;
  });
}

Expr cut(Store& store, Expr part, std::uint32_t binders, std::vector<Expr>& holes) {
  const Kind kind = store.kind(part);
  if (is_term(kind) && !has_inner_variable(store, part, binders)) {
    holes.push_back(seen_from_outside(store, part, binders));
    return store.variable(static_cast<std::uint32_t>(holes.size() - 1));
  }
  std::vector<Expr> args = mapped(store.args(part), [&](Expr arg) {
    return cut(store, arg, binders + (is_quantifier(kind) ? 1 : 0), holes);
  });
  return store.rebuild(part, args);
}

}  // namespace

Shape shape_of(Store& store, Expr formula) {
  Shape shape;
  shape.pattern = cut(store, formula, 0, shape.holes);
  return shape;
}

}  // namespace gnomon
