// Eliminations from the facts, and introductions from them, that take one line each.
#include "search/fitch/facts.hpp"

namespace gnomon::fitch {

const std::vector<Conversion>& Facts::conversions(Expr formula) {
  const auto [entry, is_new] = conversions_.try_emplace(formula);
  if (is_new) {
    entry->second = conversions_of(store_, formula);
  }
  return entry->second;
}

void Facts::unfold(Node fact) {
  constexpr Work kPerFact = 8;
  budget_.spend(kPerFact);
  const Expr formula = derivation_[fact].formula;
  const World world = derivation_[fact].world;
  const Kind kind = store_.kind(formula);
  infer(world, falsum_, FitchRule::NotElim, {find(world, no(formula)), fact});
  if (kind == Kind::And) {
    for (Expr part : store_.args(formula)) {
      infer(world, part, FitchRule::AndElim, {fact});
    }
  } else if (kind == Kind::Not) {
    unfold_negation(fact);
  } else if (kind == Kind::Possibly) {
    // Taken last to first, so that ◇¬A gives ¬□A before it gives ¬□¬¬A.
    const std::vector<Conversion>& forms = conversions(formula);
    for (auto form = forms.rbegin(); form != forms.rend(); ++form) {
      infer(world, form->formula, form->rule, {fact});
    }
  } else if (is_modal(kind)) {
    apply_principles(fact);
  } else if (kind > Kind::And) {
    waiting_.push_back(fact);
  }
  if (kind == Kind::Forall) {
    unfold_universal(fact);
  }
  if (world < this->world()) {
    bring_in(fact);
  }
  compare(fact);
  rewrite_with(fact);
}

void Facts::unfold_negation(Node fact) {
  const Expr formula = derivation_[fact].formula;
  const World world = derivation_[fact].world;
  const Expr denied = store_.arg(formula, 0);
  const Kind kind = store_.kind(denied);
  infer(world, falsum_, FitchRule::NotElim, {fact, find(world, denied)});
  if (kind == Kind::Not) {
    infer(world, store_.arg(denied, 0), FitchRule::DoubleNegation, {fact});
  } else if (kind == Kind::Or || is_quantifier(kind) || kind == Kind::Possibly) {
    const Conversion inwards = conversions(formula).back();
    infer(world, inwards.formula, inwards.rule, {fact});
  }
  if (kind != Kind::Predicate) {
    waiting_.push_back(fact);
  }
}

void Facts::unfold_universal(Node fact) {
  const Expr formula = derivation_[fact].formula;
  budget_.spend(guide_.witnessed.size());
  // It has no counterexample, so the name of one is free to stand for anything.
  if (has_witness(guide_, names_, formula) && !names_.is_in_use(names_.first_name(formula))) {
    names_.open(formula);
  }
  for (Expr each : instances(formula)) {
    infer(derivation_[fact].world, each, FitchRule::AllElim, {fact});
  }
}

void Facts::detach_by(Node fact, FitchRule rule, Expr minor, Expr conclusion) {
  const World world = derivation_[fact].world;
  if (find(world, conclusion) == Node::None && derivation_.allows(rule)) {
    detached_.push_back(derive(world, conclusion, rule, {fact, assemble(world, minor)}));
  }
}

void Facts::detach(Node fact) {
  const Expr formula = derivation_[fact].formula;
  const Args parts = store_.args(formula);
  budget_.spend(2);
  switch (store_.kind(formula)) {
    case Kind::Not:
      return detach_by(fact, FitchRule::NotElim, parts[0], falsum_);
    case Kind::Implies:
      detach_by(fact, FitchRule::IfElim, parts[0], parts[1]);
      return detach_by(fact, FitchRule::ModusTollens, no(parts[1]), no(parts[0]));
    case Kind::Iff:
      detach_by(fact, FitchRule::IffElim, parts[0], parts[1]);
      return detach_by(fact, FitchRule::IffElim, parts[1], parts[0]);
    case Kind::Or:
      detach_by(fact, FitchRule::DisjunctiveSyllogism, no(parts[0]), parts[1]);
      return detach_by(fact, FitchRule::DisjunctiveSyllogism, no(parts[1]), parts[0]);
    default:
      return;
  }
}

Node Facts::assemble(World world, Expr formula, bool may_convert) {
  budget_.spend(2);
  if (const Node known = find(world, formula); known != Node::None) {
    return known;
  }
  const Literal literal = without_negations(store_, {formula});
  const Kind core = store_.kind(literal.atom);
  if (core == Kind::Predicate) {
    return Node::None;
  }
  const bool is_negation = store_.kind(formula) == Kind::Not;
  if (is_comparison(core) && (!is_negation || store_.arg(formula, 0) == literal.atom)) {
    return assemble_comparison(world, literal);
  }
  if (may_convert) {
    for (const Conversion& source : conversions(formula)) {
      const Node found =
          is_negation ? assemble(world, source.formula, false) : find(world, source.formula);
      if (const Node converted = derive(world, formula, source.rule, {found});
          converted != Node::None) {
        return converted;
      }
    }
  }
  return assemble_by_parts(world, formula);
}

Node Facts::assemble_by_parts(World world, Expr formula) {
  const Args parts = store_.args(formula);
  const auto from_any = [&](FitchRule rule, Args choices) {
    for (Expr choice : choices) {
      if (const Node known = find(world, choice); known != Node::None) {
        return derive(world, formula, rule, {known});
      }
    }
    for (Expr choice : choices) {
      if (const Node built = assemble(world, choice); built != Node::None) {
        return derive(world, formula, rule, {built});
      }
    }
    return Node::None;
  };
  switch (store_.kind(formula)) {
    case Kind::True:
      return derive(world, formula, FitchRule::TruthIntro, {});
    case Kind::And: {
      const Node left = assemble(world, parts[0]);
      return left == Node::None
                 ? left
                 : derive(world, formula, FitchRule::AndIntro, {left, assemble(world, parts[1])});
    }
    case Kind::Or:
      return from_any(FitchRule::OrIntro, parts);
    case Kind::Exists:
      return from_any(FitchRule::SomeIntro, instances(formula));
    default:
      return Node::None;
  }
}

}  // namespace gnomon::fitch
