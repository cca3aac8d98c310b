#include "report/english/model_relevance.hpp"

#include <algorithm>
#include <unordered_set>

#include "check/check.hpp"
#include "check/model/model.hpp"
#include "check/model/truth.hpp"
#include "evidence/answer.hpp"
#include "logic/callback.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

constexpr Work kMostRelevanceWork = 200'000;
// Setting up a check, which its own count leaves out.
constexpr Work kWorkPerTrial = 2'000;
constexpr std::size_t kMostFactsAtWorld = 8;
// Fewer crowd nothing out, and show why the assumptions are true.
constexpr std::size_t kFewestUnlinkedToHide = 3;

using Keeps = Callback<bool(const Model&, Budget&)>;

// Makes false, in turn, each fact that the test can do without.
Model with_fewest_facts(Model model, const Keeps& keeps) {
  Budget budget = Budget::of_work(kMostRelevanceWork);
  for (World& world : model.worlds) {
    for (const FactId fact : std::vector(world.facts)) {
      const std::vector<FactId> before = world.facts;
      std::erase(world.facts, fact);
      try {
        if (!keeps(model, budget)) {
          world.facts = before;
        }
      } catch (const Rejected&) {
        world.facts = before;
      } catch (const LimitReached&) {
        world.facts = before;
        return model;
      }
    }
  }
  return model;
}

// With only the facts that a countermodel with these reasons needs. A thing that has no beliefs
// believes anything, and so may bring a crowd of facts, such as its goals. Then those go too that
// only the logic and the general assumptions demand.
Model with_needed_facts(const Problem& problem, const Model& model, const Why& why) {
  std::vector<ValueAt> values;
  for (const Why::Line& line : why.lines) {
    if (line.claim) {
      values.push_back(*line.claim);
    }
  }
  const auto keeps_values = [&](const Model& fewer, Budget& budget) {
    budget.spend(kWorkPerTrial / 4);
    const ModelTables tables(*problem.store, fewer);
    ModelTruth truth(problem, tables, budget);
    return std::all_of(values.begin(), values.end(), [&](const ValueAt& each) {
      return truth.value(each.formula, each.world, each.environment) == truth_of(each.value);
    });
  };
  Model needed = with_fewest_facts(model, [&](const Model& fewer, Budget& budget) {
    budget.spend(kWorkPerTrial);
    check_model(problem, fewer, budget);
    return keeps_values(fewer, budget);
  });
  const auto is_crowded = [](const World& world) { return world.facts.size() > kMostFactsAtWorld; };
  if ((kinds_of(problem) & kind_set(Kind::Believes, Kind::Communicates)) == 0 ||
      std::none_of(needed.worlds.begin(), needed.worlds.end(), is_crowded)) {
    return needed;
  }
  for (const Assumption& assumption : problem.assumptions) {
    if (problem.store->kind(assumption.formula) != Kind::Forall) {
      values.push_back({assumption.formula, true});
    }
  }
  values.push_back({existence_problem(problem).goal, false});
  return with_fewest_facts(std::move(needed), keeps_values);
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
  return mapped(with_needed_facts(problem, model, why).worlds, [&](World world) {
    std::vector<FactId> linked_facts = world.facts;
    const std::size_t unlinked = std::erase_if(linked_facts, is_unlinked);
    return unlinked < kFewestUnlinkedToHide ? world.facts : linked_facts;
  });
}

}  // namespace gnomon
