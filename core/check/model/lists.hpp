// The lists that a problem gives names to. No element of a model is a list, so where an assumption
// says `xs = [a, b]`, every model takes `xs` for that list.
#pragma once

#include <map>

#include "logic/problem.hpp"

namespace gnomon {

class NamedLists {
 public:
  explicit NamedLists(const Problem& problem);

  // By the constant that names each.
  const std::map<Expr, Expr>& all() const { return lists_; }
  // `expr` with each list in place of its name.
  Expr written_out(Expr expr) const;

 private:
  void read(Expr formula);
  void define(Expr name, Expr list);

  Store& store_;
  std::map<Expr, Expr> lists_;
};

}  // namespace gnomon
