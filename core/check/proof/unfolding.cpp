// Clausification and Skolemisation, by evaluating the premise in three-valued logic.
#include <algorithm>
#include <array>
#include <unordered_map>

#include "check/proof/rules.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

class Evaluation {
 public:
  explicit Evaluation(const Inference& inference) : inference_(inference), store_(inference.store) {
    for (const Binding& binding : inference.step.substitution) {
      if (is_quantifier(store_.kind(binding.variable))) {
        instances_.emplace(binding.variable, binding.term);
      }
    }
  }

  // Whether the assignment forces `formula` to have this truth value.
  bool forces(Expr formula, bool value) {
    if (inference_.assignment.value({formula, value}, Assignment::Side::Literal) == true) {
      return true;
    }
    if (const std::optional<Literal> basic = in_basic_terms(store_, {formula, value})) {
      return inference_.assignment.is_false(~*basic);
    }
    if (is_atom(store_.kind(formula)) || is_modal(store_.kind(formula))) {
      return false;
    }
    std::unordered_map<Expr, bool>& known = known_[value ? 1 : 0];
    if (const auto found = known.find(formula); found != known.end()) {
      return found->second;
    }
    const bool is_forced = by_meaning(formula, value);
    known.emplace(formula, is_forced);
    return is_forced;
  }

 private:
  bool by_meaning(Expr formula, bool value) {
    const Args args = store_.args(formula);
    const auto has_value = [&](Expr arg) { return forces(arg, value); };
    switch (const Kind kind = store_.kind(formula)) {
      case Kind::Not:
        return forces(args[0], !value);
      case Kind::And:
      case Kind::Or:
        return (kind == Kind::And) == value ? std::all_of(args.begin(), args.end(), has_value)
                                            : std::any_of(args.begin(), args.end(), has_value);
      case Kind::Implies:
        return value ? forces(args[0], false) || forces(args[1], true)
                     : forces(args[0], true) && forces(args[1], false);
      case Kind::Counterfactual:
        return !value && forces(args[0], true) && forces(args[1], false);
      case Kind::Iff:
        return (forces(args[0], true) && forces(args[1], value)) ||
               (forces(args[0], false) && forces(args[1], !value));
      case Kind::Forall:
      case Kind::Exists:
        return by_instance(formula, value);
      default:
        return false;
    }
  }

  // Any instance makes Exists true or Forall false. For the other value, only the witness will do.
  bool by_instance(Expr quantified, bool value) {
    const bool needs_witness = (store_.kind(quantified) == Kind::Forall) == value;
    const auto [first, last] = instances_.equal_range(quantified);
    return std::any_of(first, last, [&](const auto& instance) {
      return (!needs_witness || is_witness(instance.second, quantified)) &&
             forces(unfolded(quantified, instance.second), value);
    });
  }

  Expr unfolded(Expr quantified, Expr term) {
    const Expr body = instantiate(store_, quantified, term);
    require(store_.depth(body) <= kDeepestExpression, "an instance is nested too deeply");
    return body;
  }

  bool is_witness(Expr term, Expr quantified) const {
    if (store_.kind(term) != Kind::Witness || !inference_.witnesses.has(store_.head(term))) {
      return false;
    }
    const Witness declared = inference_.witnesses.instance(term);
    return declared.formula == quantified && declared.world == inference_.step.clause.world;
  }

  const Inference& inference_;
  Store& store_;
  std::unordered_multimap<Expr, Expr> instances_;
  std::array<std::unordered_map<Expr, bool>, 2> known_;
};

}  // namespace

void check_clausify(const Inference& inference) {
  const Clause& premise = inference.premises.front();
  require(inference.assignment.are_false(premise.tags, Assignment::Side::Tag),
          "a condition of the premise is lost");
  Evaluation evaluation(inference);
  for (const Literal& literal : premise.literals) {
    require(evaluation.forces(literal.atom, !literal.positive),
            "the clause does not follow from the formula");
  }
}

void check_definition(const Inference& inference) {
  const std::span<const Literal> literals = inference.step.clause.literals;
  require(!literals.empty(), "a definition defines nothing");
  inference.assignment.falsify(literals.subspan(1), {});
  require(Evaluation(inference).forces(literals.front().atom, literals.front().positive),
          "the clause does not follow from the meaning of its first formula");
}

}  // namespace gnomon
