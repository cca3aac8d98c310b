#include "search/ground/term_model.hpp"

#include <algorithm>
#include <utility>

#include "logic/shape.hpp"

namespace gnomon {

ElementId TermModel::element(Expr term) {
  if (const auto known = elements_.find(term); known != elements_.end()) {
    return known->second;
  }
  Tuple args = mapped(store_.args(term), [&](Expr arg) { return element(arg); });
  const auto made = static_cast<ElementId>(model_.elements.size());
  elements_.emplace(term, made);
  model_.elements.emplace_back();
  if (store_.kind(term) == Kind::Numeral) {
    model_.elements.back().number = term;
    return made;
  }
  const auto [table, is_new] = functions_.try_emplace(store_.head(term), model_.functions.size());
  if (is_new) {
    model_.functions.push_back({store_.head(term), std::vector<Sort>(args.size()), {}, made});
  } else {
    model_.functions[table->second].entries.push_back({std::move(args), made});
  }
  return made;
}

FactId TermModel::fact(Expr formula) {
  const auto [known, is_new] = facts_.try_emplace(formula, model_.facts.size());
  if (!is_new) {
    return known->second;
  }
  const Shape shape = shape_of(store_, formula);
  const auto [relation, is_first] = relations_.try_emplace(shape.pattern, model_.relations.size());
  if (is_first) {
    model_.relations.push_back({shape.pattern, std::vector<Sort>(shape.holes.size())});
  }
  Tuple args = mapped(shape.holes, [&](Expr hole) { return element(hole); });
  model_.facts.push_back({relation->second, std::move(args)});
  return known->second;
}

Model TermModel::finish(std::vector<World> worlds) {
  model_.elements.resize(std::max<std::size_t>(model_.elements.size(), 1));
  model_.ranks.resize(model_.elements.size());
  for (World& world : worlds) {
    std::sort(world.facts.begin(), world.facts.end());
    world.facts.erase(std::unique(world.facts.begin(), world.facts.end()), world.facts.end());
  }
  model_.worlds = std::move(worlds);
  return std::move(model_);
}

}  // namespace gnomon
