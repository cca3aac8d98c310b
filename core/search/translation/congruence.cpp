#include "search/translation/congruence.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace gnomon::translation {
namespace {

// Transitivity is the replacement of an equation's second side.
constexpr std::size_t kSymmetry = 0;
constexpr std::size_t kTransitivity = 1;
constexpr std::size_t kReflexivity = 2;

constexpr std::size_t kLongestAxiom = 3;
// Each takes a pass over all the clauses.
constexpr int kMostCandidates = 8;

std::uint64_t key_of_place(Symbol symbol, std::size_t place) {
  return (std::uint64_t{index_of(symbol)} << 32) | place;
}

Expr with_arg(Store& store, Expr whole, std::size_t place, Expr arg) {
  std::vector<Expr> args(store.args(whole).begin(), store.args(whole).end());
  args[place] = arg;
  return store.rebuild(whole, args);
}

// Its symbols and its variables. An instance that has as many of both only renames the variables.
std::pair<std::size_t, std::size_t> extent_of(Store& store, const std::vector<Literal>& literals) {
  const Expr atoms = store.make(Kind::Or, mapped(literals, [](Literal each) { return each.atom; }));
  return {store.size(atoms), free_variables(store, {atoms}).size()};
}

// Extends `values` so that each of `patterns` becomes one of `targets`.
bool match_all(const Store& store, std::span<const Literal> patterns,
               const std::vector<Literal>& targets, Substitution& values) {
  if (patterns.empty()) {
    return true;
  }
  for (const Literal& target : targets) {
    Substitution more = values;
    if (target.positive == patterns.front().positive &&
        match(store, patterns.front().atom, target.atom, more) &&
        match_all(store, patterns.subspan(1), targets, more)) {
      values = std::move(more);
      return true;
    }
  }
  return false;
}

}  // namespace

Congruence::Congruence(Store& store, const std::vector<Translated>& clauses, Symbol equals)
    : store_(store), clauses_(clauses), equals_(equals) {
  for (std::uint32_t clause = 0; clause < clauses.size(); ++clause) {
    note_axiom(clause);
  }
}

std::optional<Congruence> Congruence::among(Store& store, const std::vector<Translated>& clauses) {
  std::optional<Congruence> best;
  int candidates = 0;
  for (const Translated& clause : clauses) {
    const std::vector<Literal>& literals = clause.literals;
    if (literals.size() != 1 || !literals.front().positive) {
      continue;
    }
    const Args args = store.args(literals.front().atom);
    if (args.size() != 2 || args[0] != args[1] || store.kind(args[0]) != Kind::Variable) {
      continue;
    }
    if (++candidates > kMostCandidates) {
      break;
    }
    const Symbol equals = store.head(literals.front().atom);
    Congruence found(store, clauses, equals);
    if (found.reaches(equals, kSymmetry) && found.reaches(equals, kTransitivity) &&
        (!best || found.axioms_.size() > best->axioms_.size())) {
      best.emplace(std::move(found));
    }
  }
  return best;
}

void Congruence::note_axiom(std::uint32_t clause) {
  const std::vector<Literal>& literals = clauses_[clause].literals;
  const auto conclusion =
      std::find_if(literals.begin(), literals.end(), [](Literal each) { return each.positive; });
  if (conclusion == literals.end() || literals.size() > kLongestAxiom) {
    return;
  }
  const auto note = [&](Symbol symbol, std::size_t place, const Law& law) {
    if (instance_of(clause, law) && extent_of(store_, literals) == extent_of(store_, law)) {
      axioms_.emplace(key_of_place(symbol, place), clause);
      axiom_positions_.insert(clause);
    }
  };
  Expr subject = conclusion->atom;
  if (store_.head(subject) == equals_ && !store_.args(store_.arg(subject, 0)).empty()) {
    subject = store_.arg(subject, 0);
  }
  const Symbol symbol = store_.head(subject);
  const std::vector<Expr> args = first_variables(store_, store_.args(subject).size());
  const Expr other = store_.variable(args.size());
  if (symbol == equals_) {
    note(symbol, kReflexivity, {equal(args[0], args[0])});
    note(symbol, kSymmetry, symmetry(args[0], args[1]));
  }
  for (std::size_t place = symbol == equals_ ? kTransitivity : 0; place < args.size(); ++place) {
    note(symbol, place, replacement(store_.apply(symbol, args), place, other));
  }
}

// That `other` may be put in this place of a term or an atom, if it equals what is there.
Congruence::Law Congruence::replacement(Expr whole, std::size_t place, Expr other) const {
  const Literal differs = ~equal(store_.arg(whole, place), other);
  const Expr changed = with_arg(store_, whole, place, other);
  return is_term(store_.kind(whole)) ? Law{differs, equal(whole, changed)}
                                     : Law{differs, {whole, false}, {changed}};
}

std::optional<Instance> Congruence::instance_of(std::uint32_t clause, const Law& law) const {
  const Law& own = clauses_[clause].literals;
  Substitution values;
  if (own.size() != law.size() || !match_all(store_, own, law, values)) {
    return std::nullopt;
  }
  return instance_with(store_, clause, values);
}

bool Congruence::reaches(Symbol symbol, std::size_t place) const {
  return store_.kind(symbol) == Kind::Equal || axioms_.contains(key_of_place(symbol, place));
}

Literal Congruence::as_equation(Literal literal) const {
  if (store_.head(literal.atom) == equals_) {
    literal.atom = store_.make(Kind::Equal, store_.args(literal.atom));
  }
  return literal;
}

void Congruence::add(Symbol symbol, std::size_t place, const Law& law,
                     std::vector<Instance>& to) const {
  const std::uint32_t clause = axioms_.at(key_of_place(symbol, place));
  if (std::optional<Instance> instance = instance_of(clause, law)) {
    to.push_back(std::move(*instance));
  }
}

void Congruence::explain(Expr equation, Expr atom, std::vector<Instance>& instances) const {
  assert(store_.kind(equation) == Kind::Equal);
  Expr from = store_.arg(equation, 0);
  Expr to = store_.arg(equation, 1);
  if (std::pair(store_.size(from), from) < std::pair(store_.size(to), to)) {
    std::swap(from, to);
  }
  if (store_.kind(atom) != Kind::Equal) {
    rewritten(atom, from, to, instances);
    return;
  }
  // Transitivity replaces the second side, and symmetry brings the first there.
  const Expr left = store_.arg(atom, 0);
  const Expr changed = rewritten(equal(left, store_.arg(atom, 1)).atom, from, to, instances);
  rewritten(equal(store_.arg(changed, 1), left).atom, from, to, instances);
}

Expr Congruence::rewritten(Expr expr, Expr from, Expr to, std::vector<Instance>& instances) const {
  const Symbol symbol = store_.head(expr);
  const bool is_about_term = is_term(store_.kind(expr));
  Expr current = expr;
  const auto go_on_to = [&](Expr next) {
    if (is_about_term && current != expr) {
      add(equals_, kTransitivity, replacement(equal(expr, current).atom, 1, next), instances);
    }
    current = next;
  };
  for (std::size_t place = symbol == equals_ ? 1 : 0; place < store_.args(expr).size(); ++place) {
    const Expr arg = store_.arg(expr, place);
    const bool may_change = store_.size(arg) >= store_.size(from) && reaches(symbol, place);
    const Expr other = may_change ? rewritten(arg, from, to, instances) : arg;
    if (other != arg) {
      const Expr next = with_arg(store_, current, place, other);
      add(symbol, place, replacement(current, place, other), instances);
      add(symbol, place, replacement(next, place, arg), instances);
      go_on_to(next);
    }
  }
  if (current == from) {
    go_on_to(to);
  }
  return current;
}

void Congruence::support(Expr atom, std::vector<Instance>& instances) const {
  const Args sides = store_.args(atom);
  if (store_.head(atom) == equals_ && sides[0] == sides[1]) {
    add(equals_, kReflexivity, {{atom}}, instances);
  } else if (store_.head(atom) == equals_) {
    add(equals_, kSymmetry, symmetry(sides[0], sides[1]), instances);
  }
}

}  // namespace gnomon::translation
