#include "ground/countermodel.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "model/term_model.hpp"

namespace gnomon::ground {

Model build_countermodel(const Problem& problem, const Encoding& encoding, const Worlds& worlds,
                         Budget& budget) {
  TermModel terms(*problem.store, problem.logic.calculus);
  // Atoms that are false everywhere count too: their terms must not fall on another's elements.
  std::vector<FactId> facts(encoding.variable_count());
  for (sat::Var var = 0; var < facts.size(); ++var) {
    if (encoding.is_atom(sat::Lit(var))) {
      budget.spend(50);
      facts[var] = terms.fact(encoding.formula(sat::Lit(var)).atom);
    }
  }

  std::vector<WorldId> reached = {0};
  std::vector<std::optional<WorldId>> new_ids(worlds.size());
  new_ids[0] = 0;
  std::vector<World> kept;
  while (kept.size() < reached.size()) {
    const WorldId old_id = reached[kept.size()];
    World& world = kept.emplace_back();
    world.facts.reserve(worlds.true_atoms(old_id).size());
    for (sat::Lit atom : worlds.true_atoms(old_id)) {
      world.facts.push_back(facts[atom.var()]);
    }
    for (WorldId successor : worlds.successors(old_id)) {
      if (!new_ids[successor]) {
        new_ids[successor] = static_cast<WorldId>(reached.size());
        reached.push_back(successor);
      }
      world.arrows.push_back({Kind::Necessarily, *new_ids[successor]});
    }
    budget.spend(20 + world.facts.size() + world.arrows.size());
  }
  return terms.finish(std::move(kept));
}

}  // namespace gnomon::ground
