#include "logic/counterfactual.hpp"

#include <algorithm>
#include <string>
#include <unordered_set>
#include <utility>

#include "logic/axioms.hpp"
#include "logic/modalities.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

bool leads_to_counterfactual(const Store& store, Expr goal, bool is_in_box) {
  if (!store.contains(goal, kind_set(Kind::Counterfactual))) {
    return false;
  }
  const Kind kind = store.kind(goal);
  const Args args = store.args(goal);
  if (kind == Kind::And) {
    return std::any_of(args.begin(), args.end(),
                       [&](Expr part) { return leads_to_counterfactual(store, part, is_in_box); });
  }
  if (is_normal(kind) || kind == Kind::Forall || (kind == Kind::Implies && !is_in_box)) {
    return leads_to_counterfactual(store, args.back(), is_in_box || is_normal(kind));
  }
  return kind == Kind::Counterfactual;
}

// Attitudes that are joined by "and" outside a context `depth` boxes deep are separate
// assumptions inside it.
std::vector<Expr> separated(Store& store, Expr formula, std::size_t depth) {
  const Kind kind = store.kind(formula);
  if (depth == 0 || !store.contains(formula, kModalKinds)) {
    return {formula};
  }
  std::vector<Expr> parts;
  if (kind == Kind::And) {
    for (const Expr conjunct : store.args(formula)) {
      const std::vector<Expr> inner = separated(store, conjunct, depth);
      parts.insert(parts.end(), inner.begin(), inner.end());
    }
  } else if (is_normal(kind) || kind == Kind::Forall || kind == Kind::Implies) {
    const std::size_t inner_depth = is_normal(kind) ? depth - 1 : depth;
    for (const Expr inner : separated(store, store.args(formula).back(), inner_depth)) {
      parts.push_back(with_content(store, formula, inner));
    }
  } else {
    parts.push_back(formula);
  }
  return parts;
}

class ClaimCollector {
 public:
  explicit ClaimCollector(const Problem& problem)
      : problem_(problem),
        store_(*problem.store),
        sorts_(std::make_shared<Sorts>(*problem.sorts)),
        assumed_(stated_assumptions(problem)),
        stated_(assumed_.size()) {
    for (Expr part : all_parts(store_, formulas_of(problem))) {
      if (is_named(store_.kind(part))) {
        names_.insert(store_.name(part));
      }
    }
  }

  std::vector<Claim> collect() {
    take_apart(problem_.goal);
    for (Claim& claim : claims_) {
      claim.sorts = sorts_;
    }
    return std::move(claims_);
  }

 private:
  void take_apart(Expr goal) {
    const Kind kind = store_.kind(goal);
    const Args args = store_.args(goal);
    if (!leads_to_counterfactual(store_, goal, !boxes_.empty())) {
      claims_.push_back({boxed(goal), assumed_, boxed(goal), std::nullopt});
    } else if (kind == Kind::Counterfactual) {
      claims_.push_back({boxed(goal), premises(), boxed(store_.make(Kind::Implies, args)),
                         boxed(store_.make(Kind::Not, {args[0]}))});
    } else if (kind == Kind::And) {
      take_conjunction_apart(args);
    } else if (kind == Kind::Forall) {
      take_apart(instantiate(store_, goal, new_constant(goal)));
    } else if (kind == Kind::Implies) {
      const std::size_t position = assumed_.size() - stated_ + 1;
      assumed_.push_back({"hypothesis " + std::to_string(position), args[0], problem_.goal_span});
      take_apart(args[1]);
      assumed_.pop_back();
    } else {
      boxes_.push_back(goal);
      take_apart(args.back());
      boxes_.pop_back();
    }
  }

  // The ordinary conjuncts make one claim.
  void take_conjunction_apart(Args conjuncts) {
    std::vector<Expr> ordinary;
    for (const Expr conjunct : conjuncts) {
      if (leads_to_counterfactual(store_, conjunct, !boxes_.empty())) {
        take_apart(conjunct);
      } else {
        ordinary.push_back(conjunct);
      }
    }
    if (!ordinary.empty()) {
      take_apart(store_.join(Kind::And, ordinary));
    }
  }

  Expr boxed(Expr formula) {
    for (auto box = boxes_.rbegin(); box != boxes_.rend(); ++box) {
      formula = with_content(store_, *box, formula);
    }
    return formula;
  }

  std::vector<Assumption> premises() {
    std::vector<Assumption> premises;
    for (const Assumption& assumption : assumed_) {
      const std::vector<Expr> parts = separated(store_, assumption.formula, boxes_.size());
      for (std::size_t place = 0; place < parts.size(); ++place) {
        Assumption& premise = premises.emplace_back(assumption);
        premise.formula = parts[place];
        premise.label += parts.size() == 1 ? "" : "." + std::to_string(place + 1);
      }
    }
    return premises;
  }

  Expr new_constant(Expr quantified) {
    const std::string_view variable = store_.bound_name(quantified);
    std::string name(variable.substr(variable.starts_with('?') ? 1 : 0));
    while (!names_.insert(name).second) {
      name += '\'';
    }
    const Expr constant = store_.named(Kind::Function, name);
    sorts_->symbols[store_.head(constant)] = {.result = store_.sort(quantified)};
    return constant;
  }

  const Problem& problem_;
  Store& store_;
  std::shared_ptr<Sorts> sorts_;
  std::unordered_set<std::string> names_;
  // Where the walk stands: what is assumed there, and the boxes around it from the outermost.
  std::vector<Assumption> assumed_;
  const std::size_t stated_;
  std::vector<Expr> boxes_;
  std::vector<Claim> claims_;
};

}  // namespace

bool has_counterfactual_goal(const Problem& problem) {
  return problem.answer_variables.empty() && !problem.causation && !problem.dilemma &&
         leads_to_counterfactual(*problem.store, problem.goal, false);
}

std::vector<Claim> claims_of(const Problem& problem) {
  return ClaimCollector(problem).collect();
}

Problem problem_of(const Problem& whole, const Claim& claim, Inquiry inquiry,
                   const Premises& chosen) {
  const Expr goal = inquiry == Inquiry::Denial && claim.denial ? *claim.denial : claim.conditional;
  const auto premise_at = [&](std::size_t position) { return claim.premises[position]; };
  Problem problem = question_in(whole, mapped(chosen, premise_at), goal);
  problem.sorts = claim.sorts;
  return problem;
}

Premises other_premises(const Claim& claim, const Premises& some) {
  Premises others;
  for (std::size_t position = 0; position < claim.premises.size(); ++position) {
    if (!std::binary_search(some.begin(), some.end(), position)) {
      others.push_back(position);
    }
  }
  return others;
}

}  // namespace gnomon
