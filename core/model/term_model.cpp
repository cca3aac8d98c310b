#include "model/term_model.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "logic/constants.hpp"
#include "logic/shape.hpp"

namespace gnomon {

ElementId TermModel::element(Expr term) {
  if (const auto known = elements_.find(term); known != elements_.end()) {
    return known->second;
  }
  Tuple args;
  for (Expr arg : store_.args(term)) {
    args.push_back(element(arg));
  }
  const auto made = static_cast<ElementId>(terms_.size());
  terms_.push_back(term);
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
  Tuple args;
  for (Expr hole : shape.holes) {
    args.push_back(element(hole));
  }
  model_.facts.push_back({relation->second, std::move(args)});
  return known->second;
}

Model TermModel::finish(std::vector<World> worlds) {
  const auto block_of = [&](Expr term) {
    if (store_.kind(term) == Kind::Numeral) {
      return 2;
    }
    return store_.kind(term) == Kind::Moment && store_.name(term) != "now" ? 1 : 0;
  };
  std::vector<ElementId> order(terms_.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](ElementId left, ElementId right) {
    const int block = block_of(terms_[left]);
    if (block != block_of(terms_[right])) {
      return block < block_of(terms_[right]);
    }
    return block == 0 ? left < right
                      : compare_constants(store_, terms_[left], terms_[right], calculus_) < 0;
  });

  model_.elements.resize(std::max<std::size_t>(terms_.size(), 1));
  model_.ranks.resize(model_.elements.size());
  for (std::uint32_t rank = 0; rank < order.size(); ++rank) {
    model_.ranks[order[rank]] = rank;
  }
  for (World& world : worlds) {
    std::sort(world.facts.begin(), world.facts.end());
    world.facts.erase(std::unique(world.facts.begin(), world.facts.end()), world.facts.end());
  }
  model_.worlds = std::move(worlds);
  return std::move(model_);
}

}  // namespace gnomon
