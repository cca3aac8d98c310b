#include "ethics/theories/evaluator.hpp"

#include <algorithm>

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

Standing Evaluator::standing(const Theory& theory, std::size_t option, std::size_t clause) {
  const std::pair key(&theory.clauses[clause], option);
  if (const auto found = known_.find(key); found != known_.end()) {
    return found->second;
  }
  Case at{&theory, option};
  const Standing standing = truth(theory.clauses[clause].formula, at);
  return known_[key] = standing;
}

Standing Evaluator::standing(const Theory& theory, std::size_t option) {
  Standing all = Standing::Met;
  for (std::size_t clause = 0; clause < theory.clauses.size(); ++clause) {
    all = both(all, standing(theory, option, clause));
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

Standing Evaluator::truth_of_atom(Expr atom, Case& at) {
  if (lexicon_.compares_numbers(atom, at)) {
    return compare(atom, at);
  }
  const WordRow* row = lexicon_.word(atom);
  const std::optional<std::size_t> clause =
      row != nullptr ? std::nullopt : at.theory->clause_asked_by(store_, atom);
  if (!clause && (row == nullptr || row->word != Word::Permits)) {
    return lexicon_.truth(atom, at);
  }
  const auto option = lexicon_.position_of(lexicon_.thing(store_.args(atom).back(), at));
  if (!option) {
    return Standing::Undecided;
  }
  return clause ? standing(*at.theory, *option, *clause)
                : standing(lexicon_.theory_named(store_.arg(atom, 0)), *option);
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
  const bool is_of_options = theory_.extents.at(quantified).domain == Domain::Option;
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
