// How each move is carried out. A supposition that turns out to play no part is dropped.
#include <algorithm>
#include <array>

#include "search/fitch/planner.hpp"

namespace gnomon::fitch {

bool Planner::is_falsum(Node node) const {
  return node != Node::None && derivation_[node].formula == falsum_;
}

Planner::Supposed Planner::suppose(Expr formula, Expr goal, int foresight) {
  const Facts::Scope scope(facts_);
  const Node supposition = facts_.suppose(formula);
  return {supposition, prove(goal, foresight)};
}

// Also if it failed, since the move then gives the same.
bool Planner::does_without(const Supposed& supposed) const {
  return supposed.result == Node::None ||
         derivation_.is_free_of(supposed.result, supposed.supposition);
}

Node Planner::subproof(const Supposed& supposed, Expr goal) {
  return derivation_.subproof(supposed.supposition, or_explosion(supposed.result, goal));
}

Node Planner::make(const Move& move, Expr goal, int foresight) {
  switch (move.type) {
    case Move::Type::Introduce:
      return introduce(goal, foresight);
    case Move::Type::Reduce: {
      const Node source = prove(move.formula, foresight);
      return is_falsum(source) ? source : facts_.derive(goal, move.rule, {source});
    }
    case Move::Type::Witness:
      return by_witness(move.formula, goal, foresight);
    case Move::Type::Cases:
      return by_cases(move.formula, store_.args(move.formula), goal, foresight);
    case Move::Type::Lemma:
      return after_lemma(move.formula, goal, foresight);
    case Move::Type::Indirect:
      return by_contradiction(negated(store_, goal), goal, FitchRule::IndirectProof, foresight);
    default:
      return by_cases(std::nullopt, std::array{move.formula, negated(store_, move.formula)}, goal,
                      foresight);
  }
}

Node Planner::introduce(Expr goal, int foresight) {
  const Args parts = store_.args(goal);
  switch (store_.kind(goal)) {
    case Kind::Not:
      return by_contradiction(parts[0], goal, FitchRule::NotIntro, foresight);
    case Kind::Implies: {
      const Supposed supposed = suppose(parts[0], parts[1], foresight);
      return is_falsum(supposed.result) && does_without(supposed)
                 ? supposed.result
                 : facts_.derive(goal, FitchRule::IfIntro, {subproof(supposed, parts[1])});
    }
    case Kind::And:
    case Kind::Iff:
      return introduce_pair(goal, foresight);
    case Kind::Forall:
      return introduce_universal(goal, foresight);
    default:
      return introduce_strictly(goal, foresight);
  }
}

Node Planner::introduce_pair(Expr goal, int foresight) {
  const Facts::Scope scope(facts_);
  const bool is_conjunction = store_.kind(goal) == Kind::And;
  std::array<Node, 2> halves{};
  for (std::size_t side = 0; side < halves.size(); ++side) {
    const Expr own = store_.arg(goal, side);
    const Expr other = store_.arg(goal, 1 - side);
    const Supposed half =
        is_conjunction ? Supposed{.result = prove(own, foresight)} : suppose(own, other, foresight);
    if (half.result == Node::None ||
        (is_falsum(half.result) && (is_conjunction || does_without(half)))) {
      return half.result;
    }
    halves[side] = is_conjunction ? half.result : subproof(half, other);
    facts_.learn(is_conjunction ? half.result : Node::None);
  }
  return facts_.derive(goal, is_conjunction ? FitchRule::AndIntro : FitchRule::IffIntro,
                       {halves[0], halves[1]});
}

Node Planner::introduce_universal(Expr goal, int foresight) {
  const Facts::Scope scope(facts_);
  const Node instance = prove(facts_.instance(goal, names_.open(goal)), foresight);
  return is_falsum(instance) ? instance : facts_.derive(goal, FitchRule::AllIntro, {instance});
}

Node Planner::introduce_strictly(Expr goal, int foresight) {
  const Expr content = content_of(store_, goal);
  Node box = Node::None;
  {
    const Facts::Scope scope(facts_);
    const Node header = facts_.enter(goal);
    box = subproof({header, prove(content, foresight)}, content);
  }
  const bool denies_existence =
      store_.kind(content) == Kind::Not && store_.kind(store_.arg(content, 0)) == Kind::Exists;
  const Expr universal =
      denies_existence ? conversions_of(store_, content).back().formula : content;
  if (box == Node::None && store_.kind(universal) == Kind::Forall &&
      !names_.is_in_use(names_.first_name(universal))) {
    return by_barcan(goal, universal, foresight);
  }
  return facts_.derive(goal, *strict_rule(Strictness::Closes, store_.kind(goal)), {box});
}

// From □F(a) to □∀x F(x), or to □¬∃x ¬F(x). The name is then at hand outside, where a case split
// may need it.
Node Planner::by_barcan(Expr goal, Expr universal, int foresight) {
  const Expr content = content_of(store_, goal);
  const Kind kind = store_.kind(goal);
  Node box = Node::None;
  {
    const Facts::Scope scope(facts_);
    const Expr instance = facts_.instance(universal, names_.open(universal));
    further_contexts_.push_back(with_content(store_, goal, instance));
    const Node lemma = or_explosion(prove(further_contexts_.back(), foresight),
                                    with_content(store_, goal, instance));
    further_contexts_.pop_back();
    const Node header = facts_.enter(goal);
    const Node inside =
        facts_.derive(instance, *strict_rule(Strictness::BringsContent, kind), {lemma});
    Node last = facts_.derive(universal, FitchRule::AllIntro, {inside});
    if (content != universal) {
      last = facts_.derive(content, FitchRule::QuantifierConversion, {last});
    }
    box = derivation_.subproof(header, last);
  }
  return facts_.derive(goal, *strict_rule(Strictness::Closes, kind), {box});
}

Node Planner::by_contradiction(Expr supposed_formula, Expr goal, FitchRule rule, int foresight) {
  const Supposed supposed = suppose(supposed_formula, falsum_, foresight);
  if (does_without(supposed)) {
    return supposed.result;
  }
  // The last line may only have set the supposition against what gives the goal outright.
  const FitchRule last_rule = derivation_[supposed.result].rule;
  const std::span<const Node> cited = derivation_.parts(supposed.result);
  std::vector<Node> others(cited.begin(), cited.end());
  std::erase(others, supposed.supposition);
  const auto is_outside = [&](Node node) {
    return derivation_.is_free_of(node, supposed.supposition);
  };
  if (std::all_of(others.begin(), others.end(), is_outside)) {
    if (last_rule == FitchRule::NotElim && derivation_[others[0]].formula == goal) {
      return others[0];
    }
    if (is_theory(last_rule)) {
      return facts_.by_theory(facts_.world(), goal, others);
    }
  }
  return facts_.derive(goal, rule, {subproof(supposed, falsum_)});
}

Node Planner::by_witness(Expr existential, Expr goal, int foresight) {
  Supposed supposed;
  {
    const Facts::Scope scope(facts_);
    witnessed_.push_back({existential, facts_.world()});
    supposed = suppose(facts_.instance(existential, names_.open(existential)), goal, foresight);
    witnessed_.pop_back();
  }
  if (does_without(supposed)) {
    return supposed.result;
  }
  const Outlet outlet =
      is_falsum(supposed.result) ? outlet_of_witness(supposed, existential, goal) : Outlet{goal};
  const Node box = subproof(supposed, outlet.formula);
  return through(
      outlet, facts_.derive(outlet.formula, FitchRule::SomeElim, {facts_.find(existential), box}));
}

Node Planner::by_cases(std::optional<Expr> disjunction, Args cases, Expr goal, int foresight) {
  const Supposed first = suppose(cases[0], goal, foresight);
  if (does_without(first)) {
    return first.result;
  }
  const Supposed second = suppose(cases[1], goal, foresight);
  if (does_without(second)) {
    return second.result;
  }
  const bool is_absurd = is_falsum(first.result) && is_falsum(second.result);
  const Outlet outlet = is_absurd ? outlet_beside(disjunction, goal) : Outlet{goal};
  const Expr reached = outlet.formula;
  std::array boxes = {subproof(first, reached), subproof(second, reached)};
  if (!disjunction) {
    return facts_.derive(reached, FitchRule::ExcludedMiddle, {boxes[0], boxes[1]});
  }
  for (std::size_t side = 0; side < boxes.size() && derivation_.book().has_dilemma(); ++side) {
    const Expr conditional = store_.make(Kind::Implies, {cases[side], reached});
    boxes[side] = facts_.derive(conditional, FitchRule::IfIntro, {boxes[side]});
  }
  return through(outlet, facts_.derive(reached, FitchRule::OrElim,
                                       {facts_.find(*disjunction), boxes[0], boxes[1]}));
}

Node Planner::after_lemma(Expr lemma, Expr goal, int foresight) {
  const Node proved = prove(lemma, foresight);
  if (proved == Node::None || is_falsum(proved)) {
    return proved;
  }
  const Facts::Scope scope(facts_);
  facts_.learn(proved);
  return prove(goal, foresight);
}

}  // namespace gnomon::fitch
