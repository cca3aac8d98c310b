#include "search/first_order/simplifier.hpp"

#include "search/first_order/inference.hpp"

namespace gnomon::first_order {

Simplifier::Simplifier(Workbench& bench)
    : bench_(bench), occurrences_(bench.budget), demodulation_(bench), subsumption_(bench) {}

bool Simplifier::tidy_up(Draft& draft) {
  do {
    const Outcome outcome = tidy(draft.clause, bench_.budget);
    if (outcome == Outcome::Redundant) {
      return false;
    }
    if (outcome == Outcome::Changed) {
      draft.edits.push_back({.move = Move::Tidy});
    }
  } while (eliminate_variable(bench_, draft) == Outcome::Changed);
  return true;
}

bool Simplifier::simplify_quickly(Draft& draft) {
  return tidy_up(draft) &&
         (demodulation_.simplify(draft) == Outcome::Unchanged || tidy_up(draft)) &&
         subsumption_.simplify_by_units(draft) != Outcome::Redundant;
}

bool Simplifier::simplify_further(Draft& draft) {
  return subsumption_.simplify_by_others(draft) != Outcome::Redundant;
}

std::vector<Kept*> Simplifier::add(Kept& kept, std::vector<Inference>& copies) {
  FlatClause& clause = kept.clause;
  kept.features = features_of(clause);
  for (FlatLiteral& literal : clause.literals) {
    if (const Term atom = clause.atom(literal); is_equation(atom)) {
      literal.sides = bench_.ordering.compare(left_side(atom), right_side(atom));
    }
  }
  std::vector<Kept*> subsumed;
  std::vector<Kept*> changed;
  subsumption_.add(kept, occurrences_, subsumed, changed);
  demodulation_.add(kept, occurrences_, changed);
  occurrences_.insert(kept);
  kept.state = State::Simplifying;
  for (Kept* other : subsumed) {
    other->state = State::Retired;
  }
  for (Kept* other : changed) {
    if (other->state != State::Retired) {
      other->state = State::Retired;
      copies.push_back(copy_of(other->id));
    }
  }
  return subsumed;
}

std::size_t Simplifier::bytes() const {
  return occurrences_.bytes() + demodulation_.bytes() + subsumption_.bytes();
}

}  // namespace gnomon::first_order
