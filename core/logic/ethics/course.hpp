// A course of events: all that holds and happens at each moment.
#pragma once

#include <map>
#include <memory>
#include <vector>

#include "logic/ethics/causation.hpp"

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

// What holds, or what happens, at each moment. Only the moments at which that changes are stored.
class History {
 public:
  const TermSet& operator[](int moment) const {
    return std::prev(states_.upper_bound(moment))->second;
  }
  // Each lasts from its moment until the next one's.
  const std::map<int, TermSet>& states() const { return states_; }
  std::map<int, TermSet>& states() { return states_; }
  // The first moment after this one at which it may be otherwise, or else `end`.
  int next_change(int moment, int end) const;

 private:
  std::map<int, TermSet> states_ = {{0, {}}};
};

class Course {
 public:
  // Its memory counts against the budget, which must outlive each change.
  Course(int horizon, Budget& budget)
      : horizon_(horizon), budget_(&budget), memory_(budget.new_holding()) {}

  // What an entry of a timeline changes. An effect shows at the moment after its own.
  const TermSet& changed_by(LawKind kind, int moment) const;
  // Makes that change, which comes at no earlier a moment than the last. Says whether it is one.
  bool apply(const Store& store, LawKind kind, int moment, Expr subject);
  int horizon() const { return horizon_; }
  // The next moment at which something else holds or happens, or else one past the horizon.
  int next_change(int moment) const {
    return holds.next_change(moment, happens.next_change(moment, horizon_ + 1));
  }

  // What a condition other than a comparison looks at. Before moment 0 there is nothing.
  const TermSet* asked_by(const Condition& condition, int now) const;

  TermSet facts;
  History holds;
  History happens;

 private:
  TermSet& state_from(History& history, int moment);

  int horizon_;
  Budget* budget_;
  std::shared_ptr<Holding> memory_;
};

// An order of ground terms by how they read. Ids will not do for evidence: they depend on what else
// was put in the store, and so differ between a search and a later check.
bool reads_before(const Store& store, Expr left, Expr right);

}  // namespace gnomon::ethics
