#include "check/model/terms.hpp"

#include <algorithm>

#include "check/model/lists.hpp"
#include "logic/arithmetic.hpp"
#include "logic/constants.hpp"
#include "logic/lists.hpp"
#include "logic/number.hpp"

namespace gnomon {
namespace {

// Products of products soon outgrow any memory. Past this, a result is left open.
constexpr std::size_t kLongestOperands = 4000;

ElementId chosen(const Store& store, Expr bound, const Environment& environment) {
  return environment[environment.size() - 1 - store.number(bound)];
}

std::optional<Number> result_of(Kind kind, const std::vector<Number>& operands) {
  switch (kind) {
    case Kind::Negate:
      return -operands[0];
    case Kind::Subtract:
      return operands[0] - operands[1];
    case Kind::Divide:
      return operands[1] == 0 ? std::nullopt : std::optional<Number>(operands[0] / operands[1]);
    default:
      break;
  }
  Number result = kind == Kind::Multiply ? 1 : 0;
  for (const Number& operand : operands) {
    result = kind == Kind::Multiply ? result * operand : result + operand;
  }
  return result;
}

}  // namespace

ModelTerms::ModelTerms(const Problem& problem, const ModelTables& tables, Budget& budget)
    : store_(*problem.store), sorts_(*problem.sorts), tables_(tables), budget_(budget) {}

bool ModelTerms::is_calculated(Expr term) const {
  return (kind_set(store_.kind(term)) & kNumericKinds) != 0 && !sorts_.is_ordinary(store_, term);
}

// Any other value is as good as none: the term may then be anything that it can be.
bool ModelTerms::may_be_value(Expr term, ElementId value) const {
  const Kind kind = store_.kind(term);
  const std::optional<Expr> number = tables_.model().elements[value].number;
  if (kind == Kind::Length) {
    return number && !store_.name(*number).starts_with('-');
  }
  return kind == Kind::Self || tables_.model().is_of(value, sorts_.category_of(store_, term));
}

std::optional<ElementId> ModelTerms::element(Expr term, const Environment& environment) {
  budget_.spend(2);
  const Kind kind = store_.kind(term);
  if (kind == Kind::Bound) {
    const ElementId value = chosen(store_, term, environment);
    return value == kLeftOut ? std::nullopt : std::optional(value);
  }
  if (kind == Kind::Numeral || is_calculated(term)) {
    const std::optional<Expr> value = number(term, environment);
    return value ? tables_.element_of(*value) : std::nullopt;
  }
  if (!has_table(kind) || (kind == Kind::Self && is_left_out(store_.arg(term, 0), environment))) {
    return std::nullopt;
  }
  std::optional<Tuple> args = elements(store_.args(term), environment);
  if (!args) {
    return std::nullopt;
  }
  const ElementId value = tables_.apply(store_.head(term), std::move(*args));
  return may_be_value(term, value) ? std::optional(value) : std::nullopt;
}

std::optional<Tuple> ModelTerms::elements(Args terms, const Environment& environment) {
  Tuple found;
  for (Expr term : terms) {
    const std::optional<ElementId> value = element(term, environment);
    if (!value) {
      return std::nullopt;
    }
    found.push_back(*value);
  }
  return found;
}

std::optional<Expr> ModelTerms::number(Expr term, const Environment& environment) {
  if (store_.kind(term) == Kind::Numeral) {
    return term;
  }
  if (is_calculated(term)) {
    return calculate(term, environment);
  }
  if (is_left_out(term, environment)) {
    return std::nullopt;
  }
  const std::optional<ElementId> value = element(term, environment);
  return value ? tables_.model().elements[*value].number : std::nullopt;
}

std::optional<Expr> ModelTerms::calculate(Expr term, const Environment& environment) {
  const Kind kind = store_.kind(term);
  const Args args = store_.args(term);
  const std::optional<std::vector<Expr>> parts = is_arithmetic(kind)
                                                     ? std::vector<Expr>(args.begin(), args.end())
                                                     : whole_list(store_, args[0]);
  if (!parts) {
    return std::nullopt;
  }
  budget_.spend(parts->size());
  if (kind == Kind::Length) {
    return numeral(store_, Number(parts->size()));
  }
  std::vector<Number> operands;
  for (Expr part : *parts) {
    const std::optional<Expr> operand = number(part, environment);
    if (!operand || store_.name(*operand).size() > kLongestOperands) {
      return std::nullopt;
    }
    const Work digits = store_.name(*operand).size();
    budget_.spend(100 + digits * digits / 10);
    operands.push_back(value_of(store_, *operand));
  }
  const std::optional<Number> result = result_of(kind, operands);
  return result ? std::optional(numeral(store_, *result)) : std::nullopt;
}

bool ModelTerms::is_left_out(Expr term, const Environment& environment) const {
  const Kind kind = store_.kind(term);
  return is_list(kind) || (kind == Kind::Bound && chosen(store_, term, environment) == kLeftOut);
}

Truth ModelTerms::equal(Expr left, Expr right, WorldId world, const Environment& environment) {
  budget_.spend(1);
  if (left != right && is_list(store_.kind(left)) && is_list(store_.kind(right))) {
    if (store_.kind(left) != store_.kind(right)) {
      return Truth::False;
    }
    return std::min(equal(store_.arg(left, 0), store_.arg(right, 0), world, environment),
                    equal(store_.arg(left, 1), store_.arg(right, 1), world, environment));
  }
  if (is_left_out(left, environment) != is_left_out(right, environment)) {
    const Expr other = is_left_out(left, environment) ? right : left;
    return element(other, environment) ? Truth::False : Truth::Open;
  }
  const std::optional<int> sign = order(left, right, world, environment);
  return sign ? truth_of(*sign == 0) : Truth::Open;
}

std::optional<int> ModelTerms::order(Expr left, Expr right, WorldId world,
                                     const Environment& environment) {
  if (left == right) {
    return 0;
  }
  if (is_left_out(left, environment) || is_left_out(right, environment)) {
    return std::nullopt;
  }
  const std::optional<ElementId> first = element(left, environment);
  const std::optional<ElementId> second = element(right, environment);
  if (first && second) {
    if (first == second && tables_.model().elements[*first].is_stretch) {
      return std::nullopt;
    }
    const std::vector<std::uint32_t>& ranks = tables_.model().ranks_at(world);
    return static_cast<int>(ranks[*first]) - static_cast<int>(ranks[*second]);
  }
  const std::optional<Expr> first_number = number(left, environment);
  const std::optional<Expr> second_number = number(right, environment);
  if (!first_number || !second_number) {
    return std::nullopt;
  }
  return compare_constants(store_, *first_number, *second_number, Calculus::C1);
}

Truth ModelTerms::compare(Expr atom, WorldId world, const Environment& environment) {
  const Kind kind = store_.kind(atom);
  const Expr left = store_.arg(atom, 0);
  if (kind == Kind::Member) {
    const std::optional<std::vector<Expr>> list = whole_list(store_, store_.arg(atom, 1));
    if (!list) {
      return Truth::Open;
    }
    Truth found = Truth::False;
    for (Expr item : *list) {
      found = std::max(found, equal(left, item, world, environment));
    }
    return found;
  }
  if (kind == Kind::Equal) {
    return equal(left, store_.arg(atom, 1), world, environment);
  }
  const std::optional<int> sign = order(left, store_.arg(atom, 1), world, environment);
  if (!sign) {
    return Truth::Open;
  }
  if (*sign == 0) {
    return truth_of(kind == Kind::LessEqual || kind == Kind::GreaterEqual);
  }
  return *sign < 0 ? truth_of(kind == Kind::Less || kind == Kind::LessEqual)
                   : truth_of(kind == Kind::Greater || kind == Kind::GreaterEqual);
}

}  // namespace gnomon
