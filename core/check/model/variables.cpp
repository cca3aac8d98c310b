#include "check/model/variables.hpp"

#include <utility>

#include "logic/shape.hpp"

namespace gnomon {
namespace {

void add_use(VariableUses& uses, std::uint32_t variable, VariableUse use) {
  VariableUse& known = uses.try_emplace(variable, use).first->second;
  if (known.group != use.group) {
    known.group.reset();
  }
  known.is_inspected = known.is_inspected || use.is_inspected;
  known.is_lasting_time = known.is_lasting_time || use.is_lasting_time;
  known.crosses_worlds = known.crosses_worlds || use.crosses_worlds;
}

}  // namespace

const TableAtom& ModelVariables::table_atom(Expr formula) {
  const auto [entry, is_new] = atoms_.try_emplace(formula);
  if (is_new) {
    budget_.spend(Work{10} * store_.size(formula));
    Shape shape = shape_of(store_, formula);
    entry->second = {tables_.relation_of(shape.pattern), std::move(shape.holes)};
  }
  return entry->second;
}

VariableUse ModelVariables::use_of_place(Expr parent, std::size_t place) {
  const Kind kind = store_.kind(parent);
  const Model& model = tables_.model();
  if (is_table_atom(store_, sorts_, parent)) {
    const std::optional<std::uint32_t> relation = table_atom(parent).relation;
    return {relation ? model.relations[*relation].places[place] : 0};
  }
  if (sorts_.is_ordinary(store_, parent)) {
    const FunctionTable* table = tables_.table_of(store_.head(parent));
    return {table != nullptr ? table->places[place] : 0};
  }
  if (!is_modal(kind)) {
    return {std::nullopt, true};
  }
  if (place < operator_of(kind).agents) {
    return {model.agent_group};
  }
  return operator_of(kind).persists ? VariableUse{.is_lasting_time = true}
                                    : VariableUse{model.time_group};
}

const VariableUses& ModelVariables::uses_in(Expr expr) {
  if (const auto known = uses_.find(expr); known != uses_.end()) {
    return known->second;
  }
  VariableUses uses;
  const Kind kind = store_.kind(expr);
  Args args = store_.args(expr);
  if (store_.loose_limit(expr) == 0) {
    args = {};
  } else if (is_table_atom(store_, sorts_, expr)) {
    args = table_atom(expr).args;
  }
  const std::uint32_t binders = is_quantifier(kind) ? 1 : 0;
  for (std::size_t place = 0; place < args.size(); ++place) {
    if (store_.kind(args[place]) == Kind::Bound) {
      add_use(uses, store_.number(args[place]), use_of_place(expr, place));
      continue;
    }
    const bool is_content = kind >= Kind::Best && !is_term(store_.kind(args[place]));
    for (auto [variable, use] : uses_in(args[place])) {
      budget_.spend(5);
      use.crosses_worlds = use.crosses_worlds || is_content;
      if (variable >= binders) {
        add_use(uses, variable - binders, use);
      }
    }
  }
  return uses_.emplace(expr, std::move(uses)).first->second;
}

}  // namespace gnomon
