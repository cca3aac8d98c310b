// The axioms of equality for the symbols of one context, as they are met.
#pragma once

#include <unordered_set>
#include <vector>

#include "search/modal/setting.hpp"

namespace gnomon::modal {

class EqualityAxioms {
 public:
  EqualityAxioms(Setting& setting, Expr world)
      : setting_(setting), store_(setting.store), world_(world) {}

  // The axioms that this clause is the first to need, each as a clause's literals.
  std::vector<std::vector<Literal>> needed_for(const Clause& clause);

 private:
  Literal equation(Expr left, Expr right, bool positive) const;
  void add_congruence(Expr example, std::vector<std::vector<Literal>>& axioms) const;

  Setting& setting_;
  Store& store_;
  Expr world_;
  bool has_reflexivity_ = false;
  // Until something can be equal to another, no other axiom is of use.
  bool has_equation_ = false;
  std::unordered_set<Symbol> seen_;
  // A term or atom for each symbol that has no axioms yet.
  std::vector<Expr> waiting_;
};

}  // namespace gnomon::modal
