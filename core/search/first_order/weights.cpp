#include "search/first_order/weights.hpp"

#include <utility>

namespace gnomon::first_order {
namespace {

constexpr std::uint32_t kGoalSlots = 2048;
constexpr std::uint32_t kSeenSlots = 256;
constexpr std::uint32_t kSymbolPrice = 10;
constexpr std::uint32_t kTagPercent = 25;

std::uint32_t percent_for(const Queue& queue, const FlatLiteral& literal) {
  if (literal.is_tag) {
    return kTagPercent;
  }
  return literal.positive ? queue.positive_percent : 100;
}

}  // namespace

Scales::Scales(const Signature& signature, const Strategy& strategy, Budget& budget)
    : signature_(signature), strategy_(strategy), budget_(budget) {
  for (std::size_t index = 0; index < kQueues; ++index) {
    const Queue& queue = strategy.queues[index];
    const std::array<std::uint32_t, kSorts> prices{kSymbolPrice, queue.goal_symbol, queue.variable};
    for (std::size_t sort = 0; sort < kSorts; ++sort) {
      prices_[kNew][sort][index] = prices[sort] * 100;
      prices_[kRepeat][sort][index] = prices[sort] * queue.repeat_percent;
      prices_[kGoalTerm][sort][index] = prices[sort] * queue.goal_term_percent;
    }
    looks_at_terms_ |= queue.repeat_percent != 100 || queue.goal_term_percent != 100;
  }
  if (looks_at_terms_) {
    goal_terms_.resize(kGoalSlots);
    seen_terms_.resize(kSeenSlots);
  }
}

void Scales::hash_terms(const FlatClause& clause) {
  hashes_.resize(clause.cells.size());
  for (auto position = static_cast<Position>(clause.cells.size()); position-- > 0;) {
    const Term term = clause.at(position);
    std::uint32_t hash = (static_cast<std::uint32_t>(term->head) + 0x7F4A7C15U) * 0x9E3779B1U;
    for (Term arg = term + 1; arg != after(term); arg = after(arg)) {
      hash = (hash ^ hash >> 15 ^ hashes_[clause.position_of(arg)]) * 0x85EBCA6BU;
    }
    hashes_[position] = hash ^ hash >> 16;
  }
}

void Scales::note_goal(const FlatClause& clause) {
  if (!looks_at_terms_) {
    return;
  }
  hash_terms(clause);
  for (const Cell& cell : clause.cells) {
    budget_.spend(1 + cell.size / 8);
    if (count_variables(&cell) == 0) {
      const std::uint32_t hash = hashes_[clause.position_of(&cell)];
      goal_terms_[hash % kGoalSlots] = hash;
    }
  }
}

Scales::Sort Scales::sort_of(Term cell) const {
  if (is_variable(cell)) {
    return kVariable;
  }
  return signature_[cell->head].in_goal ? kGoalSymbol : kSymbol;
}

Scales::Novelty Scales::novelty_of(const FlatClause& clause, Term term) {
  const std::uint32_t hash = hashes_[clause.position_of(term)];
  if (goal_terms_[hash % kGoalSlots] == hash) {
    return kGoalTerm;
  }
  const std::uint32_t mark = hash + clauses_weighed_;
  return std::exchange(seen_terms_[hash % kSeenSlots], mark) == mark ? kRepeat : kNew;
}

Weights Scales::weigh_atom(const FlatClause& clause, Term atom) {
  Weights weights{};
  // The head of a known term counts in full, and what is below it at the discount.
  Novelty novelty = kNew;
  Term known_until = atom;
  for (const Cell& cell : cells_of(atom)) {
    const bool is_within = &cell < known_until;
    for (std::size_t queue = 0; queue < kQueues; ++queue) {
      weights[queue] += prices_[is_within ? novelty : kNew][sort_of(&cell)][queue];
    }
    if (looks_at_terms_ && !is_within && cell.size > 1) {
      novelty = novelty_of(clause, &cell);
      known_until = novelty == kNew ? &cell : after(&cell);
    }
  }
  return weights;
}

Weights Scales::weigh(const Draft& draft) {
  const FlatClause& clause = draft.clause;
  budget_.spend(2 + clause.cells.size() / 2);
  if (looks_at_terms_) {
    budget_.spend(clause.cells.size() / 2);
    hash_terms(clause);
    ++clauses_weighed_;
  }
  Weights weights{};
  for (const FlatLiteral& literal : clause.literals) {
    const Weights own = weigh_atom(clause, clause.atom(literal));
    for (std::size_t index = 0; index < kQueues; ++index) {
      const Queue& queue = strategy_.queues[index];
      weights[index] += (own[index] + 100 * queue.literal) * percent_for(queue, literal);
    }
  }
  for (std::size_t index = 0; index < kQueues; ++index) {
    const Queue& queue = strategy_.queues[index];
    const std::uint64_t weight = weights[index] / (100 * 100) +
                                 std::uint64_t{draft.generation} * queue.generation +

                                 draft.conditions.size() * queue.condition;
    weights[index] = draft.from_goal ? weight : weight * queue.axiom_percent / 100;
  }
  return weights;
}

}  // namespace gnomon::first_order
