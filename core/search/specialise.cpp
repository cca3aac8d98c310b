#include "search/specialise.hpp"

#include <algorithm>
#include <map>

#include "logic/principles.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

constexpr std::uint32_t kLargestTermPutIn = 20;

// For each variable of a step: the one term that later steps put for it, if there is just one.
using Uses = std::map<Expr, std::optional<Expr>>;

class Specialiser {
 public:
  Specialiser(Store& store, const Proof& proof)
      : store_(store), proof_(proof), uses_(proof.steps.size()), chosen_(proof.steps.size()) {}

  Proof run() {
    for (std::size_t id = proof_.steps.size(); id-- > 0;) {
      Step& step = proof_.steps[id];
      chosen_[id] = instance_for(step, uses_[id]);
      bind_every_variable(step);
      apply(step, chosen_[id]);
      note_uses(step);
    }
    for (Step& step : proof_.steps) {
      std::erase_if(step.substitution, [&](const Binding& binding) {
        return is_of_premise(binding) &&
               (binding.variable == binding.term ||
                chosen_[step.premises[binding.premise]].find(store_.number(binding.variable)));
      });
    }
    return std::move(proof_);
  }

 private:
  bool is_of_premise(const Binding& binding) const {
    return store_.kind(binding.variable) == Kind::Variable;
  }

  Substitution instance_for(const Step& step, const Uses& uses) {
    Substitution instance;
    for (const auto& use : uses) {
      const bool unfolds_quantifier = std::any_of(
          step.substitution.begin(), step.substitution.end(),
          [&](const Binding& own) { return !is_of_premise(own) && own.term == use.first; });
      if (use.second && !unfolds_quantifier) {
        instance.bind(store_.number(use.first), *use.second);
      }
    }
    return stays_valid(step, instance) ? instance : Substitution();
  }

  bool stays_valid(const Step& step, const Substitution& instance) {
    if (step.rule != Rule::Principle) {
      return step.rule <= Rule::Order;
    }
    const Expr subject = substitute(store_, step.support.front(), instance);
    return principles()[step.source].state(store_, subject) ==
           substitute(store_, step.clause.literals.front().atom, instance);
  }

  // Also those that stay as they are, since the step's own instance applies to them.
  void bind_every_variable(Step& step) {
    for (std::uint32_t place = 0; place < step.premises.size(); ++place) {
      const Clause& premise = proof_.steps[step.premises[place]].clause;
      std::vector<Expr> variables = variables_of(store_, premise);
      for (const Binding& binding : step.substitution) {
        if (binding.premise == place) {
          std::erase(variables, binding.variable);
        }
      }
      for (Expr variable : variables) {
        step.substitution.push_back({place, variable, variable});
      }
    }
  }

  void apply(Step& step, const Substitution& instance) {
    step.clause = substitute(store_, std::move(step.clause), instance);
    for (Expr& expr : step.support) {
      expr = substitute(store_, expr, instance);
    }
    for (Binding& binding : step.substitution) {
      binding.term = substitute(store_, binding.term, instance);
      if (!is_of_premise(binding)) {
        binding.variable = substitute(store_, binding.variable, instance);
      }
    }
  }

  void note_uses(const Step& step) {
    for (const Binding& binding : step.substitution) {
      if (!is_of_premise(binding)) {
        continue;
      }
      const bool is_plain =
          store_.is_ground(binding.term) && store_.size(binding.term) <= kLargestTermPutIn;
      Uses& uses = uses_[step.premises[binding.premise]];
      std::optional<Expr>& term = uses.try_emplace(binding.variable, binding.term).first->second;
      if (!is_plain || term != binding.term) {
        term.reset();
      }
    }
  }

  Store& store_;
  Proof proof_;
  std::vector<Uses> uses_;
  std::vector<Substitution> chosen_;
};

}  // namespace

Proof specialised(Store& store, const Proof& proof) {
  return Specialiser(store, proof).run();
}

}  // namespace gnomon
