#include "search/ground/connectives.hpp"

namespace gnomon::ground {

Junction junction_of(const Store& store, Literal literal) {
  switch (store.kind(literal.atom)) {
    case Kind::True:
    case Kind::And:
      return literal.positive ? Junction::All : Junction::Any;
    case Kind::False:
    case Kind::Or:
    case Kind::Implies:
      return literal.positive ? Junction::Any : Junction::All;
    case Kind::LessEqual:
    case Kind::Greater:
    case Kind::GreaterEqual:
    case Kind::Possibly:
      return Junction::Same;
    case Kind::Iff:
      return Junction::Equivalence;
    default:
      return Junction::None;
  }
}

std::vector<Literal> parts_of(Store& store, Literal literal) {
  const Kind kind = store.kind(literal.atom);
  const Args args = store.args(literal.atom);
  if (const std::optional<Literal> basic = in_basic_terms(store, literal)) {
    return {*basic};
  }
  auto parts = mapped(args, [&](Expr arg) {
    return without_negations(store, {arg, literal.positive});
  });
  if (kind == Kind::Implies || (kind == Kind::Iff && !literal.positive)) {
    parts[0] = ~parts[0];
  }
  return parts;
}

}  // namespace gnomon::ground
