#include "report/english/model_relevance.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "check/model/truth.hpp"
#include "evidence/answer.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

constexpr Work kMostRelevanceWork = 200'000;
// Setting up the tables, which their own count leaves out.
constexpr Work kWorkPerTrial = 500;
// Fewer crowd nothing out, and show why the assumptions are true.
constexpr std::size_t kFewestUnlinkedToHide = 3;

std::vector<ValueAt> values_to_keep(const Problem& problem, const Model& model, const Why& why) {
  std::vector<ValueAt> values = {{existence_problem(problem).goal, false}};
  for (const Why::Line& line : why.lines) {
    if (line.claim) {
      values.push_back(*line.claim);
    }
  }
  for (const Assumption& assumption : problem.assumptions) {
    // The axioms of identity speak of no fact.
    const std::size_t worlds = assumption.basis == Basis::Identity ? 0
                               : assumption.global                 ? model.worlds.size()
                                                                   : 1;
    for (WorldId world = 0; world < worlds; ++world) {
      values.push_back({assumption.formula, true, world});
    }
  }
  return values;
}

// Makes false, in turn, each fact without which the formulas keep their values. What only the
// logic demands goes too, such as the goals of a thing that has no beliefs and so believes
// anything.
Model with_fewest_facts(const Problem& problem, Model model, const Why& why) {
  Budget budget = Budget::of_work(kMostRelevanceWork);
  const std::vector<ValueAt> values = values_to_keep(problem, model, why);
  const auto keeps_values = [&] {
    budget.spend(kWorkPerTrial);
    const ModelTables tables(*problem.store, model);
    ModelTruth truth(problem, tables, budget);
    return std::all_of(values.begin(), values.end(), [&](const ValueAt& each) {
      return truth.value(each.formula, each.world, each.environment) == truth_of(each.value);
    });
  };
  // A fact may be needed only as long as one that is tried after it is true.
  for (bool has_shrunk = true; std::exchange(has_shrunk, false);) {
    for (World& world : model.worlds) {
      for (const FactId fact : std::vector(world.facts)) {
        const std::vector<FactId> before = world.facts;
        std::erase(world.facts, fact);
        try {
          if (keeps_values()) {
            has_shrunk = true;
          } else {
            world.facts = before;
          }
        } catch (const LimitReached&) {
          world.facts = before;
          return model;
        }
      }
    }
  }
  return model;
}

// The predicates of the goal, and of each assumption that shares one, and so on.
std::unordered_set<Symbol> linked_to_goal(const Problem& problem) {
  const Store& store = *problem.store;
  std::vector<std::vector<Expr>> unlinked = mapped(formulas_of(problem), [&](Expr formula) {
    return parts_of_kind(store, Args(&formula, 1), kind_set(Kind::Predicate));
  });
  std::unordered_set<Symbol> linked;
  const auto shares_one = [&](const std::vector<Expr>& parts) {
    return std::any_of(parts.begin(), parts.end(),
                       [&](Expr part) { return linked.contains(store.head(part)); });
  };
  for (auto next = unlinked.end() - 1; next != unlinked.end();
       next = std::find_if(unlinked.begin(), unlinked.end(), shares_one)) {
    for (Expr part : *next) {
      linked.insert(store.head(part));
    }
    unlinked.erase(next);
  }
  return linked;
}

}  // namespace

std::vector<std::vector<FactId>> key_facts(const Problem& problem, const Model& model,
                                           const Why& why) {
  constexpr std::size_t kMostAssumptions = 200;
  const Store& store = *problem.store;
  // An equation, or a goal with no predicate, may turn on any atom.
  const bool follows_links = problem.assumptions.size() <= kMostAssumptions &&
                             store.contains(problem.goal, kind_set(Kind::Predicate)) &&
                             (kinds_of(problem) & (kEqualityKinds | kOrderKinds)) == 0;
  const auto linked = follows_links ? linked_to_goal(problem) : std::unordered_set<Symbol>();
  const auto is_unlinked = [&](FactId fact) {
    const Expr pattern = model.relations[model.facts[fact].relation].pattern;
    return follows_links && store.kind(pattern) == Kind::Predicate &&
           !linked.contains(store.head(pattern));
  };
  return mapped(with_fewest_facts(problem, model, why).worlds, [&](World world) {
    std::vector<FactId> linked_facts = world.facts;
    const std::size_t unlinked = std::erase_if(linked_facts, is_unlinked);
    return unlinked < kFewestUnlinkedToHide ? world.facts : linked_facts;
  });
}

}  // namespace gnomon
