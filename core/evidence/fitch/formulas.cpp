#include "evidence/fitch/formulas.hpp"

#include "logic/number.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

// The dual of the formula's main operator, over other parts.
std::optional<Conversion> dual_over(Store& store, Expr formula, Args parts) {
  const Kind kind = store.kind(formula);
  if (kind == Kind::And || kind == Kind::Or) {
    const Kind dual = kind == Kind::And ? Kind::Or : Kind::And;
    return Conversion{FitchRule::DeMorgan, store.make(dual, parts)};
  }
  if (is_quantifier(kind)) {
    const Kind dual = kind == Kind::Forall ? Kind::Exists : Kind::Forall;
    const std::string name(store.bound_name(formula));
    return Conversion{FitchRule::QuantifierConversion,
                      store.quantify(dual, name, parts[0], store.sort(formula))};
  }
  if (is_box_or_diamond(kind)) {
    return Conversion{FitchRule::ModalConversion, dual_of(store, formula, parts[0])};
  }
  return std::nullopt;
}

std::optional<Conversion> across_negation(Store& store, Expr formula) {
  if (store.kind(formula) == Kind::Not) {
    const Expr inner = store.arg(formula, 0);
    if (is_atom(store.kind(inner))) {
      return std::nullopt;
    }
    const auto deny = [&](Expr part) { return negated(store, part); };
    return dual_over(store, inner, mapped(store.args(inner), deny));
  }
  std::vector<Expr> affirmed;
  for (Expr part : store.args(formula)) {
    if (store.kind(part) != Kind::Not) {
      return std::nullopt;
    }
    affirmed.push_back(store.arg(part, 0));
  }
  std::optional<Conversion> dual = dual_over(store, formula, affirmed);
  if (dual) {
    dual->formula = negated(store, dual->formula);
  }
  return dual;
}

// With a numeral for each −2 and 1 / 2, as they are read when they are typed.
Expr with_numerals(Store& store, Expr expr) {
  return transform(store, expr, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    const Kind kind = store.kind(part);
    if (!store.contains(part, kind_set(Kind::Divide, Kind::Negate)) ||
        (is_modal(kind) && !operator_of(kind).closed)) {
      return part;
    }
    if (kind != Kind::Divide && kind != Kind::Negate) {
      return std::nullopt;
    }
    const auto args = mapped(store.args(part), [&](Expr arg) { return with_numerals(store, arg); });
    if (store.kind(args.front()) != Kind::Numeral || store.kind(args.back()) != Kind::Numeral) {
      return store.rebuild(part, args);
    }
    const Number last = value_of(store, args.back());
    if (kind == Kind::Negate) {
      return numeral(store, -last);
    }
    return last == 0 ? store.rebuild(part, args) : numeral(store, value_of(store, args[0]) / last);
  });
}

// The arguments that would make `term`, a negation or a quotient, come to `value`.
std::vector<Expr> arguments_for(Store& store, Expr term, const Number& value) {
  if (store.kind(term) == Kind::Negate) {
    return {numeral(store, -value)};
  }
  if (store.kind(term) != Kind::Divide) {
    return {};
  }
  const Expr top = with_numerals(store, store.arg(term, 0));
  const Expr bottom = with_numerals(store, store.arg(term, 1));
  if (store.kind(bottom) == Kind::Numeral) {
    return {numeral(store, value * value_of(store, bottom)), bottom};
  }
  if (store.kind(top) == Kind::Numeral && value != 0) {
    return {top, numeral(store, value_of(store, top) / value)};
  }
  return {};
}

// What `formula` has at the first place where `body` has the variable.
std::optional<Expr> term_for_variable(Store& store, Expr body, Expr formula,
                                      std::uint32_t binders) {
  if (store.loose_limit(body) <= binders) {
    return std::nullopt;
  }
  if (store.kind(body) == Kind::Bound) {
    return formula;
  }
  const Args parts = store.args(body);
  const std::vector<Expr> others =
      store.kind(formula) == Kind::Numeral
          ? arguments_for(store, body, value_of(store, formula))
          : std::vector(store.args(formula).begin(), store.args(formula).end());
  if (parts.size() != others.size()) {
    return std::nullopt;
  }
  binders += is_quantifier(store.kind(body)) ? 1 : 0;
  for (std::size_t place = 0; place < parts.size(); ++place) {
    if (const auto term = term_for_variable(store, parts[place], others[place], binders)) {
      return term;
    }
  }
  return std::nullopt;
}

bool swaps(const Store& store, Expr from, Expr to, Expr before, Expr after) {
  if (before == after || (before == from && after == to)) {
    return true;
  }
  const Kind kind = store.kind(before);
  const Args parts = store.args(before);
  if (store.head(before) != store.head(after) || parts.empty() ||
      parts.size() != store.args(after).size() || kind == Kind::Counterfactual) {
    return false;
  }
  const std::size_t reached = is_modal(kind) ? operator_of(kind).places() : parts.size();
  for (std::size_t place = 0; place < parts.size(); ++place) {
    const Expr changed = store.arg(after, place);
    if (place < reached ? !swaps(store, from, to, parts[place], changed)
                        : parts[place] != changed) {
      return false;
    }
  }
  return true;
}

}  // namespace

Expr in_pairs(Store& store, Expr formula) {
  return transform(store, formula, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    const Kind kind = store.kind(part);
    if (!store.contains(part, kind_set(Kind::And, Kind::Or)) ||
        (is_modal(kind) && !operator_of(kind).closed)) {
      return part;
    }
    if (kind != Kind::And && kind != Kind::Or) {
      return std::nullopt;
    }
    Expr left = in_pairs(store, store.arg(part, 0));
    for (Expr right : store.args(part).subspan(1)) {
      left = store.make(kind, {left, in_pairs(store, right)});
    }
    return left;
  });
}

std::vector<Conversion> conversions_of(Store& store, Expr formula) {
  std::vector<Conversion> conversions;
  const auto is = [&](Expr part, Kind kind) { return store.kind(part) == kind; };
  if (is(formula, Kind::Possibly)) {
    const Expr impossible = dual_of(store, formula, negated(store, store.arg(formula, 0)));
    conversions.push_back({FitchRule::PossibilityDefinition, negated(store, impossible)});
  } else if (is(formula, Kind::Not) && is(store.arg(formula, 0), Kind::Necessarily)) {
    const Expr content = content_of(store, store.arg(formula, 0));
    if (is(content, Kind::Not)) {
      const Expr possible = dual_of(store, store.arg(formula, 0), store.arg(content, 0));
      conversions.push_back({FitchRule::PossibilityDefinition, possible});
    }
  }
  if (const std::optional<Conversion> dual = across_negation(store, formula)) {
    conversions.push_back(*dual);
  }
  return conversions;
}

std::optional<Expr> confined_conversion(Store& store, Expr formula) {
  if (store.kind(formula) != Kind::Not || !is_quantifier(store.kind(store.arg(formula, 0)))) {
    return std::nullopt;
  }
  const Expr quantified = store.arg(formula, 0);
  const Expr body = store.arg(quantified, 0);
  const bool is_universal = store.kind(quantified) == Kind::Forall;
  if (store.kind(body) != (is_universal ? Kind::Implies : Kind::And)) {
    return std::nullopt;
  }
  const Expr dual = store.make(is_universal ? Kind::And : Kind::Implies,
                               {store.arg(body, 0), negated(store, store.arg(body, 1))});
  return dual_over(store, quantified, Args(&dual, 1))->formula;
}

std::optional<Instantiation> instantiation_of(Store& store, Expr quantified, Expr formula) {
  const Expr body = store.arg(quantified, 0);
  if (store.loose_limit(body) == 0) {
    return body == formula ? std::optional(Instantiation{}) : std::nullopt;
  }
  const std::optional<Expr> term = term_for_variable(store, body, formula, 0);
  if (!term || !is_term(store.kind(*term)) || !store.is_ground(*term) ||
      with_numerals(store, instantiate(store, quantified, *term)) !=
          with_numerals(store, formula)) {
    return std::nullopt;
  }
  return Instantiation{term};
}

bool is_rewriting(const Store& store, Expr equation, Expr before, Expr after) {
  const Args sides = store.args(equation);
  return swaps(store, sides[0], sides[1], before, after) ||
         swaps(store, sides[1], sides[0], before, after);
}

PrincipleForm form_of_statement(Store& store, Expr statement) {
  if (store.kind(statement) != Kind::Implies) {
    return {{}, statement};
  }
  const Expr condition = store.arg(statement, 0);
  const Args premises =
      store.kind(condition) == Kind::And ? store.args(condition) : Args(&condition, 1);
  const auto pair_up = [&](Expr formula) { return in_pairs(store, formula); };
  return {mapped(premises, pair_up), pair_up(store.arg(statement, 1))};
}

std::optional<FitchRule> theory_rule_for(const Store& store, Args formulas) {
  constexpr KindSet kBeyondComparisons =
      kind_set(Kind::Predicate) | kQuantifierKinds | kModalKinds | kind_set(Kind::Counterfactual);
  KindSet kinds = 0;
  for (Expr formula : formulas) {
    kinds |= store.kinds(formula);
  }
  if ((kinds & kBeyondComparisons) != 0) {
    return std::nullopt;
  }
  if ((kinds & kind_set(Kind::EmptyList, Kind::Sum)) != 0) {
    return FitchRule::List;
  }
  if ((kinds & (kArithmeticKinds | kind_set(Kind::Numeral))) != 0) {
    return FitchRule::Arithmetic;
  }
  if ((kinds & (kOrderKinds | kind_set(Kind::Moment))) != 0) {
    return FitchRule::Order;
  }
  return std::nullopt;
}

}  // namespace gnomon
