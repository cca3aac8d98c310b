// How a formula uses the variables that are bound outside it. A variable that stands only in places
// of one group cannot tell the rest of its sort from that group, so its quantifier need not try
// it.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "check/model/tables.hpp"
#include "logic/budget.hpp"
#include "logic/problem.hpp"

namespace gnomon {

struct VariableUse {
  // The one group of all its places, if there is one.
  std::optional<Group> group;
  // It stands directly under something built in, which can tell any two elements apart.
  bool is_inspected = false;
  // It is the time of an operator that persists, which compares it with the times of arrows.
  bool is_lasting_time = false;
  // It stands in the content of a closed operator.
  bool crosses_worlds = false;
};

// By the number of the Bound.
using VariableUses = std::map<std::uint32_t, VariableUse>;

// A predicate's atom, or a formula that holds as written, as the model's tables see it.
struct TableAtom {
  std::optional<std::uint32_t> relation;
  std::vector<Expr> args;
};

inline bool is_table_atom(const Store& store, const Sorts& sorts, Expr expr) {
  const Kind kind = store.kind(expr);
  return is_modal(kind) ? !operator_of(kind).closed
                        : is_atom(kind) && sorts.is_ordinary(store, expr);
}

class ModelVariables {
 public:
  ModelVariables(const Problem& problem, const ModelTables& tables, Budget& budget)
      : store_(*problem.store), sorts_(*problem.sorts), tables_(tables), budget_(budget) {}

  const VariableUses& uses_in(Expr expr);
  const TableAtom& table_atom(Expr formula);

 private:
  // What a variable would be used for if it stood in this place of `parent`.
  VariableUse use_of_place(Expr parent, std::size_t place);

  Store& store_;
  const Sorts& sorts_;
  const ModelTables& tables_;
  Budget& budget_;
  std::unordered_map<Expr, VariableUses> uses_;
  std::unordered_map<Expr, TableAtom> atoms_;
};

}  // namespace gnomon
