// Equations and order. A refutation knows one way to write a comparison, and a Fitch proof several.
#include <algorithm>

#include "logic/constants.hpp"
#include "search/fitch/facts.hpp"

namespace gnomon::fitch {
namespace {

Literal in_terms_of_less(Store& store, Literal literal) {
  return is_order(store.kind(literal.atom)) ? in_basic_terms(store, literal).value_or(literal)
                                            : literal;
}

Expr flipped(Store& store, Expr equation) {
  return store.make(Kind::Equal, {store.arg(equation, 1), store.arg(equation, 0)});
}

}  // namespace

// The most natural comes first.
std::vector<Expr> Facts::spellings(Literal literal) {
  const auto [atom, positive] = in_terms_of_less(store_, literal);
  const auto with_sign = [&, positive = positive](Expr formula) {
    return positive ? formula : no(formula);
  };
  if (store_.kind(atom) == Kind::Equal) {
    return {with_sign(atom), with_sign(flipped(store_, atom))};
  }
  if (store_.kind(atom) != Kind::Less) {
    return {with_sign(atom)};
  }
  const Expr left = store_.arg(atom, 0);
  const Expr right = store_.arg(atom, 1);
  const Expr greater = store_.make(Kind::Greater, {right, left});
  const Expr at_most = store_.make(Kind::LessEqual, {right, left});
  const Expr at_least = store_.make(Kind::GreaterEqual, {left, right});
  if (positive) {
    return {atom, greater, no(at_most), no(at_least)};
  }
  return {at_most, at_least, no(atom), no(greater)};
}

Expr Facts::formula_of(Literal literal) {
  return spellings(literal).front();
}

Node Facts::find_comparison(World world, Literal literal) {
  constexpr Work kPerLookUp = 12;
  budget_.spend(kPerLookUp);
  for (Expr spelling : spellings(literal)) {
    if (const Node known = find(world, spelling); known != Node::None) {
      return known;
    }
  }
  return Node::None;
}

bool Facts::knows_comparison(World world, Literal literal) {
  const auto plain =
      plain_value(store_, in_terms_of_less(store_, literal), problem_.logic.calculus);
  return plain.value_or(false) || find_comparison(world, literal) != Node::None;
}

Node Facts::by_theory(World world, Expr formula, std::vector<Node> parts) {
  std::vector<Node> cited;
  std::vector<Expr> formulas = {formula};
  while (!parts.empty()) {
    const Node part = parts.back();
    parts.pop_back();
    const FitchRule rule = derivation_[part].rule;
    if (is_theory(rule) || rule == FitchRule::EqualElim || rule == FitchRule::EqualIntro) {
      parts.insert(parts.end(), derivation_.parts(part).begin(), derivation_.parts(part).end());
    } else if (std::find(cited.begin(), cited.end(), part) == cited.end()) {
      cited.insert(cited.begin(), part);
      formulas.push_back(derivation_[part].formula);
    }
    budget_.spend(1);
  }
  const std::optional<FitchRule> rule = theory_rule_for(store_, formulas);
  return rule ? derivation_.add(formula, *rule, cited, headers_[world]) : Node::None;
}

Node Facts::assemble_comparison(World world, Literal literal) {
  const Expr formula = literal.positive ? literal.atom : no(literal.atom);
  const Args sides = store_.args(literal.atom);
  const bool is_equation = store_.kind(formula) == Kind::Equal;
  if (is_equation && sides[0] == sides[1]) {
    return derive(world, formula, FitchRule::EqualIntro, {});
  }
  if (!knows_comparison(world, literal)) {
    return Node::None;
  }
  const Node known = find_comparison(world, literal);
  const Node line =
      by_theory(world, formula, known == Node::None ? std::vector<Node>() : std::vector{known});
  if (line != Node::None || !is_equation) {
    return line;
  }
  const Expr trivial = store_.make(Kind::Equal, {sides[0], sides[0]});
  return derive(world, formula, FitchRule::EqualElim,
                {known, derive(world, trivial, FitchRule::EqualIntro, {})});
}

void Facts::compare(Node fact) {
  const Expr formula = derivation_[fact].formula;
  const World world = derivation_[fact].world;
  if (!is_comparison(store_.kind(formula)) || !knows_comparison(world, {formula, false})) {
    return;
  }
  const Node opposite = find_comparison(world, {formula, false});
  learn(by_theory(world, falsum_,
                  opposite == Node::None ? std::vector{fact} : std::vector{fact, opposite}));
}

void Facts::propagate_theory(World world) {
  for (const std::vector<Literal>& clause : guide_.theory_clauses) {
    std::vector<Literal> undenied;
    std::vector<Node> denials;
    for (const Literal& literal : clause) {
      if (const Node denial = find_comparison(world, ~literal); denial != Node::None) {
        denials.push_back(denial);
      } else if (!knows_comparison(world, ~literal)) {
        undenied.push_back(literal);
      }
    }
    if (undenied.empty()) {
      learn(by_theory(world, falsum_, denials));
    } else if (undenied.size() == 1 && names_.are_all_in_use(undenied[0].atom) &&
               find_comparison(world, undenied[0]) == Node::None) {
      learn(by_theory(world, formula_of(undenied[0]), denials));
    }
  }
}

void Facts::rewrite_with(Node fact) {
  const Expr formula = derivation_[fact].formula;
  const Kind kind = store_.kind(without_negations(store_, {formula}).atom);
  if (rewritten_atoms_.empty() || (!is_atom(kind) && !is_modal(kind))) {
    return;
  }
  budget_.spend(unfolded_ / 2);
  for (std::size_t position = 0; position < unfolded_; ++position) {
    const Node other = learned_[position].node;
    if (derivation_[other].world != derivation_[fact].world) {
      continue;
    }
    if (store_.kind(formula) == Kind::Equal) {
      rewrite(fact, other);
    }
    if (store_.kind(derivation_[other].formula) == Kind::Equal) {
      rewrite(other, fact);
    }
  }
}

void Facts::rewrite(Node equation, Node fact) {
  const World world = derivation_[fact].world;
  const Expr stated = derivation_[equation].formula;
  const Expr formula = derivation_[fact].formula;
  const bool is_denied = store_.kind(formula) == Kind::Not;
  const Expr atom = is_denied ? store_.arg(formula, 0) : formula;
  const auto conclude = [&](Expr result) {
    infer(world, is_denied ? no(result) : result, FitchRule::EqualElim, {equation, fact});
  };
  if (!is_atom(store_.kind(atom)) && !is_modal(store_.kind(atom))) {
    return;
  }
  budget_.spend(3 * rewritten_atoms_.size());
  for (Expr target : rewritten_atoms_) {
    if (store_.head(target) == store_.head(atom) && is_rewriting(store_, stated, atom, target)) {
      conclude(target);
    }
  }
  if (!is_comparison(store_.kind(atom))) {
    return;
  }
  // A refutation drops what is plainly false, such as 3 = 4, so the guide does not have it.
  for (const Expr way : {stated, flipped(store_, stated)}) {
    budget_.spend(8 * Work{store_.size(atom)});
    const Expr result = transform(store_, atom, [&](Expr part, std::uint32_t) {
      return part == store_.arg(way, 0) ? std::optional(store_.arg(way, 1)) : std::nullopt;
    });
    const Literal basic = in_terms_of_less(store_, {result, !is_denied});
    if (plain_value(store_, basic, problem_.logic.calculus) == false) {
      conclude(result);
    }
  }
}

}  // namespace gnomon::fitch
