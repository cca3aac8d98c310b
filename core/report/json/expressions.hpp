// The table in which evidence stores its terms and formulas, each part once. A row is
// [kind, name or number if it has one, arguments...], and rows count from 1.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "logic/clause.hpp"
#include "report/json/evidence.hpp"

namespace gnomon {

class ExpressionWriter {
 public:
  explicit ExpressionWriter(const Store& store) : store_(store) {}

  std::int64_t add(Expr expr);
  // Negative for a denied literal.
  std::int64_t add(Literal literal) {
    return literal.positive ? add(literal.atom) : -add(literal.atom);
  }
  Json rows() const;
  // [row, sort] for each quantifier that is not over things.
  Json sorts() const;

 private:
  const Store& store_;
  std::vector<Expr> in_order_;
  std::unordered_map<Expr, std::int64_t> rows_;
};

// Throws Rejected unless each row is well formed.
class ExpressionReader {
 public:
  ExpressionReader(Store& store, const Json& rows, const Json& sorts = Json::array());

  Expr expression(const Json& row_number) const;
  Literal literal(const Json& signed_row_number) const;

 private:
  Expr read(const Json& row);
  Expr read_named(Kind kind, const Json& name, Args args);

  Store& store_;
  std::vector<Expr> in_order_;
  std::unordered_map<std::size_t, Symbol> witnesses_;
  // By the position of a quantifier's row.
  std::unordered_map<std::size_t, Sort> sorts_;
};

}  // namespace gnomon
