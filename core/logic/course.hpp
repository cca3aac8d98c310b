// A course of events spelled out: all that holds and happens at each moment.
#pragma once

#include <vector>

#include "logic/causation.hpp"

namespace gnomon::ethics {

// Ground terms or atoms, kept so that those with one head stand together.
class TermSet {
 public:
  bool contains(const Store& store, Expr term) const;
  // Both say whether the set changed.
  bool insert(const Store& store, Expr term);
  bool erase(const Store& store, Expr term);

  Args all() const { return terms_; }
  // Those that `pattern` could match, going by its head.
  Args like(const Store& store, Expr pattern) const;

 private:
  std::vector<Expr> terms_;
};

struct Course {
  explicit Course(int horizon) : holds(horizon + 1), happens(horizon + 1) {}

  // What a condition other than a comparison looks at. Before moment 0 there is nothing.
  const TermSet* asked_by(const Condition& condition, int now) const;

  TermSet facts;
  std::vector<TermSet> holds;
  std::vector<TermSet> happens;
};

// An order of ground terms by how they read. Ids will not do for evidence: they depend on what else
// was put in the store, and so differ between a search and a later check.
bool reads_before(const Store& store, Expr left, Expr right);

}  // namespace gnomon::ethics
