// Where TPTP's logic differs from ours, and the guards and axioms that make up for it.
//
// We have one domain for all worlds and all sorts, so a predicate says what exists at a world and
// one for each sort says what is of it. Our equality varies from world to world, and TPTP's does
// not.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "logic/axioms.hpp"
#include "logic/store.hpp"
#include "text/limits.hpp"
#include "text/tptp/logic.hpp"

namespace gnomon::tptp {

// A position among the sorts that were declared.
using Sort = std::size_t;
constexpr Sort kIndividuals = 0;
constexpr Sort kTruthValues = 1;

struct Type {
  std::vector<Sort> arguments;
  Sort result = kIndividuals;

  bool operator==(const Type&) const = default;
};

class Signature {
 public:
  explicit Signature(Store& store) : store_(store) {}

  Specification specification;

  // Reads "name: type". A curried type has an arrow after each argument.
  void read_declaration(Cursor& cursor, bool is_curried);
  // Of a variable.
  Sort read_sort(Cursor& cursor) const;
  const std::string& name(Sort sort) const { return sorts_[sort]; }
  // Nothing if the name was not declared.
  const Type* type_of(const std::string& name) const;

  // What must hold of a variable of that sort for it to be in a quantifier's range, if anything.
  std::optional<Expr> guard(Expr variable, Sort sort) const;
  // `body` confined to the range of the variable that `quantifier` is about to bind.
  Expr confine(Kind quantifier, Expr variable, Sort sort, Expr body) const;
  Expr all_different(Args terms) const;
  void note_distinct_object(Expr object, Range range);

  // What holds at every world, for a problem whose formulas have been read.
  std::vector<Assumption> axioms(const Problem& problem) const;

 private:
  bool is_sorted() const { return sorts_.size() > kTruthValues + 1; }
  bool has_varying_domains() const { return specification.domains != Domains::Constant; }
  Sort read_any_sort(Cursor& cursor) const;
  Type read_type(Cursor& cursor, bool is_curried) const;
  Expr exists(Expr term) const;
  Expr is_of(Sort sort, Expr term) const;
  Expr for_all(std::size_t variables, Expr body) const;
  void add_closure(Expr application, std::vector<Assumption>& axioms) const;

  Store& store_;
  std::vector<std::string> sorts_ = {"$i", "$o"};
  std::unordered_map<std::string, Sort> sorts_by_name_;
  std::unordered_map<std::string, Type> types_;
  std::vector<Expr> distinct_objects_;
};

// A quoted name could be taken for one of the predicates that we add, or for a distinct object.
void check_not_reserved(std::string_view name, Range range);

}  // namespace gnomon::tptp
