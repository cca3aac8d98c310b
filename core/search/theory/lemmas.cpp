#include "search/theory/lemmas.hpp"

#include <algorithm>
#include <utility>

#include "logic/substitution.hpp"

#include "logic/sort_by.hpp"

namespace gnomon {
namespace {

std::vector<std::uint64_t> key_of(const Literals& clause) {
  std::vector<std::uint64_t> key = mapped(clause, [&](const Literal& literal) {
    return 2 * std::uint64_t{index_of(literal.atom)} + (literal.positive ? 1 : 0);
  });
  sort_by(key);
  key.erase(std::unique(key.begin(), key.end()), key.end());
  return key;
}

}  // namespace

Literals standardised(Store& store, const Literals& literals) {
  std::vector<Expr> variables;
  for (const Literal& literal : literals) {
    collect_variables(store, literal.atom, variables);
  }
  Substitution renaming;
  for (std::uint32_t place = 0; place < variables.size(); ++place) {
    renaming.bind(store.number(variables[place]),
                  variable_of(store, category_of_variable(store, variables[place]), place));
  }
  Literals result;
  for (const Literal& literal : literals) {
    Expr atom = variables.empty() ? literal.atom : substitute(store, literal.atom, renaming);
    if (store.kind(atom) == Kind::Equal) {
      atom = equation(store, store.arg(atom, 0), store.arg(atom, 1));
    }
    result.push_back({atom, literal.positive});
  }
  return result;
}

bool ClauseSet::insert(const Literals& clause) {
  const bool is_new = keys_.insert(key_of(clause)).second;
  bytes_ += is_new ? 80 + 8 * clause.size() : 0;
  return is_new;
}

bool ClauseSet::contains(const Literals& clause) const {
  return keys_.contains(key_of(clause));
}

void Lemmas::add(Rule rule, Literals literals, std::vector<Expr> support) {
  Store& store = setting_.store;
  setting_.budget.spend(20 + 10 * literals.size());
  ClauseSet& given = rule == Rule::Order || rule == Rule::Arithmetic ? comparisons_ : others_;
  if (!given.insert(standardised(store, literals))) {
    return;
  }
  std::uint32_t unused_variable = 0;
  for (const Literal& literal : literals) {
    unused_variable = std::max(unused_variable, store.variable_limit(literal.atom));
  }
  const Expr world = store.variable(unused_variable);
  fresh_.push_back(
      {.rule = rule, .clause = {world, std::move(literals)}, .support = std::move(support)});
}

}  // namespace gnomon
