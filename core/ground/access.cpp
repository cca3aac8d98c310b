#include "ground/access.hpp"

#include "logic/constants.hpp"

namespace gnomon::ground {

std::vector<Literal> exceptions(Store& store, Calculus calculus, Expr box, Expr diamond) {
  std::vector<Literal> found;
  const auto compare = [&](Kind relation, Expr of_diamond, Expr of_box) {
    if (!compare_constants(store, of_diamond, of_box, calculus)) {
      found.push_back({store.make(relation, {of_diamond, of_box}), relation == Kind::Less});
    }
  };
  const Operator& op = operator_of(store.kind(box));
  if (op.agents > 0) {
    compare(Kind::Equal, store.arg(diamond, 0), store.arg(box, 0));
  }
  if (op.timed) {
    const Expr time = store.arg(diamond, operator_of(store.kind(diamond)).agents);
    compare(op.persists ? Kind::Less : Kind::Equal, time, store.arg(box, op.agents));
  }
  return found;
}

}  // namespace gnomon::ground
