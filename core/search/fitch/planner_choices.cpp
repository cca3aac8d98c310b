// Which moves there are, and which to take without foresight.
#include <algorithm>
#include <limits>

#include "search/fitch/planner.hpp"

namespace gnomon::fitch {
namespace {

// See Planner::ways().
constexpr int kAlready = -1;
constexpr int kNoWay = 0;

int ways_for_both(int one, int other) {
  if (one == kAlready || other == kAlready) {
    return std::max(one, other);
  }
  return std::min(one, other);
}

int ways_for_either(int one, int other) {
  return one == kAlready || other == kAlready ? kAlready : one + other;
}

Move lemma(Expr formula) {
  return {Move::Type::Lemma, formula};
}

}  // namespace

// About how many branches a tableau would open to give the formula this value, beside the facts.
int Planner::ways(Expr formula, bool value) {
  budget_.spend(3);
  if (facts_.find(formula) != Node::None) {
    return value ? kAlready : kNoWay;
  }
  if (facts_.find(negated(store_, formula)) != Node::None) {
    return value ? kNoWay : kAlready;
  }
  return ways_by_parts(formula, value);
}

int Planner::ways_by_parts(Expr formula, bool value) {
  const Args parts = store_.args(formula);
  const Kind kind = store_.kind(formula);
  switch (kind) {
    case Kind::True:
    case Kind::False:
      return (kind == Kind::True) == value ? kAlready : kNoWay;
    case Kind::Not:
      return ways(parts[0], !value);
    case Kind::And:
    case Kind::Or:
    case Kind::Implies: {
      const int left = ways(parts[0], kind == Kind::Implies ? !value : value);
      const int right = ways(parts[1], value);
      return (kind == Kind::And) == value ? ways_for_both(left, right)
                                          : ways_for_either(left, right);
    }
    case Kind::Iff:
      return ways_for_either(ways_for_both(ways(parts[0], true), ways(parts[1], value)),
                             ways_for_both(ways(parts[0], false), ways(parts[1], !value)));
    default:
      if (is_comparison(kind) && facts_.knows_comparison({formula, value})) {
        return kAlready;
      }
      return is_comparison(kind) && facts_.knows_comparison({formula, !value}) ? kNoWay : 1;
  }
}

bool Planner::may_enter(Expr modal) {
  if (!is_normal(store_.kind(modal)) || facts_.world() >= deepest) {
    return false;
  }
  const std::vector<Expr>& contexts = guide_.contexts;
  return store_.kind(modal) == Kind::Necessarily ||
         std::count(further_contexts_.begin(), further_contexts_.end(), modal) > 0 ||
         std::count(contexts.begin(), contexts.end(), names_.with_first_names(modal)) > 0;
}

bool Planner::is_worth_proving(Expr formula) {
  return facts_.find(formula) == Node::None && !is_pending(formula) &&
         names_.are_all_in_use(formula);
}

std::optional<Move> Planner::unopened_witness() {
  for (Node fact : facts_.open_facts()) {
    const Expr formula = derivation_[fact].formula;
    if (store_.kind(formula) == Kind::Exists && has_witness(guide_, names_, formula) &&
        std::count(witnessed_.begin(), witnessed_.end(), Task{formula, facts_.world()}) == 0) {
      return Move{Move::Type::Witness, formula};
    }
  }
  return std::nullopt;
}

// What to prove in order to use the negation of this formula. A derived rule, where it is allowed,
// has unfolded the negation already.
std::vector<Expr> Planner::lemmas_against(Expr denied) {
  const auto unless = [&](FitchRule rule, std::vector<Expr> lemmas) {
    return derivation_.allows(rule) ? std::vector<Expr>() : std::move(lemmas);
  };
  const auto no = [&](Expr formula) { return negated(store_, formula); };
  switch (store_.kind(denied)) {
    case Kind::And:
    case Kind::Implies:
    case Kind::Iff:
      return {denied};
    case Kind::Or:
      return unless(FitchRule::DeMorgan, mapped(store_.args(denied), no));
    case Kind::Exists:
      return unless(FitchRule::QuantifierConversion, mapped(facts_.instances(denied), no));
    case Kind::Forall:
      return unless(FitchRule::QuantifierConversion, {denied});
    case Kind::Not:
      return unless(FitchRule::DoubleNegation, {denied});
    case Kind::Possibly:
      return unless(FitchRule::ModalConversion, {denied});
    default:
      return {};
  }
}

// The move that takes apart a fact whose parts do not yet show it to be true.
std::optional<Move> Planner::split_of(Expr fact, bool only_cases) {
  const Args parts = store_.args(fact);
  std::vector<Expr> lemmas;
  if (store_.kind(fact) == Kind::Or) {
    // Without ⊥, two cases that fail are best taken as a reductio and a syllogism.
    const bool prefers_cases = only_cases || derivation_.book().has_falsum ||
                               !derivation_.allows(FitchRule::DisjunctiveSyllogism);
    if (prefers_cases && derivation_.allows(FitchRule::OrElim)) {
      return Move{Move::Type::Cases, fact};
    }
    if (!only_cases) {
      lemmas = {negated(store_, parts[0]), negated(store_, parts[1])};
    }
  } else if (store_.kind(fact) == Kind::Implies) {
    lemmas = {parts[0]};
  } else if (store_.kind(fact) == Kind::Iff) {
    for (const auto& [one, other] :
         {std::pair(parts[0], parts[1]), std::pair(parts[1], parts[0])}) {
      if (ways(one, false) != kAlready && ways(other, true) != kAlready) {
        lemmas.push_back(ways(other, true) == kNoWay ? negated(store_, one) : one);
        lemmas.push_back(one);
      }
    }
  } else if (store_.kind(fact) == Kind::Not) {
    lemmas = lemmas_against(parts[0]);
  }
  for (Expr formula : lemmas) {
    if (is_worth_proving(formula)) {
      return lemma(formula);
    }
  }
  return std::nullopt;
}

std::optional<Move> Planner::narrowest_split(bool only_cases) {
  std::optional<Move> best;
  int fewest = std::numeric_limits<int>::max();
  for (Node fact : facts_.open_facts()) {
    const Expr formula = derivation_[fact].formula;
    const bool is_negation = store_.kind(formula) == Kind::Not;
    if (only_cases && store_.kind(formula) != Kind::Or) {
      continue;
    }
    const int count =
        is_negation ? ways_by_parts(store_.arg(formula, 0), false) : ways_by_parts(formula, true);
    if (count == kAlready || count >= fewest) {
      continue;
    }
    if (const std::optional<Move> move = split_of(formula, only_cases)) {
      best = move;
      fewest = count;
    }
  }
  return best;
}

// What the refutation needed to have decided, and no fact decides.
std::vector<Move> Planner::cuts() {
  std::vector<Move> moves;
  const auto offer = [&](Expr undecided, Expr formula) {
    if (is_worth_proving(formula) && ways(undecided, true) > kNoWay) {
      moves.push_back(lemma(formula));
    }
  };
  for (const auto& [rule, form] : guide_.principles) {
    const auto is_false = [&](Expr premise) { return ways(premise, true) == kNoWay; };
    if (std::none_of(form.premises.begin(), form.premises.end(), is_false)) {
      for (Expr premise : form.premises) {
        offer(premise, premise);
      }
    }
  }
  for (const std::vector<Literal>& clause : guide_.theory_clauses) {
    const auto is_true = [&](Literal literal) { return facts_.knows_comparison(literal); };
    if (std::none_of(clause.begin(), clause.end(), is_true)) {
      for (Literal literal : clause) {
        offer(literal.atom, negated(store_, literal.atom));
      }
    }
  }
  const Expr header = derivation_[facts_.header()].formula;
  for (Expr atom : guide_.cuts) {
    // All the worlds of a cluster agree on what is necessary, so that is settled outside.
    const bool is_same_box =
        store_.kind(atom) == Kind::Necessarily && store_.head(atom) == store_.head(header);
    const FrameConditions frame = is_same_box ? frame_of(store_, atom, logic_) : FrameConditions();
    if (!frame.is_euclidean || !frame.is_transitive) {
      offer(atom, negated(store_, atom));
    }
  }
  // Either way, its name comes into use.
  for (Expr quantified : guide_.witnessed) {
    if (!names_.is_in_use(names_.first_name(quantified))) {
      offer(quantified,
            store_.kind(quantified) == Kind::Forall ? quantified : negated(store_, quantified));
    }
  }
  return moves;
}

void Planner::add_reductions(Expr goal, std::vector<Move>& moves) {
  const auto offer = [&](Expr source, FitchRule rule) {
    if (derivation_.allows(rule) && !is_pending(source)) {
      moves.push_back({Move::Type::Reduce, source, rule});
    }
  };
  if (store_.kind(goal) == Kind::Or) {
    offer(store_.arg(goal, 0), FitchRule::OrIntro);
    offer(store_.arg(goal, 1), FitchRule::OrIntro);
  } else if (store_.kind(goal) == Kind::Exists) {
    for (Expr instance : facts_.instances(goal)) {
      offer(instance, FitchRule::SomeIntro);
    }
  }
  for (const Conversion& conversion : conversions_of(store_, goal)) {
    offer(conversion.formula, conversion.rule);
  }
}

// Each lemma would let an elimination apply to the fact.
void Planner::add_lemmas_for(Expr fact, std::vector<Move>& moves) {
  const Args parts = store_.args(fact);
  const auto no = [&](Expr formula) { return negated(store_, formula); };
  const auto offer = [&](Expr minor, Expr conclusion, FitchRule rule) {
    if (derivation_.allows(rule) && facts_.find(conclusion) == Node::None &&
        is_worth_proving(minor) && (conclusion == falsum_ || ways(minor, true) != kNoWay) &&
        std::count(moves.begin(), moves.end(), lemma(minor)) == 0) {
      moves.push_back(lemma(minor));
    }
  };
  switch (store_.kind(fact)) {
    case Kind::Implies:
      offer(parts[0], parts[1], FitchRule::IfElim);
      return offer(no(parts[1]), no(parts[0]), FitchRule::ModusTollens);
    case Kind::Iff:
      offer(parts[0], parts[1], FitchRule::IffElim);
      offer(parts[1], parts[0], FitchRule::IffElim);
      offer(no(parts[0]), parts[0], FitchRule::NotIntro);
      return offer(no(parts[1]), parts[1], FitchRule::NotIntro);
    case Kind::Or:
      offer(no(parts[0]), parts[1], FitchRule::DisjunctiveSyllogism);
      return offer(no(parts[1]), parts[0], FitchRule::DisjunctiveSyllogism);
    case Kind::Not:
      if (store_.kind(parts[0]) > Kind::Not &&
          (!is_normal(store_.kind(parts[0])) || may_enter(parts[0]))) {
        offer(parts[0], falsum_, FitchRule::NotElim);
      }
      return;
    default:
      return;
  }
}

// Of two moves that give proofs of one length, the earlier is taken.
std::vector<Move> Planner::moves_for(Expr goal) {
  std::vector<Move> moves;
  const Kind kind = store_.kind(goal);
  const bool has_sure_introduction = kind == Kind::Not || kind == Kind::And ||
                                     kind == Kind::Implies || kind == Kind::Iff ||
                                     kind == Kind::Forall;
  if (has_sure_introduction || may_enter(goal)) {
    moves.push_back({Move::Type::Introduce});
  }
  if (const std::optional<Move> witness = unopened_witness()) {
    moves.push_back(*witness);
  }
  add_reductions(goal, moves);
  std::vector<Expr> undecided;
  for (Node fact : facts_.open_facts()) {
    const Expr formula = derivation_[fact].formula;
    if (store_.kind(formula) == Kind::Or && derivation_.allows(FitchRule::OrElim) &&
        ways_by_parts(formula, true) != kAlready) {
      moves.push_back({Move::Type::Cases, formula});
    } else if (store_.kind(formula) == Kind::Implies && ways_by_parts(formula, true) != kAlready) {
      undecided.push_back(store_.arg(formula, 0));
    }
    add_lemmas_for(formula, moves);
  }
  const std::vector<Move> last_resorts = cuts();
  moves.insert(moves.end(), last_resorts.begin(), last_resorts.end());
  if (goal == falsum_) {
    if (const std::optional<Move> split = narrowest_split(false);
        split && std::count(moves.begin(), moves.end(), *split) == 0) {
      moves.push_back(*split);
    }
    return moves;
  }
  if (!has_sure_introduction) {
    moves.push_back({Move::Type::Indirect});
  }
  if (kind == Kind::Or) {
    undecided.push_back(without_negations(store_, {store_.arg(goal, 0)}).atom);
  }
  for (Expr formula : undecided) {
    if (derivation_.allows(FitchRule::ExcludedMiddle) && ways(formula, true) > kNoWay) {
      moves.push_back({Move::Type::ExcludedMiddle, formula});
    }
  }
  return moves;
}

}  // namespace gnomon::fitch
