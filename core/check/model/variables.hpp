// How a formula uses the variables that are bound outside it. A variable that stands only in places
// of one sort cannot tell the rest of the domain from that sort, so its quantifier need not try it.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "check/model/tables.hpp"
#include "logic/budget.hpp"
#include "logic/calculus.hpp"

namespace gnomon {

struct VariableUse {
  // The one sort of all its places, if there is one.
  std::optional<Sort> sort;
  // It stands directly under something built in, which can tell any two elements apart.
  bool is_inspected = false;
};

// By the number of the Bound.
using VariableUses = std::map<std::uint32_t, VariableUse>;

// A predicate's atom, or a formula that holds as written, as the model's tables see it.
struct TableAtom {
  std::optional<std::uint32_t> relation;
  std::vector<Expr> args;
};

inline bool is_table_atom(Kind kind) {
  return kind == Kind::Predicate || (is_modal(kind) && !operator_of(kind).closed);
}

class ModelVariables {
 public:
  ModelVariables(Store& store, const ModelTables& tables, Budget& budget)
      : store_(store), tables_(tables), budget_(budget) {}

  const VariableUses& uses_in(Expr expr);
  const TableAtom& table_atom(Expr formula);

 private:
  // What a variable would be used for if it stood in this place of `parent`.
  VariableUse use_of_place(Expr parent, std::size_t place);

  Store& store_;
  const ModelTables& tables_;
  Budget& budget_;
  std::unordered_map<Expr, VariableUses> uses_;
  std::unordered_map<Expr, TableAtom> atoms_;
};

}  // namespace gnomon
