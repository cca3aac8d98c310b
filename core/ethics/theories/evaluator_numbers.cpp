// The numbers of a clause. Where one is not exact, all is worked out at both of its ends.
#include <algorithm>

#include "ethics/theories/evaluator.hpp"
#include "logic/arithmetic.hpp"

namespace gnomon::ethics {

Standing Evaluator::compare(Expr comparison, Case& at) {
  const Kind kind = store_.kind(comparison);
  const Args sides = store_.args(comparison);
  std::optional<Amount> left = bounds(sides[0], at);
  std::optional<Amount> right = bounds(sides[1], at);
  if (!left || !right) {
    return Standing::Undecided;
  }
  // What is unknown on both sides makes no difference.
  if (!left->is_exact() && !right->is_exact()) {
    if (with_values(sides[0], at) == with_values(sides[1], at)) {
      left = right = {left->least, left->least};
    } else if (const Prospect* other = prospect_in_like_term(sides[1], sides[0], at)) {
      left = lexicon_.amount(sides[0], at, other->effects);
      right = lexicon_.amount(sides[1], at, prospect_in_like_term(sides[0], sides[1], at)->effects);
    }
  }
  if (gaps_ != nullptr) {
    for (const auto& [one, other] :
         {Amount{left->least, right->most}, {left->most, right->least}}) {
      gaps_->push_back(evaluated(store_, budget_, store_.make(Kind::Subtract, {one, other})));
    }
  }
  if (kind == Kind::Equal) {
    if (left->is_exact() && right->is_exact()) {
      return standing_of(left->least == right->least);
    }
    const bool are_apart =
        exceeds(store_, left->least, right->most) || exceeds(store_, right->least, left->most);
    return are_apart ? Standing::Failed : Standing::Undecided;
  }
  const bool at_one_end = in_order(store_, kind, left->least, right->most);
  const bool at_other_end = left->is_exact() && right->is_exact()
                                ? at_one_end
                                : in_order(store_, kind, left->most, right->least);
  return at_one_end == at_other_end ? standing_of(at_one_end) : Standing::Undecided;
}

// That of the term's option, if the two terms differ in nothing else, as Net(o) and Net(act) do.
const Prospect* Evaluator::prospect_in_like_term(Expr term, Expr other, const Case& at) {
  const WordRow* row = lexicon_.word(term);
  if (row == nullptr || store_.head(term) != store_.head(other) ||
      row->places[row->arity - 1] != Domain::Option) {
    return nullptr;
  }
  const auto first_of = [&](Expr each) { return lexicon_.thing(store_.arg(each, 0), at); };
  return row->arity == 1 || first_of(term) == first_of(other)
             ? &lexicon_.prospect_of(lexicon_.thing(store_.args(term).back(), at))
             : nullptr;
}

Expr Evaluator::with_values(Expr term, const Case& at) {
  return transform(store_, term, [&](Expr part, std::uint32_t binders) -> std::optional<Expr> {
    if (store_.kind(part) == Kind::Bound && store_.number(part) >= binders) {
      return at.values[at.values.size() - 1 - (store_.number(part) - binders)];
    }
    const WordRow* row = lexicon_.word(part);
    return row != nullptr && row->word == Word::Act ? std::optional(lexicon_.option(at))
                                                    : std::nullopt;
  });
}

std::optional<Amount> Evaluator::bounds(Expr term, Case& at) {
  if (is_aggregate(store_, term)) {
    return aggregate(term, at);
  }
  const WordRow* row = lexicon_.word(term);
  const bool is_extreme = row != nullptr && (row->word == Word::Min || row->word == Word::Max);
  if (!is_extreme && !is_arithmetic(store_.kind(term))) {
    return lexicon_.amount(term, at);
  }
  const Args args = store_.args(term);
  const std::optional<Amount> first = bounds(args.front(), at);
  const std::optional<Amount> last = args.size() == 1 ? first : bounds(args.back(), at);
  return first && last ? combine(term, *first, *last) : std::nullopt;
}

std::optional<Amount> Evaluator::aggregate(Expr term, Case& at) {
  const Expr quantified = store_.arg(term, 0);
  const Expr body = store_.arg(quantified, 0);
  const bool is_extreme = store_.name(term) == "min" || store_.name(term) == "max";
  const Expr zero = store_.named(Kind::Numeral, "0");
  const Expr one = store_.named(Kind::Numeral, "1");
  const Expr operation = is_extreme ? term : store_.make(Kind::Add, {zero, zero});
  std::optional<Amount> total = is_extreme ? std::nullopt : std::optional(Amount{zero, zero});
  for (Expr thing : lexicon_.range(quantified, at)) {
    at.values.push_back(thing);
    std::optional<Amount> part;
    if (is_term(store_.kind(body))) {
      part = bounds(body, at);
    } else {
      const Standing counts = truth(body, at);
      part = {counts == Standing::Met ? one : zero, counts == Standing::Failed ? zero : one};
    }
    at.values.pop_back();
    if (!part) {
      return std::nullopt;
    }
    total = total ? combine(operation, *total, *part) : part;
  }
  return total;
}

// `operation` is arithmetic, min or max. Only its head counts.
std::optional<Amount> Evaluator::combine(Expr operation, const Amount& left, const Amount& right) {
  const auto is_less = [&](Expr one, Expr other) { return exceeds(store_, other, one); };
  if (!is_arithmetic(store_.kind(operation))) {
    const bool wants_least = store_.name(operation) == "min";
    const auto pick = [&](Expr one, Expr other) {
      if (gaps_ != nullptr) {
        gaps_->push_back(evaluated(store_, budget_, store_.make(Kind::Subtract, {one, other})));
      }
      return is_less(one, other) == wants_least ? one : other;
    };
    return Amount{pick(left.least, right.least), pick(left.most, right.most)};
  }
  if (store_.kind(operation) == Kind::Divide) {
    const Expr zero = store_.named(Kind::Numeral, "0");
    if (!is_less(zero, right.least) && !is_less(right.most, zero)) {
      return std::nullopt;
    }
  }
  const auto ends = [](Amount amount) {
    return amount.is_exact() ? std::vector{amount.least} : std::vector{amount.least, amount.most};
  };
  std::vector<Expr> corners;
  for (Expr one : ends(left)) {
    for (Expr other : ends(right)) {
      const Expr operands[] = {one, other};
      const Args used(operands, store_.args(operation).size());
      corners.push_back(evaluated(store_, budget_, store_.rebuild(operation, used)));
    }
  }
  const auto [least, most] = std::minmax_element(corners.begin(), corners.end(), is_less);
  return Amount{*least, *most};
}

}  // namespace gnomon::ethics
