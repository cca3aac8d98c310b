// Replays a proof: the witnesses' declarations, then each step in turn.
#include <algorithm>
#include <unordered_set>

#include "check/proof/rules.hpp"
#include "check/proof/theory.hpp"
#include "logic/modalities.hpp"
#include "logic/over_worlds.hpp"
#include "logic/principles.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

class ProofChecker {
 public:
  ProofChecker(const Problem& problem, const Proof& proof)
      : problem_(problem),
        proof_(proof),
        store_(*problem.store),
        witnesses_(store_),
        assignment_(store_, problem.logic.calculus) {}

  void check() {
    require(store_.is_ground(problem_.goal), "the goal has a free variable");
    require((kinds_of(problem_) & kind_set(Kind::Witness)) == 0, "the problem names a witness");
    for (const Witness& witness : proof_.witnesses) {
      declare(witness);
    }
    for (StepId id = 0; id < proof_.steps.size(); ++id) {
      try {
        check_step(id);
      } catch (const Rejected& fault) {
        throw Rejected("step " + std::to_string(id + 1) + ": " + fault.what());
      }
    }
    require(!proof_.steps.empty(), "the proof has no steps");
    const Clause& last = proof_.steps.back().clause;
    require(last.literals.empty() && !witnesses_.is_context(last.world),
            "the proof does not end in a contradiction");
    check_sorts(problem_, proof_);
  }

 private:
  void declare(const Witness& witness) {
    require(
        store_.kind(witness.term) == Kind::Witness && !witnesses_.has(store_.head(witness.term)),
        "a witness is not a new symbol");
    const std::vector<Expr> variables =
        free_variables(store_, {witness.term, witness.world, witness.formula});
    const Args parameters = store_.args(witness.term);
    require(std::equal(variables.begin(), variables.end(), parameters.begin(), parameters.end()),
            "a witness does not depend on just its own variables");
    check_world(witness.world);
    check_formula(witness.formula);
    require_declared(witness.world);
    require_declared(witness.formula);
    const Kind kind = store_.kind(witness.formula);
    if (!is_quantifier(kind)) {
      require(is_normal(kind), "only a quantifier or a closed operator has a witness");
      require(!problem_.justification || problem_.justification->context == kind,
              "the justification allows no such context");
    }
    witnesses_.add(witness);
  }

  // Keeps the declarations free of cycles.
  void require_declared(Expr expr) {
    if (!store_.contains(expr, kind_set(Kind::Witness)) || !fully_declared_.insert(expr).second) {
      return;
    }
    require(store_.kind(expr) != Kind::Witness || witnesses_.has(store_.head(expr)),
            "a witness is used before it is declared");
    for (Expr arg : store_.args(expr)) {
      require_declared(arg);
    }
  }

  void check_world(Expr world) const {
    const Kind kind = store_.kind(world);
    require(kind == Kind::ActualWorld || kind == Kind::Variable || witnesses_.is_context(world),
            "a term is used as a world");
    require(store_.loose_limit(world) == 0, "a world mentions a bound variable");
  }

  void check_formula(Expr formula) const {
    require(!is_term(store_.kind(formula)), "a term is used as a formula");
    require(store_.loose_limit(formula) == 0, "a bound variable has no quantifier");
    require(!store_.contains(formula, kind_set(Kind::Shadow)), "a shadow is not revealed");
  }

  void check_form(const Step& step) const {
    check_world(step.clause.world);
    require(step.clause.tags.empty() || witnesses_.is_context(step.clause.world),
            "only a step in a context has conditions");
    for (const Literal& literal : step.clause.literals) {
      check_formula(literal.atom);
    }
    for (const Literal& tag : step.clause.tags) {
      check_formula(tag.atom);
    }
    for (Expr expr : step.support) {
      require(store_.loose_limit(expr) == 0, "the support mentions a bound variable");
    }
    const RuleRow& row = row_of(step.rule);
    require(
        step.premises.size() >= row.fewest_premises && step.premises.size() <= row.most_premises,
        "the rule takes another number of premises");
  }

  std::vector<Clause> instantiated_premises(StepId id) {
    const Step& step = proof_.steps[id];
    std::vector<Substitution> substitutions(step.premises.size());
    for (const Binding& binding : step.substitution) {
      require(is_term(store_.kind(binding.term)) && store_.loose_limit(binding.term) == 0,
              "a variable is not bound to a term");
      if (is_quantifier(store_.kind(binding.variable))) {
        continue;
      }
      require(
          store_.kind(binding.variable) == Kind::Variable && binding.premise < step.premises.size(),
          "the substitution binds no variable of a premise");
      substitutions[binding.premise].bind(store_.number(binding.variable), binding.term);
    }
    const bool crosses_worlds = step.rule == Rule::Import || step.rule == Rule::Conclude;
    std::vector<Clause> premises;
    premises.reserve(step.premises.size());
    for (StepId premise : step.premises) {
      require(premise < id, "a premise is not an earlier step");
      premises.push_back(
          substitute(store_, proof_.steps[premise].clause, substitutions[premises.size()]));
      require(crosses_worlds || premises.back().world == step.clause.world,
              "a premise belongs to another context");
    }
    return premises;
  }

  void check_step(StepId id) {
    const Step& step = proof_.steps[id];
    check_form(step);
    const std::vector<Clause> premises = instantiated_premises(id);
    if (step.rule == Rule::Assumption || step.rule == Rule::NegatedGoal) {
      return check_given(step);
    }
    if (step.rule == Rule::Principle) {
      return check_principle(step);
    }
    if (assignment_.falsify(step.clause.literals, step.clause.tags)) {
      check_inference({store_, problem_.logic, witnesses_, assignment_, step, premises});
    }
  }

  void check_inference(const Inference& inference) {
    switch (inference.step.rule) {
      case Rule::Clausify:
        return check_clausify(inference);
      case Rule::Definition:
        return check_definition(inference);
      case Rule::Resolution:
      case Rule::Factoring:
      case Rule::EqualityResolution:
        return check_resolution(inference);
      case Rule::Superposition:
      case Rule::Demodulation:
        return check_superposition(inference);
      case Rule::EqualityFactoring:
        return check_equality_factoring(inference);
      case Rule::Equality:
        return check_equality(inference);
      case Rule::Suppose:
        return check_suppose(inference);
      case Rule::Import:
        return check_import(inference);
      case Rule::Conclude:
        return check_conclude(inference);
      case Rule::DeSe:
        return check_de_se(inference.step);
      default:
        return check_theory_step(problem_, inference.step);
    }
  }

  bool states(const Step& step, Literal literal) {
    return step.clause.literals.size() == 1 && step.clause.tags.empty() &&
           assignment_.normal(step.clause.literals.front()) == assignment_.normal(literal);
  }

  void check_given(const Step& step) {
    const bool is_actual = store_.kind(step.clause.world) == Kind::ActualWorld;
    if (step.rule == Rule::NegatedGoal) {
      require(is_actual && states(step, {problem_.goal, false}), "this is not the goal's denial");
      return;
    }
    require(step.source < problem_.assumptions.size(), "there is no such assumption");
    const Assumption& assumption = problem_.assumptions[step.source];
    require(states(step, {assumption.formula, true}), "the assumption says something else");
    require(is_actual || assumption.global, "the assumption is about the actual world");
  }

  void check_principle(const Step& step) {
    require(step.source < principles().size() && step.support.size() == 1,
            "there is no such principle");
    const Principle& principle = principles()[step.source];
    const Expr subject = step.support.front();
    require(is_in_force(principle, problem_.logic), "the principle is not one of this logic");
    require(!problem_.justification || problem_.justification->principle == step.source,
            "the justification does not allow the principle");
    require(store_.kind(subject) == principle.subject, "the principle is about another operator");
    require(applies_to(principle, store_, store_.head(subject), problem_.logic),
            "the principle is not one of this box's system");
    require(!principle.only_as_it_occurs || occurs(subject),
            "the obligation does not occur in the problem");
    require(states(step, {principle.state(store_, subject), true}),
            "the principle says something else");
  }

  bool occurs(Expr subject) {
    if (!occurring_) {
      occurring_ = principles_as_written(problem_);
    }
    return std::any_of(occurring_->begin(), occurring_->end(), [&](const PrincipleUse& use) {
      Substitution instance;
      return match(store_, use.subject, subject, instance);
    });
  }

  void check_de_se(const Step& step) {
    require(store_.kind(step.clause.world) == Kind::ActualWorld && step.clause.literals.size() == 1,
            "an agent is known to be herself at the actual world alone");
    const Args sides = store_.args(step.clause.literals.front().atom);
    const auto is_stated_of = [&](Expr agent) {
      return states(step, {store_.make(Kind::Equal, {store_.make(Kind::Self, {agent}), agent})});
    };
    require(store_.kind(step.clause.literals.front().atom) == Kind::Equal &&
                std::any_of(sides.begin(), sides.end(), is_stated_of),
            "this does not say that an agent is herself");
  }

  const Problem& problem_;
  const Proof& proof_;
  Store& store_;
  WitnessTable witnesses_;
  Assignment assignment_;
  std::unordered_set<Expr> fully_declared_;
  std::optional<std::vector<PrincipleUse>> occurring_;
};

}  // namespace

void check_proof(const Problem& problem, const Proof& proof) {
  if (problem.logic.preference != nullptr) {
    return check_proof(over_worlds(problem), proof);
  }
  ProofChecker(problem, proof).check();
}

}  // namespace gnomon
