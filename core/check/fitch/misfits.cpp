// Why a line does not have the shape of its rule.
#include <algorithm>

#include "check/fitch/marker.hpp"
#include "evidence/fitch/formulas.hpp"

namespace gnomon {
namespace {

std::string noun_for(Kind kind) {
  switch (kind) {
    case Kind::And:
      return "a conjunction";
    case Kind::Or:
      return "a disjunction";
    case Kind::Implies:
      return "a conditional";
    case Kind::Iff:
      return "a biconditional";
    case Kind::Not:
      return "a negation";
    case Kind::Forall:
      return "a universal formula";
    case Kind::Exists:
      return "an existential formula";
    case Kind::Equal:
      return "an equation";
    case Kind::Counterfactual:
      return "a counterfactual";
    case Kind::True:
      return "⊤";
    case Kind::False:
      return "⊥";
    default:
      return is_modal(kind) ? "a formula about " + std::string(operator_of(kind).noun) : "an atom";
  }
}

}  // namespace

Fault Marker::wrong_main_operator() const {
  const FitchRuleRow row = book_.row(step_.rule);
  const Kind made = store_.kind(step_.conclusion);
  if (row.makes && made != *row.makes) {
    return rule_name() + " gives " + noun_for(*row.makes) + ", and this line is " + noun_for(made) +
           ".";
  }
  const auto is_taken = [&](Expr line) { return store_.kind(line) == row.takes; };
  if (!row.takes || std::any_of(step_.lines.begin(), step_.lines.end(), is_taken)) {
    return std::nullopt;
  }
  std::string fault = rule_name() + " needs " + noun_for(*row.takes) + ", and ";
  if (step_.lines.size() == 1) {
    fault += shown(step_.lines[0]) + " is " + noun_for(store_.kind(step_.lines[0])) + ".";
  } else {
    fault += "no cited line is one.";
  }
  const auto has_it_inside = [&](Expr line) { return store_.contains(line, kind_set(*row.takes)); };
  if (std::any_of(step_.lines.begin(), step_.lines.end(), has_it_inside)) {
    fault += " A rule applies to a whole line, and never to a part of one.";
  }
  return fault;
}

Fault Marker::common_slip() const {
  const FitchRule rule = step_.rule;
  const bool needs_falsum = rule == FitchRule::NotIntro || rule == FitchRule::IndirectProof;
  const bool repeats_last =
      rule == FitchRule::OrElim || rule == FitchRule::ExcludedMiddle || rule == FitchRule::SomeElim;
  for (const Subproof& subproof : step_.subproofs) {
    const Expr wanted = needs_falsum ? store_.make(Kind::False) : step_.conclusion;
    const bool needs_pair = needs_falsum && !book_.has_falsum;
    if (needs_pair && !contradict(store_, subproof.before_last.value_or(wanted), subproof.last)) {
      return "The last two lines of the subproof from " + shown(subproof.first) +
             " must be a formula and its negation. " + book_.name_of(FitchRule::Reiteration) +
             " repeats a line that you have.";
    }
    if ((needs_falsum || repeats_last) && !needs_pair && subproof.last != wanted) {
      return "The subproof from " + shown(subproof.first) + " ends in " + shown(subproof.last) +
             ", and not in " + shown(wanted) + ".";
    }
    if (rule == FitchRule::IfIntro || rule == FitchRule::NotIntro) {
      const Expr given = needs_falsum ? negated(store_, subproof.first)
                                      : store_.make(Kind::Implies, {subproof.first, subproof.last});
      return "That subproof gives " + shown(given) + ".";
    }
  }
  if (rule != FitchRule::IfElim && rule != FitchRule::ModusTollens) {
    return std::nullopt;
  }
  // Either line may be the conditional, so the longer is taken for it.
  const bool is_first = store_.size(step_.lines[0]) >= store_.size(step_.lines[1]);
  const Expr conditional = step_.lines[is_first ? 0 : 1];
  const Expr other = step_.lines[is_first ? 1 : 0];
  if (store_.kind(conditional) != Kind::Implies) {
    return std::nullopt;
  }
  const Args sides = store_.args(conditional);
  const Expr needed = rule == FitchRule::IfElim ? sides[0] : negated(store_, sides[1]);
  if (other == needed) {
    const Expr given = rule == FitchRule::IfElim ? sides[1] : negated(store_, sides[0]);
    return "Those lines give " + shown(given) + ".";
  }
  const std::string fallacy = other == sides[1]                    ? "This affirms the consequent. "
                              : other == negated(store_, sides[0]) ? "This denies the antecedent. "
                                                                   : "";
  return fallacy + "Beside " + shown(conditional) + " you need " + shown(needed) + ", and not " +
         shown(other) + ".";
}

std::string Marker::misfit() const {
  return common_slip().value_or("The line does not have the form of its rule: " + rule_name() +
                                " " + std::string(book_.row(step_.rule).form) + ".");
}

}  // namespace gnomon
