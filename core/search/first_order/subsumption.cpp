#include "search/first_order/subsumption.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace gnomon::first_order {

FlatClause sorted_for_matching(const FlatClause& clause) {
  // Symbols met late tend to be rare.
  using Rank = std::tuple<std::uint32_t, Head, std::size_t>;
  std::vector<Rank> ranks;
  ranks.reserve(clause.literals.size());
  for (const FlatLiteral& literal : clause.literals) {
    const Term atom = clause.atom(literal);
    const Term newest = std::max_element(
        atom, after(atom), [](Cell left, Cell right) { return left.head < right.head; });
    ranks.emplace_back(2 * atom->size - count_variables(atom), newest->head, ranks.size());
  }
  std::sort(ranks.rbegin(), ranks.rend());

  FlatClause sorted{.variable_limit = clause.variable_limit};
  sorted.cells.reserve(clause.cells.size());
  sorted.literals.reserve(clause.literals.size());
  append_term(sorted.cells, clause.world());
  for (const Rank& rank : ranks) {
    const FlatLiteral& literal = clause.literals[std::get<2>(rank)];
    sorted.literals.push_back(
        {static_cast<Position>(sorted.cells.size()), literal.positive, literal.is_tag});
    append_term(sorted.cells, clause.atom(literal));
  }
  return sorted;
}

Subsumption::Subsumption(Workbench& bench)
    : bench_(bench), units_(bench.budget), others_(bench.budget), worlds_(bench.budget) {}

void Subsumption::add(Kept& kept, Occurrences& occurrences, std::vector<Kept*>& subsumed,
                      std::vector<Kept*>& shortened) {
  const FlatClause& clause = kept.clause;
  for (Kept* other : occurrences.candidates(clause.cells, kept.features)) {
    if (bench_.matcher.embed(clause, other->clause)) {
      (bench_.matcher.opposed_literal() == kNoLiteral ? subsumed : shortened).push_back(other);
    }
  }
  if (clause.literals.empty()) {
    worlds_.insert({&kept, 0});
  } else if (clause.literals.size() == 1) {
    units_.insert({&kept, clause.literals[0].start});
  } else {
    others_.insert({&kept, clause.literals[0].start}, kept.features);
  }
}

Outcome Subsumption::simplify_by_units(Draft& draft) {
  ++queries_;
  if (!worlds_.empty() &&
      simplify_at(draft, draft.clause.world(), worlds_, {}) == Outcome::Redundant) {
    return Outcome::Redundant;
  }
  return units_.empty() ? Outcome::Unchanged : simplify(draft, units_, {});
}

Outcome Subsumption::simplify_by_others(Draft& draft) {
  if (others_.empty() || draft.clause.literals.size() < 2) {
    return Outcome::Unchanged;
  }
  bench_.budget.spend(draft.clause.cells.size() / 2);
  return simplify(draft, others_, features_of(draft.clause));
}

Outcome Subsumption::simplify(Draft& draft, TermIndex& index, const Features& features) {
  Outcome outcome = Outcome::Unchanged;
  ++queries_;
  for (std::size_t i = 0; i < draft.clause.literals.size();) {
    const Term atom = draft.clause.atom(draft.clause.literals[i]);
    Outcome here = simplify_at(draft, atom, index, features);
    if (here == Outcome::Unchanged && is_equation(atom)) {
      turned_.clear();
      append_turned(turned_, atom);
      here = simplify_at(draft, turned_.data(), index, features);
    }
    if (here == Outcome::Redundant) {
      return here;
    }
    if (here == Outcome::Changed) {
      outcome = here;
      // The literal that went may have been an earlier one.
      i -= i > 0 ? 1 : 0;
      ++queries_;
    } else {
      ++i;
    }
  }
  return outcome;
}

Outcome Subsumption::simplify_at(Draft& draft, Term key, TermIndex& index,
                                 const Features& features) {
  for (const Site& site : index.generalisations(key, features)) {
    Kept& general = *site.owner;
    if (std::exchange(general.last_query, queries_) == queries_ ||
        !bench_.matcher.embed(general.clause, draft.clause)) {
      continue;
    }
    const std::size_t opposed = bench_.matcher.opposed_literal();
    if (opposed == kNoLiteral) {
      add_conditions(draft.conditions, general.conditions);
      return Outcome::Redundant;
    }
    record_edit(draft, Move::Cut, general, draft.clause.literals[opposed].start);
    draft.clause.remove_literal(opposed);
    return Outcome::Changed;
  }
  return Outcome::Unchanged;
}

}  // namespace gnomon::first_order
