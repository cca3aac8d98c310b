#include "search/first_order/active.hpp"

#include <algorithm>

namespace gnomon::first_order {
namespace {

constexpr std::size_t kMostRemembered = 32;

void add_equality_factors(const Kept& given, const FlatLiteral& literal, Term side,
                          std::vector<Inference>& inferences) {
  const FlatClause& clause = given.clause;
  for (const FlatLiteral& other : clause.literals) {
    const Term atom = clause.atom(other);
    if (&other == &literal || !other.positive || other.is_tag ||
        atom->head != clause.atom(literal)->head) {
      continue;
    }
    for (const Term partner : {left_side(atom), right_side(atom)}) {
      if (is_variable(side) || is_variable(partner) || side->head == partner->head) {
        inferences.push_back({Move::EqualityFactoring, given.id, given.id, clause.position_of(side),
                              clause.position_of(partner)});
      }
    }
  }
}

void add_factors(const Kept& given, const FlatLiteral& literal,
                 std::vector<Inference>& inferences) {
  const FlatClause& clause = given.clause;
  for (const FlatLiteral& other : clause.literals) {
    const bool is_done = other.eligible && other.start <= literal.start;
    if (!is_done && literal.positive && other.positive && !other.is_tag &&
        clause.atom(other)->head == clause.atom(literal)->head) {
      inferences.push_back({Move::Factoring, given.id, given.id, other.start, literal.start});
    }
  }
}

// The `x = y` of a premise that says when two things are the same, such as sets with the same
// members. Superposition would hardly ever use it on a denied equation.
const FlatLiteral* extensional_literal(const Kept& kept) {
  constexpr std::size_t kMostLiterals = 6;
  if (kept.origin.move != Move::Copy || kept.clause.literals.size() > kMostLiterals) {
    return nullptr;
  }
  const FlatLiteral* found = nullptr;
  for (const FlatLiteral& literal : kept.clause.literals) {
    const Term atom = kept.clause.atom(literal);
    if (!is_equation(atom)) {
      continue;
    }
    if (found != nullptr || !literal.positive || !is_variable(left_side(atom)) ||
        !is_variable(right_side(atom))) {
      return nullptr;
    }
    found = &literal;
  }
  return found;
}

}  // namespace

ActiveSet::ActiveSet(Workbench& bench)
    : bench_(bench),
      positive_atoms_(bench.budget),
      negative_atoms_(bench.budget),
      sources_(bench.budget),
      targets_(bench.budget) {}

void ActiveSet::add(Kept& given, std::vector<Inference>& inferences) {
  add_targets(given, inferences);
  for (const FlatLiteral& literal : given.clause.literals) {
    if (!literal.eligible) {
      continue;
    }
    bench_.budget.spend(given.clause.literals.size());
    if (!is_equation(given.clause.atom(literal))) {
      add_atom(given, literal, inferences);
      add_factors(given, literal, inferences);
    } else if (literal.positive) {
      add_equation(given, literal, inferences);
    } else {
      inferences.push_back({Move::EqualityResolution, given.id, given.id, literal.start});
      if (bench_.strategy.extensionality && count_variables(given.clause.atom(literal)) == 0) {
        add_atom(given, literal, inferences);
      }
    }
  }
  if (bench_.strategy.extensionality) {
    if (const FlatLiteral* equation = extensional_literal(given)) {
      add_atom(given, *equation, inferences);
    }
  }
}

// Superposition rewrites all copies of a term at once, so one of them will do as a target.
// A variable is a target only if it also occurs where equality does not reach.
void ActiveSet::find_targets(const FlatClause& clause, const FlatLiteral& literal) {
  const Term atom = clause.atom(literal);
  const bool is_sure = !is_equation(atom) || literal.sides != Order::Incomparable;
  for (Term arg = atom + 1; arg != after(atom); arg = after(arg)) {
    if (is_equation(atom) && !may_be_greater(clause, literal, arg)) {
      continue;
    }
    for (const Cell& cell : cells_of(arg)) {
      const auto is_copy = [&](Term known) { return same_term(known, &cell); };
      bench_.budget.spend(is_variable(&cell) ? 1 + clause.cells.size() / 16 : 2);
      if (bench_.opaque.hides(clause.position_of(&cell)) ||
          std::any_of(sure_targets_.begin(), sure_targets_.end(), is_copy) ||
          (is_variable(&cell) && !bench_.opaque.holds(clause, cell.head))) {
        continue;
      }
      positions_.push_back(clause.position_of(&cell));
      if (is_sure && sure_targets_.size() < kMostRemembered) {
        sure_targets_.push_back(&cell);
      }
    }
  }
}

void ActiveSet::add_targets(Kept& given, std::vector<Inference>& inferences) {
  positions_.clear();
  sure_targets_.clear();
  bench_.opaque.look_at(given.clause);
  for (const FlatLiteral& literal : given.clause.literals) {
    if (literal.eligible) {
      find_targets(given.clause, literal);
    }
  }
  for (Position position : positions_) {
    for (const Site& source : sources_.unifiable(given.clause.at(position))) {
      inferences.push_back(
          {Move::Superposition, given.id, source.owner->id, position, source.position});
    }
    targets_.insert({&given, position});
  }
}

void ActiveSet::add_equation(Kept& given, const FlatLiteral& literal,
                             std::vector<Inference>& inferences) {
  const Term atom = given.clause.atom(literal);
  for (const Term side : {left_side(atom), right_side(atom)}) {
    if (!may_be_greater(given.clause, literal, side) ||
        (bench_.strategy.shuns_variables && is_variable(side))) {
      continue;
    }
    const Position position = given.clause.position_of(side);
    for (const Site& target : targets_.unifiable(side)) {
      inferences.push_back(
          {Move::Superposition, target.owner->id, given.id, target.position, position});
    }
    sources_.insert({&given, position});
    add_equality_factors(given, literal, side, inferences);
  }
}

void ActiveSet::add_atom(Kept& given, const FlatLiteral& literal,
                         std::vector<Inference>& inferences) {
  TermIndex& same_sign = literal.positive ? positive_atoms_ : negative_atoms_;
  TermIndex& other_sign = literal.positive ? negative_atoms_ : positive_atoms_;
  for (const Site& partner : other_sign.unifiable(given.clause.atom(literal))) {
    inferences.push_back(
        {Move::Resolution, given.id, partner.owner->id, literal.start, partner.position});
  }
  same_sign.insert({&given, literal.start});
}

std::size_t ActiveSet::bytes() const {
  return positive_atoms_.bytes() + negative_atoms_.bytes() + sources_.bytes() + targets_.bytes();
}

}  // namespace gnomon::first_order
