// Names that an assumption gives a value, as `speed = 2`, `noon = dawn + 6` and `crew = [ann, bob]`
// do. Laws may use them, and as times they count as their values.
#pragma once

#include <optional>
#include <unordered_map>

#include "logic/ethics/causation.hpp"
#include "logic/problem.hpp"

namespace gnomon::ethics {

class Definitions {
 public:
  Definitions(const Problem& problem, const Vocabulary& words);

  // The name that this formula defines, if it is a definition.
  std::optional<Expr> name_defined_by(Expr formula) const;
  // With values for names, and with each time of the event calculus worked out.
  Expr resolved(Expr expr) const;
  // A numeral, if the term comes to one.
  Expr worked_out(Expr term) const;

 private:
  bool define(Expr name, Expr meaning, Expr equation);
  Expr with_values(Expr expr) const;

  Store& store_;
  const Vocabulary& words_;
  std::unordered_map<Expr, Expr> values_;
  std::unordered_map<Expr, Expr> names_by_equation_;
};

}  // namespace gnomon::ethics
