#include "logic/polynomial.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "logic/ethics/bindings.hpp"
#include "logic/lists.hpp"

namespace gnomon {
namespace {

// One number of about 75,000 digits, or a sum of some 1,300 unknowns.
constexpr std::size_t kHeaviestPolynomial = 4096;

void add_term(Polynomial& sum, const Monomial& monomial, const Number& coefficient) {
  const auto entry = sum.try_emplace(monomial, 0).first;
  entry->second += coefficient;
  if (entry->second == 0) {
    sum.erase(entry);
  }
}

std::size_t words_of(const Integer& integer) {
  return integer == 0 ? 1 : 1 + boost::multiprecision::msb(abs(integer)) / 64;
}

}  // namespace

void add_multiple(Polynomial& sum, const Number& factor, const Polynomial& addend) {
  for (const auto& [monomial, coefficient] : addend) {
    add_term(sum, monomial, factor * coefficient);
  }
}

std::optional<Number> constant_value(const Polynomial& polynomial) {
  if (polynomial.empty()) {
    return Number(0);
  }
  const auto& [monomial, coefficient] = *polynomial.rbegin();
  return monomial.empty() ? std::optional(coefficient) : std::nullopt;
}

std::size_t weight_of(const Number& number) {
  return words_of(numerator(number)) + words_of(denominator(number));
}

std::size_t weight_of(const Polynomial& polynomial) {
  std::size_t weight = 0;
  for (const auto& [monomial, coefficient] : polynomial) {
    weight += monomial.size() + weight_of(coefficient);
  }
  return weight;
}

void Algebra::charge(std::size_t left, std::size_t right) {
  budget_.spend(8 * (Work{left} + right) + Work{left} * right / 4);
}

const Polynomial& Algebra::polynomial(Expr term) {
  std::vector<Expr> pending = {term};
  while (!pending.empty()) {
    const Expr next = pending.back();
    budget_.spend(2);
    if (known_.contains(next)) {
      pending.pop_back();
      continue;
    }
    const std::vector<Expr> parts = operands(next);
    const std::size_t waiting = pending.size();
    std::copy_if(parts.begin(), parts.end(), std::back_inserter(pending),
                 [&](Expr part) { return !known_.contains(part); });
    if (pending.size() == waiting) {
      std::optional<Polynomial> result = combine(next, parts);
      if (!result || weight_of(*result) > kHeaviestPolynomial) {
        result = Polynomial{{{next}, 1}};
      }
      bytes_ += 64 + 48 * weight_of(*result);
      known_.emplace(next, std::move(*result));
    }
  }
  return known_.at(term);
}

Polynomial Algebra::difference(Expr atom) {
  Polynomial result = polynomial(store_.arg(atom, 0));
  const Polynomial& right = polynomial(store_.arg(atom, 1));
  charge(weight_of(result), weight_of(right));
  add_multiple(result, -1, right);
  return result;
}

// The terms whose polynomials make up that of `term`.
std::vector<Expr> Algebra::operands(Expr term) const {
  const Kind kind = store_.kind(term);
  if (kind == Kind::Sum) {
    return list_parts(store_, store_.arg(term, 0)).items;
  }
  // Equality reaches the arguments of these, so equal arguments may be given one form.
  const bool is_congruent = kind == Kind::Function || kind == Kind::Cons;
  if (is_arithmetic(kind) || (is_congruent && store_.contains(term, kNumericKinds))) {
    return {store_.args(term).begin(), store_.args(term).end()};
  }
  return {};
}

std::optional<Polynomial> Algebra::combine(Expr term, const std::vector<Expr>& operands) {
  const Kind kind = store_.kind(term);
  Polynomial result;
  if (kind == Kind::Numeral) {
    charge(store_.name(term).size(), store_.name(term).size() / 16);
    add_term(result, {}, value_of(store_, term));
    return result;
  }
  if (kind == Kind::Length || kind == Kind::Sum) {
    return list_total(term, operands);
  }
  if (!is_arithmetic(kind)) {
    return unknown(term);
  }
  if (operands.size() != (kind == Kind::Negate ? 1 : 2)) {
    return std::nullopt;
  }
  const Polynomial& last = known_.at(operands.back());
  if (kind != Kind::Negate) {
    result = known_.at(operands.front());
  }
  charge(weight_of(result), weight_of(last));
  if (kind == Kind::Multiply) {
    return product(result, last);
  }
  if (kind == Kind::Divide) {
    const Number divisor = constant_value(last).value_or(0);
    return divisor == 0 ? unknown(term) : product(result, {{{}, 1 / divisor}});
  }
  add_multiple(result, kind == Kind::Add ? 1 : -1, last);
  return result;
}

std::optional<Polynomial> Algebra::product(const Polynomial& left, const Polynomial& right) {
  const Work weight = Work{weight_of(left)} * right.size() + Work{weight_of(right)} * left.size();
  if (weight > 2 * kHeaviestPolynomial) {
    return std::nullopt;
  }
  budget_.spend(16 * weight);
  Polynomial result;
  for (const auto& [left_monomial, left_coefficient] : left) {
    for (const auto& [right_monomial, right_coefficient] : right) {
      Monomial merged;
      std::merge(left_monomial.begin(), left_monomial.end(), right_monomial.begin(),
                 right_monomial.end(), std::back_inserter(merged));
      add_term(result, merged, left_coefficient * right_coefficient);
    }
  }
  return result;
}

Polynomial Algebra::list_total(Expr term, const std::vector<Expr>& operands) {
  const ListParts list = list_parts(store_, store_.arg(term, 0));
  budget_.spend(list.items.size());
  Polynomial total;
  if (store_.kind(term) == Kind::Length) {
    add_term(total, {}, list.items.size());
  }
  std::size_t heaviest = 0;
  for (const Expr item : operands) {
    const Polynomial& addend = known_.at(item);
    // Fractions grow as they are added.
    heaviest += weight_of(addend);
    charge(weight_of(addend), heaviest / 16);
    add_multiple(total, 1, addend);
  }
  if (store_.kind(list.rest) != Kind::EmptyList) {
    add_term(total, {store_.make(store_.kind(term), {list.rest})}, 1);
  }
  return total;
}

Polynomial Algebra::unknown(Expr term) {
  std::vector<Expr> args = operands(term);
  for (Expr& arg : args) {
    arg = term_of(known_.at(arg));
  }
  return {{{args.empty() ? term : store_.rebuild(term, args)}, 1}};
}

Expr Algebra::term_of(const Polynomial& polynomial) {
  std::optional<Expr> sum;
  const auto append = [&](const Monomial& monomial, const Number& coefficient) {
    const bool subtracts = sum && coefficient < 0;
    const Number factor = subtracts ? -coefficient : coefficient;
    std::optional<Expr> part;
    if (factor != 1 || monomial.empty()) {
      charge(weight_of(factor), 20 * weight_of(factor));
      part = numeral(store_, factor);
    }
    for (const Expr unknown : monomial) {
      budget_.spend(10);
      part = part ? store_.make(Kind::Multiply, {*part, unknown}) : unknown;
    }
    sum = sum ? store_.make(subtracts ? Kind::Subtract : Kind::Add, {*sum, *part}) : *part;
  };
  for (const auto& [monomial, coefficient] : polynomial) {
    if (!monomial.empty()) {
      append(monomial, coefficient);
    }
  }
  if (const auto constant = polynomial.find({}); constant != polynomial.end()) {
    append({}, constant->second);
  }
  return sum ? *sum : numeral(store_, 0);
}

namespace {

// Most sums in laws and dilemmas are of two small whole numbers, and need no polynomials.
std::optional<std::int64_t> small_result(const Store& store, Expr term) {
  const Kind kind = store.kind(term);
  if (kind != Kind::Add && kind != Kind::Subtract && kind != Kind::Multiply) {
    return std::nullopt;
  }
  const std::optional<std::int64_t> left = ethics::small_integer(store, store.arg(term, 0));
  const std::optional<std::int64_t> right = ethics::small_integer(store, store.arg(term, 1));
  if (!left || !right) {
    return std::nullopt;
  }
  if (kind == Kind::Multiply) {
    return *left * *right;
  }
  return kind == Kind::Add ? *left + *right : *left - *right;
}

}  // namespace

Expr evaluated(Store& store, Budget& budget, Expr term) {
  if (!store.contains(term, kNumericKinds)) {
    return term;
  }
  if (const std::optional<std::int64_t> value = small_result(store, term)) {
    budget.spend(20);
    return store.named(Kind::Numeral, std::to_string(*value));
  }
  const Expr normal = Algebra(store, budget).normal_form(term);
  return store.size(normal) < store.size(term) ? normal : term;
}

}  // namespace gnomon
