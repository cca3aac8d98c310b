// The principles, and what passes into a strict subproof.
#include <algorithm>

#include "logic/constants.hpp"
#include "search/fitch/facts.hpp"

namespace gnomon::fitch {

void Facts::start_world() {
  for (std::size_t row = 0; row < principles().size(); ++row) {
    const Principle& principle = principles()[row];
    if (principle.subject != Kind::Necessarily || !is_in_force(principle, problem_.logic)) {
      continue;
    }
    const Expr statement = principle.state(store_, store_.make(Kind::Necessarily, {falsum_}));
    if (store_.kind(statement) != Kind::Implies) {
      infer(world(), statement, rule_of_principle(row), {});
    }
  }
}

void Facts::apply_principles(Node fact) {
  const Expr formula = derivation_[fact].formula;
  for (std::size_t row = 0; row < principles().size(); ++row) {
    const Principle& principle = principles()[row];
    if (principle.subject != store_.kind(formula) || principle.only_as_it_occurs ||
        !is_in_force(principle, problem_.logic)) {
      continue;
    }
    const Expr statement = principle.state(store_, formula);
    if (store_.kind(statement) == Kind::Implies) {
      // The content of a closed operator is in pairs already.
      const Expr given = store_.arg(statement, 1);
      const bool is_paired = operator_of(principle.subject).closed;
      infer(derivation_[fact].world, is_paired ? given : in_pairs(store_, given),
            rule_of_principle(row), {fact});
    }
  }
}

void Facts::apply_guide_principles(World world) {
  for (const auto& [rule, form] : guide_.principles) {
    budget_.spend(2);
    if (find(world, form.conclusion) != Node::None || !names_.are_all_in_use(form.conclusion) ||
        (rule == FitchRule::DeSe && world > 0)) {
      continue;
    }
    const auto parts = mapped(form.premises, [&](Expr premise) { return find(world, premise); });
    learn(derivation_.add(form.conclusion, rule, parts, headers_[world]));
  }
}

void Facts::bring_in(Node fact) {
  const World outer = derivation_[fact].world;
  const Expr header = derivation_[headers_[outer + 1]].formula;
  const Operator& fed = operator_of(store_.kind(header));
  const Expr formula = derivation_[fact].formula;
  const bool is_denied = store_.kind(formula) == Kind::Not;
  Expr subject = is_denied ? store_.arg(formula, 0) : formula;
  const Kind kind = store_.kind(subject);
  if ((fed.fed_by & kind_set(kind)) == 0) {
    return;
  }
  const FrameConditions frame = frame_of(kind, problem_.logic);
  if (is_denied) {
    if (frame.is_euclidean) {
      infer(outer + 1, formula, FitchRule::Euclidean, {fact});
    }
    return;
  }

  const Operator& feeder = operator_of(kind);
  std::vector<Node> parts = {fact};
  const auto make_same = [&](std::size_t place, Expr wanted) {
    std::vector<Expr> args(store_.args(subject).begin(), store_.args(subject).end());
    if (args[place] != wanted) {
      const Node equation =
          find_comparison(outer, {store_.make(Kind::Equal, {args[place], wanted})});
      args[place] = wanted;
      subject = store_.rebuild(subject, args);
      parts[0] = derive(outer, subject, FitchRule::EqualElim, {equation, parts[0]});
    }
  };
  if (feeder.agents > 0) {
    make_same(0, store_.arg(header, 0));
  }
  if (feeder.timed) {
    const Expr then = store_.arg(subject, feeder.agents);
    const Expr now = store_.arg(header, fed.agents);
    const std::optional<int> order = compare_constants(store_, then, now, problem_.logic.calculus);
    if (!feeder.persists ||
        (!order && knows_comparison(outer, {store_.make(Kind::Equal, {then, now})}))) {
      make_same(feeder.agents, now);
    } else if (!order) {
      const Node before = assemble(outer, store_.make(Kind::Less, {then, now}));
      parts.push_back(before != Node::None
                          ? before
                          : assemble(outer, store_.make(Kind::LessEqual, {then, now})));
    } else if (*order > 0) {
      return;
    }
  }
  const Node inner = headers_[outer + 1];
  learn(derivation_.add(content_of(store_, subject), *strict_rule(Strictness::BringsContent, kind),
                        parts, inner));
  if (frame.is_transitive) {
    learn(derivation_.add(subject, *strict_rule(Strictness::BringsWhole, kind), parts, inner));
  }
}

}  // namespace gnomon::fitch
