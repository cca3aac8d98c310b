#include "search/modal/transitive.hpp"

#include <algorithm>
#include <cassert>

#include "logic/modalities.hpp"

namespace gnomon::modal {
namespace {

bool consists_of_boxes(const Store& store, Expr formula, Symbol box) {
  if (store.kind(formula) != Kind::Forall && store.kind(formula) != Kind::And) {
    return store.head(formula) == box;
  }
  const Args parts = store.args(formula);
  return std::all_of(parts.begin(), parts.end(),
                     [&](Expr part) { return consists_of_boxes(store, part, box); });
}

}  // namespace

bool only_wraps_boxes(const Setting& setting, Expr modal) {
  const Store& store = setting.store;
  const FrameConditions frame = frame_of(store, modal, setting.problem.logic);
  return store.kind(modal) == Kind::Necessarily && frame.is_reflexive && frame.is_transitive &&
         !setting.problem.justification &&
         consists_of_boxes(store, content_of(store, modal), store.head(modal));
}

bool takes_shortcuts(const Setting& setting, Expr modal) {
  assert(setting.tactics.defers_compound_boxes || !setting.tactics.takes_transitive_shortcuts);
  return setting.tactics.takes_transitive_shortcuts &&
         frame_of(setting.store, modal, setting.problem.logic).is_transitive;
}

bool follows_again_inside(const Setting& setting, const Clause& clause, Expr modal) {
  const auto is_premise = [&](Literal literal) {
    return !literal.positive && setting.store.kind(literal.atom) == Kind::Shadow;
  };
  const auto premises = std::count_if(clause.literals.begin(), clause.literals.end(), is_premise);
  return premises > 0 && premises + 1 == std::ssize(clause.literals) &&
         takes_shortcuts(setting, modal);
}

}  // namespace gnomon::modal
