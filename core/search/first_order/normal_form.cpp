#include "search/first_order/normal_form.hpp"

#include <algorithm>

#include "logic/sort_by.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostClauses = 24;

}  // namespace

std::vector<Disjunction> NormalForm::by_meaning(Literal literal) const {
  const Kind kind = store_.kind(literal.atom);
  const Args args = store_.args(literal.atom);
  const bool sign = literal.positive;
  if (kind == Kind::Iff) {
    return {{{{args[0], false}}, {{args[1], sign}}}, {{{args[0], true}}, {{args[1], !sign}}}};
  }
  // A counterfactual gives the implication when it is true, and nothing when it is false.
  if (kind == Kind::Counterfactual && !sign) {
    return {};
  }
  Disjunction parts;
  for (Expr arg : args) {
    parts.push_back({{arg, sign}});
  }
  if (kind == Kind::Implies || kind == Kind::Counterfactual) {
    parts.front().literal.positive = !sign;
  }
  const bool needs_all = (kind == Kind::And || kind == Kind::True) == sign;
  if (!needs_all) {
    return {parts};
  }
  std::vector<Disjunction> each_alone;
  for (const Disjunct& part : parts) {
    each_alone.push_back({part});
  }
  return each_alone;
}

std::vector<Disjunction> NormalForm::conjuncts(Literal literal) {
  std::vector<Disjunction> disjunctions = by_meaning(literal);
  for (Disjunction& disjunction : disjunctions) {
    if (disjunction.size() < 2 || clause_count(disjunction) <= kMostClauses) {
      continue;
    }
    std::vector<Disjunct*> smallest_first;
    for (Disjunct& part : disjunction) {
      smallest_first.push_back(&part);
    }
    sort_by(smallest_first, [&](auto* left, auto* right) {
      return clause_count(left->literal) < clause_count(right->literal);
    });
    std::size_t product = 1;
    for (Disjunct* part : smallest_first) {
      const std::size_t count = clause_count(part->literal);
      part->is_named = product * count > kMostClauses;
      product *= part->is_named ? 1 : count;
    }
  }
  return disjunctions;
}

// Counts stop just past the limit, since no choice depends on how far past they are.
std::size_t NormalForm::clause_count(const Disjunction& disjunction) {
  std::size_t product = 1;
  for (const Disjunct& part : disjunction) {
    product *= part.is_named ? 1 : clause_count(part.literal);
    product = std::min(product, kMostClauses + 1);
  }
  return product;
}

std::size_t NormalForm::clause_count(Literal literal) {
  while (store_.kind(literal.atom) == Kind::Not || is_quantifier(store_.kind(literal.atom))) {
    const bool flips = store_.kind(literal.atom) == Kind::Not;
    literal = {store_.arg(literal.atom, 0), literal.positive != flips};
  }
  if (is_atom(store_.kind(literal.atom)) || is_modal(store_.kind(literal.atom))) {
    return 1;
  }
  std::unordered_map<Expr, std::size_t>& known = counts_[literal.positive ? 1 : 0];
  if (const auto found = known.find(literal.atom); found != known.end()) {
    return found->second;
  }
  std::size_t sum = 0;
  for (const Disjunction& disjunction : conjuncts(literal)) {
    sum = std::min(sum + clause_count(disjunction), kMostClauses + 1);
  }
  known.emplace(literal.atom, sum);
  return sum;
}

}  // namespace gnomon
