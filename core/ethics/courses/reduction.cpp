#include "ethics/courses/reduction.hpp"

#include <string>
#include <unordered_set>

#include "check/check.hpp"
#include "ethics/courses/approximation.hpp"
#include "ethics/courses/unrolling.hpp"
#include "logic/arithmetic.hpp"
#include "logic/axioms.hpp"
#include "logic/connectives.hpp"
#include "logic/modalities.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {
namespace {

// Whether the operator can make its content true at the actual world in a way that unrolling does
// not follow.
bool leaks(Kind kind, const Logic& logic) {
  if (kind == Kind::Necessarily || kind == Kind::Possibly) {
    const std::vector<FrameConditions> frames = frames_of(kind, logic);
    return std::any_of(frames.begin(), frames.end(), [](FrameConditions frame) {
      return frame.is_reflexive || frame.is_symmetric;
    });
  }
  return kind == Kind::Counterfactual ||
         (kind == Kind::Ought && logic.calculus == Calculus::ShadowProver);
}

bool gives_a_value(const Store& store, Expr assumption) {
  const Kind kind = store.kind(assumption);
  const Args parts = store.args(assumption);
  const auto part_does = [&](Expr part) { return gives_a_value(store, part); };
  return kind == Kind::Equal || ((kind == Kind::And || is_factive(kind)) &&
                                 std::any_of(parts.begin(), parts.end(), part_does));
}

class Reducer {
 public:
  Reducer(const Problem& problem, const Course& course, Budget& budget)
      : store_(*problem.store),
        original_(without_laws(problem)),
        unroller_(problem, course, budget),
        approximator_(problem, unroller_,
                      !problem.dilemma && (kinds_of(original_) & (kNumericKinds | kListKinds)) == 0,
                      budget),
        reduction_{original_} {
    std::unordered_set<std::string> sources;
    for (const Law& law : problem.causation->laws) {
      sources.insert(law.label);
    }
    for (Assumption& assumption : reduction_.to_prove.assumptions) {
      assumption.shapes_timeline =
          sources.contains(assumption.label) || gives_a_value(store_, assumption.formula);
    }
  }

  Reduction run() {
    Problem& to_prove = reduction_.to_prove;
    for (Assumption& assumption : to_prove.assumptions) {
      unroll(assumption);
    }
    const std::vector<Expr> leaked = leaked_contents();
    if (leaked.empty()) {
      reduction_.to_refute = for_refutation();
    }
    for (Expr content : leaked) {
      if (store_.is_ground(content) && unroller_.cite(content) != content) {
        lemmas_.push_back(connect(store_, Kind::Iff, {content, unroller_.cite(content)}));
      }
    }
    support(original_.goal, 0);
    state(unroller_.cited(), to_prove);
    state(lemmas_, to_prove);
    return std::move(reduction_);
  }

 private:
  void unroll(Assumption& assumption) {
    if (!unroller_.is_touched(assumption.formula)) {
      return;
    }
    if (store_.kind(unroller_.settle(assumption.formula)) == Kind::False) {
      throw LawError(assumption.span,
                     "This is false in the course of events that the laws give. Only laws make "
                     "things hold or happen, and different names in them are different things.");
    }
    const Expr unrolled = unroller_.cite(assumption.formula);
    if (unrolled != assumption.formula) {
      assumption.formula = unrolled;
      assumption.label += " (closed world)";
    }
  }

  // What the timeline bears on, and an operator may yet make true at the actual world.
  std::vector<Expr> leaked_contents() {
    std::vector<Expr> found;
    const KindSet operators = kModalKinds | kind_set(Kind::Counterfactual);
    for (Expr part : parts_of_kind(store_, formulas_of(original_), operators)) {
      for (Expr content : {store_.args(part).front(), store_.args(part).back()}) {
        if (leaks(store_.kind(part), original_.logic) && unroller_.is_touched(content)) {
          add_once(found, content);
        }
      }
    }
    return found;
  }

  Expr closed(Kind quantifier, Expr formula) {
    for (std::size_t number = original_.answer_variables.size(); number-- > 0;) {
      const Expr variable = store_.variable(static_cast<std::uint32_t>(number));
      if (mentions(store_, formula, variable)) {
        formula = generalise(store_, quantifier, original_.answer_variables[number], variable,
                             formula, original_.sorts->answer_variables[number]);
      }
    }
    return formula;
  }

  Problem for_refutation() {
    Problem problem = reduction_.to_prove;
    for (Assumption& assumption : problem.assumptions) {
      assumption.formula = approximator_.approximate(assumption.formula, true);
    }
    problem.goal =
        approximator_.approximate(unroller_.cite(closed(Kind::Exists, problem.goal)), false);
    state(unroller_.cited(), problem);
    if (const std::optional<Expr> isolation = approximator_.isolation(formulas_of(problem))) {
      state({*isolation}, problem);
    }
    return problem;
  }

  // Adds what the timeline contributes to proving each instance of the goal.
  void support(Expr goal, std::uint32_t next) {
    if (next == original_.answer_variables.size()) {
      if (next == 0 || store_.kind(unroller_.settle(goal)) != Kind::False) {
        add_lemma(goal);
      }
      return;
    }
    const Expr variable = store_.variable(next);
    const Unroller::Cases split =
        unroller_.cases(goal, variable, original_.sorts->answer_variables[next], Kind::False);
    for (Expr value : split.values) {
      support(unroller_.instance(goal, variable, value), next + 1);
    }
    if (store_.kind(split.otherwise) == Kind::False) {
      return;
    }
    if (split.values.empty()) {
      support(goal, next + 1);
    }
    if (!split.values.empty() || unroller_.is_touched(split.otherwise)) {
      reduction_.keeps_all_answers = false;
    }
  }

  void add_lemma(Expr goal) {
    const Expr unrolled = unroller_.cite(goal);
    if (unrolled != goal && store_.kind(unrolled) != Kind::False) {
      lemmas_.push_back(closed(Kind::Forall, connect(store_, Kind::Implies, {unrolled, goal})));
    }
  }

  void state(const std::vector<Expr>& formulas, Problem& problem) const {
    std::unordered_set<Expr> stated;
    for (const Assumption& assumption : problem.assumptions) {
      stated.insert(assumption.formula);
    }
    for (Expr formula : formulas) {
      if (stated.insert(formula).second) {
        const std::size_t number = problem.assumptions.size() + 1 - original_.assumptions.size();
        problem.assumptions.push_back({.label = "closed world " + std::to_string(number),
                                       .formula = formula,
                                       .is_closed_world = true});
      }
    }
  }

  Store& store_;
  Problem original_;
  Unroller unroller_;
  Approximator approximator_;
  Reduction reduction_;
  std::vector<Expr> lemmas_;
};

}  // namespace

const Problem& Reduction::problem_for(Status status) const {
  if (status != Status::Refuted) {
    return to_prove;
  }
  require(to_refute.has_value(), "no countermodel can be known to respect this timeline");
  return *to_refute;
}

bool Reduction::is_one_problem() const {
  return to_refute && to_prove.answer_variables.empty() &&
         formulas_of(*to_refute) == formulas_of(to_prove);
}

Problem without_laws(const Problem& problem) {
  std::vector<Assumption> stated = stated_assumptions(problem);
  std::erase_if(stated, [&](const Assumption& assumption) {
    return problem.causation->statements.contains(assumption.formula);
  });
  Problem rest = question_in(problem, std::move(stated), problem.goal);
  rest.has_goal = problem.has_goal;
  rest.answer_variables = problem.answer_variables;
  return rest;
}

Reduction reduce(const Problem& problem, const Course& course, Budget& budget) {
  return Reducer(problem, course, budget).run();
}

bool assumptions_mention(const Problem& problem, const Callback<bool(Expr)>& is_wanted) {
  const Store& store = *problem.store;
  bool found = false;
  for_each_part(store, formulas_of(without_laws(problem)), [&](Expr part) {
    const Kind kind = store.kind(part);
    if (problem.causation->statements.contains(part) && !is_atom(kind)) {
      return false;
    }
    found = found || (kind == Kind::Predicate && is_wanted(part));
    return !is_modal(kind) || is_factive(kind) || leaks(kind, problem.logic);
  });
  return found;
}

}  // namespace gnomon::ethics
