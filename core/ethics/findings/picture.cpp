#include "ethics/findings/picture.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "check/check.hpp"
#include "ethics/findings/attitudes.hpp"
#include "logic/connectives.hpp"
#include "logic/ethics/bindings.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {
namespace {

constexpr std::size_t kMostDoubtedAtoms = 5000;

Expr formula_of(Store& store, Literal literal) {
  return literal.positive ? literal.atom : store.make(Kind::Not, {literal.atom});
}

class DoubtedAtoms {
 public:
  DoubtedAtoms(const Problem& problem, const Course& idle, Budget& budget)
      : problem_(problem), store_(*problem.store), idle_(idle), budget_(budget) {
    for (Expr term :
         parts_of_kind(store_, formulas_of(problem), kind_set(Kind::Function, Kind::Numeral))) {
      if (store_.args(term).empty()) {
        names_.push_back(term);
      }
    }
  }

  // Those that the course has, and then those over the problem's names that it lacks.
  std::vector<Literal> instances_of(const Doubt& doubt) {
    std::vector<Literal> found;
    std::unordered_set<Expr> seen;
    for (Expr atom : true_atoms_like(doubt.atom)) {
      if (Substitution instance;
          match(store_, doubt.atom, atom, instance) && seen.insert(atom).second) {
        found.push_back({atom, true});
      }
    }
    for (Expr atom : named_instances(doubt)) {
      if (seen.insert(atom).second) {
        found.push_back({atom, false});
      }
    }
    return found;
  }

 private:
  std::vector<Expr> true_atoms_like(Expr atom) const {
    const LawKind kind = problem_.causation->kind_of(store_, atom).value();
    if (kind == LawKind::Fact) {
      return {idle_.facts.all().begin(), idle_.facts.all().end()};
    }
    const int moment =
        kind == LawKind::Happens ? small_integer(store_, store_.arg(atom, 1)).value_or(-1) : 0;
    if (moment < 0 || moment > problem_.causation->horizon) {
      return {};
    }
    return mapped((kind == LawKind::Happens ? idle_.happens : idle_.holds)[moment].all(),
                  [&](Expr subject) {
                    std::vector<Expr> args(store_.args(atom).begin(), store_.args(atom).end());
                    args.front() = subject;
                    return store_.rebuild(atom, args);
                  });
  }

  std::vector<Expr> named_instances(const Doubt& doubt) {
    std::vector<Expr> atoms = {
        with_sorts(store_, *problem_.sorts, closure(store_, Kind::Forall, doubt.atom))};
    while (!atoms.empty() && is_quantifier(store_.kind(atoms.front()))) {
      for (Expr quantified : std::exchange(atoms, {})) {
        budget_.spend(20 * names_.size());
        for (Expr name : names_) {
          if (problem_.sorts->result(store_, store_.head(name)) == store_.sort(quantified)) {
            atoms.push_back(instantiate(store_, quantified, name));
          }
        }
        if (atoms.size() > kMostDoubtedAtoms) {
          throw LawError(doubt.span,
                         "This belief bears on too many facts to be used. State what the agent "
                         "believes of them as a law.");
        }
      }
    }
    return atoms;
  }

  const Problem& problem_;
  Store& store_;
  const Course& idle_;
  Budget& budget_;
  std::vector<Expr> names_;
};

// That `pattern` has no true instances but those among `literals`.
Expr completion_of(Store& store, Expr pattern, const std::vector<Literal>& literals) {
  const std::vector<Expr> variables = free_variables(store, {pattern});
  std::vector<Expr> cases;
  for (const Literal& literal : literals) {
    if (Substitution instance; literal.positive && match(store, pattern, literal.atom, instance)) {
      const auto has_value = [&](Expr variable) {
        return store.make(Kind::Equal, {variable, substitute(store, variable, instance)});
      };
      cases.push_back(junction(store, Kind::And, mapped(variables, has_value)));
    }
  }
  return closure(
      store, Kind::Forall,
      connect(store, Kind::Implies, {pattern, junction(store, Kind::Or, std::move(cases))}));
}

}  // namespace

Problem with_beliefs(const Problem& problem, std::span<const Literal> beliefs) {
  if (beliefs.empty()) {
    return problem;
  }
  Store& store = *problem.store;
  const auto causation = std::make_shared<Causation>(*problem.causation);
  const auto dilemma = std::make_shared<Dilemma>(*problem.dilemma);
  for (const Literal& belief : beliefs) {
    const auto doubt =
        std::find_if(dilemma->doubts.begin(), dilemma->doubts.end(), [&](const Doubt& each) {
          Substitution instance;
          return match(store, each.atom, belief.atom, instance);
        });
    require(doubt != dilemma->doubts.end() &&
                (belief.positive || causation->kind_of(store, belief.atom) != LawKind::Happens),
            "a belief is of nothing that the problem leaves in doubt");
    if (belief.positive) {
      causation->affirm(store, belief.atom, doubt->label, doubt->span);
    } else {
      causation->deny(store, belief.atom);
    }
    dilemma->beliefs.push_back(belief);
  }
  Problem pictured = problem;
  pictured.causation = causation;
  pictured.dilemma = dilemma;
  return pictured;
}

std::vector<Literal> doubted_literals(const Problem& problem, const Course& idle, Budget& budget) {
  DoubtedAtoms atoms(problem, idle, budget);
  std::vector<Literal> literals;
  std::unordered_set<Expr> seen;
  for (const Doubt& doubt : problem.dilemma->doubts) {
    for (const Literal& literal : atoms.instances_of(doubt)) {
      // She may expect her choice to prevent an event.
      const bool is_preventable =
          literal.positive &&
          problem.causation->kind_of(*problem.store, literal.atom) == LawKind::Happens;
      if (!is_preventable && seen.insert(literal.atom).second) {
        literals.push_back(literal);
      }
    }
  }
  return literals;
}

Expr doubted_picture(const Problem& problem, const Course& idle, Budget& budget) {
  Store& store = *problem.store;
  const std::vector<Literal> literals = doubted_literals(problem, idle, budget);
  std::vector<Expr> parts =
      mapped(literals, [&](Literal literal) { return formula_of(store, literal); });
  for (const Doubt& doubt : problem.dilemma->doubts) {
    if (!store.is_ground(doubt.atom) &&
        problem.causation->kind_of(store, doubt.atom) != LawKind::Happens) {
      parts.push_back(completion_of(store, doubt.atom, literals));
    }
  }
  return junction(store, Kind::And, std::move(parts));
}

Expr belief_in(const Problem& problem, Literal content) {
  return attitude_to(problem, Kind::Believes, formula_of(*problem.store, content));
}

}  // namespace gnomon::ethics
