#include "ethics/theories/evaluator.hpp"

#include <algorithm>

#include "ethics/findings/effects.hpp"
#include "ethics/theories/verdict.hpp"
#include "logic/arithmetic.hpp"
#include "logic/ethics/bindings.hpp"

namespace gnomon::ethics {
namespace {

// Of what is true of every option, this many examples make the point.
constexpr std::size_t kMostOptionsCited = 3;

bool has_branches(Kind kind) {
  return kind >= Kind::True && kind <= Kind::Exists;
}

// The value that one branch is enough to give.
Standing decisive_for(Kind kind) {
  return standing_of(kind == Kind::Or || kind == Kind::Implies || kind == Kind::Exists ||
                     kind == Kind::False);
}

}  // namespace

Standing Evaluator::standing(std::size_t option, std::size_t clause) {
  if (const auto found = known_.find({option, clause}); found != known_.end()) {
    return found->second;
  }
  Case at{&theory_, option};
  const Standing standing = truth(theory_.clauses[clause].formula, at);
  return known_[{option, clause}] = standing;
}

Standing Evaluator::standing(std::size_t option) {
  Standing all = Standing::Met;
  for (std::size_t clause = 0; clause < theory_.clauses.size(); ++clause) {
    all = both(all, standing(option, clause));
  }
  return all;
}

Ruling Evaluator::ruling(std::size_t option, std::size_t clause) {
  Ruling ruling{standing(option, clause)};
  Case at{&theory_, option};
  explain(theory_.clauses[clause].formula, at, ruling);
  return ruling;
}

std::size_t Evaluator::branch_count(Expr formula, const Case& at) {
  return is_quantifier(store_.kind(formula)) ? lexicon_.range(formula, at).size()
                                             : store_.args(formula).size();
}

Evaluator::Branch Evaluator::branch(Expr formula, std::size_t position, const Case& at) {
  const Kind kind = store_.kind(formula);
  const Args parts = store_.args(formula);
  if (is_quantifier(kind)) {
    return {parts[0], lexicon_.range(formula, at)[position]};
  }
  if (kind == Kind::Iff) {
    return {store_.make(Kind::Implies, {parts[position], parts[1 - position]})};
  }
  return {parts[position], std::nullopt,
          kind == Kind::Not || (kind == Kind::Implies && position == 0)};
}

Standing Evaluator::truth(const Branch& branch, Case& at) {
  if (branch.value) {
    at.values.push_back(*branch.value);
  }
  const Standing value = truth(branch.formula, at);
  if (branch.value) {
    at.values.pop_back();
  }
  return branch.is_denied ? opposite(value) : value;
}

Standing Evaluator::truth(Expr formula, Case& at) {
  budget_.spend(4);
  if (!has_branches(store_.kind(formula))) {
    return truth_of_atom(formula, at);
  }
  const Standing decisive = decisive_for(store_.kind(formula));
  Standing value = opposite(decisive);
  const std::size_t count = branch_count(formula, at);
  for (std::size_t next = 0; next < count && (value != decisive || gaps_ != nullptr); ++next) {
    const Standing part = truth(branch(formula, next, at), at);
    value = decisive == Standing::Met ? either(value, part) : both(value, part);
  }
  return value;
}

Standing Evaluator::truth_of_atom(Expr atom, const Case& at) {
  if (lexicon_.compares_numbers(atom)) {
    return compare(atom, at);
  }
  const std::optional<std::size_t> clause =
      lexicon_.word(atom) != nullptr ? std::nullopt : theory_.clause_asked_by(store_, atom);
  if (!clause) {
    return lexicon_.truth(atom, at);
  }
  const auto option = lexicon_.position_of(lexicon_.thing(store_.arg(atom, 0), at));
  return option ? standing(*option, *clause) : Standing::Undecided;
}

Standing Evaluator::compare(Expr comparison, const Case& at) {
  const std::optional<Amount> left = bounds(store_.arg(comparison, 0), at);
  const std::optional<Amount> right = bounds(store_.arg(comparison, 1), at);
  if (!left || !right) {
    return Standing::Undecided;
  }
  if (gaps_ != nullptr) {
    gaps_->push_back(
        evaluated(store_, budget_, store_.make(Kind::Subtract, {left->least, right->least})));
  }
  const Kind kind = store_.kind(comparison);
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

// Nothing, if it divides by zero.
std::optional<Amount> Evaluator::bounds(Expr term, const Case& at) {
  if (!is_arithmetic(store_.kind(term))) {
    return lexicon_.amount(term, at);
  }
  const Args args = store_.args(term);
  const std::optional<Amount> first = bounds(args.front(), at);
  const std::optional<Amount> last = args.size() == 1 ? first : bounds(args.back(), at);
  if (!first || !last) {
    return std::nullopt;
  }
  const auto ends = [](Amount amount) {
    return amount.is_exact() ? std::vector{amount.least} : std::vector{amount.least, amount.most};
  };
  std::vector<Expr> corners;
  for (Expr left : ends(*first)) {
    for (Expr right : ends(*last)) {
      const Expr operands[] = {left, right};
      corners.push_back(
          evaluated(store_, budget_, store_.rebuild(term, Args(operands, args.size()))));
      if (store_.kind(corners.back()) != Kind::Numeral) {
        return std::nullopt;
      }
    }
  }
  const auto [least, most] =
      std::minmax_element(corners.begin(), corners.end(),
                          [&](Expr left, Expr right) { return exceeds(store_, right, left); });
  return Amount{*least, *most};
}

// Follows the first branch that decides the formula, or else all that agree with it.
void Evaluator::explain(Expr formula, Case& at, Ruling& ruling) {
  const Kind kind = store_.kind(formula);
  const Standing value = truth(formula, at);
  if (is_quantifier(kind)) {
    return explain_cases(formula, value, at, ruling);
  }
  if (!has_branches(kind)) {
    const WordRow* row = lexicon_.word(formula);
    const bool is_beside_the_point =
        row != nullptr && value == Standing::Failed && sorts_effects(row->word);
    if (!is_beside_the_point) {
      ruling.grounds.push_back({formula, at.values, value});
    }
    return;
  }
  for (std::size_t next = 0; next < branch_count(formula, at); ++next) {
    const Branch part = branch(formula, next, at);
    if (truth(part, at) == value) {
      explain(part.formula, at, ruling);
      if (value == decisive_for(kind)) {
        return;
      }
    }
  }
}

// A proof needs one witness, but a reader wants every effect and individual, and few options.
void Evaluator::explain_cases(Expr quantified, Standing value, Case& at, Ruling& ruling) {
  const Expr body = store_.arg(quantified, 0);
  const bool needs_all = value == opposite(decisive_for(store_.kind(quantified)));
  const bool is_of_options = theory_.domains.at(quantified) == Domain::Option;
  std::size_t found = 0;
  for (Expr thing : lexicon_.range(quantified, at)) {
    if (truth({body, thing}, at) != value) {
      continue;
    }
    Ruling part{.witnesses = needs_all ? std::vector<Expr>() : std::vector{thing}};
    at.values.push_back(thing);
    explain(body, at, part);
    at.values.pop_back();
    for (Expr witness : part.witnesses) {
      if ((needs_all || found == 0) &&
          std::count(ruling.witnesses.begin(), ruling.witnesses.end(), witness) == 0) {
        ruling.witnesses.push_back(witness);
      }
    }
    const bool is_itself = is_of_options && needs_all && thing == lexicon_.option(at);
    if (!is_itself && (++found <= kMostOptionsCited || !is_of_options)) {
      ruling.grounds.insert(ruling.grounds.end(), part.grounds.begin(), part.grounds.end());
    }
    const bool has_more_witnesses = needs_all && store_.contains(body, kQuantifierKinds);
    if (is_of_options && !has_more_witnesses && (!needs_all || found >= kMostOptionsCited)) {
      return;
    }
  }
}

}  // namespace gnomon::ethics
