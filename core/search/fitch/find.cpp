#include "search/fitch/find.hpp"

#include "search/fitch/layout.hpp"
#include "search/fitch/planner.hpp"

namespace gnomon {
namespace {

// A short list of premises is given whole, as an exercise gives it.
constexpr std::size_t kMostPremisesListed = 8;
constexpr int kMostForesight = 3;
// A refutation treats a cluster of worlds, or a loop of them, at one depth.
constexpr std::size_t kMostExtraDepth = 2;

using fitch::Node;

std::vector<Node> state_premises(const Problem& problem, const fitch::Guide& guide,
                                 fitch::Facts& facts, const FitchOptions& options) {
  std::vector<Node> premises;
  for (std::size_t position = 0; position < problem.assumptions.size(); ++position) {
    const Assumption& assumption = problem.assumptions[position];
    const bool is_used = options.uses_all_premises || guide.cites_assumption[position];
    const bool is_needed = !options.listed.empty() && options.listed[position];
    if (is_used || is_needed ||
        (problem.assumptions.size() <= kMostPremisesListed && !assumption.global)) {
      const FitchRule rule =
          assumption.global && guide.deepest > 0 ? FitchRule::Axiom : FitchRule::Premise;
      premises.push_back(facts.derive(in_pairs(*problem.store, assumption.formula), rule, {}));
    }
    if (is_used) {
      facts.learn(premises.back());
    }
  }
  return premises;
}

Node shortest_derivation(const Problem& problem, fitch::Planner& planner, Budget& budget,
                         Work to_shorten) {
  const Expr goal = in_pairs(*problem.store, problem.goal);
  const bool has_box =
      (kinds_of(problem) & kBoxKinds) != 0 || !problem.logic.attitude_systems.empty();
  Node best = planner.derive(goal, 0);
  for (std::size_t extra = 0; best == Node::None && has_box && extra < kMostExtraDepth; ++extra) {
    ++planner.deepest;
    best = planner.derive(goal, 0);
  }
  planner.foresight_ends = budget.spent() + to_shorten;
  try {
    for (int foresight = 1; foresight <= kMostForesight && budget.spent() < planner.foresight_ends;
         ++foresight) {
      const Node next = planner.derive(goal, foresight);
      if (next != Node::None &&
          (best == Node::None || planner.cost_of(next, goal) <= planner.cost_of(best, goal))) {
        best = next;
      }
    }
  } catch (const LimitReached&) {
    // The best so far stands.
  }
  return best;
}

}  // namespace

std::optional<FitchProof> find_fitch_proof(const Problem& problem, const Proof& refutation,
                                           const Book& book, const FitchOptions& options,
                                           Budget& job) try {
  Store& store = *problem.store;
  Budget budget = job.part(options.to_find + options.to_shorten);
  fitch::Names names(store);
  const fitch::Guide guide = fitch::guide_of(problem, refutation, names, budget);
  fitch::Derivation derivation(book, options.rules.within(rules_within(problem.justification)),
                               budget);
  fitch::Facts facts(problem, guide, names, derivation, budget);
  const std::vector<Node> premises = state_premises(problem, guide, facts, options);
  fitch::Planner planner(problem, guide, names, derivation, facts, budget);
  planner.deepest = guide.deepest;
  const Node last = shortest_derivation(problem, planner, budget, options.to_shorten);
  if (last == Node::None) {
    return std::nullopt;
  }
  std::optional<FitchProof> proof = fitch::laid_out(derivation, premises, last);
  if (proof) {
    std::vector<Expr> taken = formulas_of(problem);
    taken.insert(taken.end(), options.avoided.begin(), options.avoided.end());
    fitch::give_letters(problem, taken, options.preferred, *proof);
  }
  return proof;
} catch (const LimitReached&) {
  return std::nullopt;
}

}  // namespace gnomon
