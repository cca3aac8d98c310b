#include "check/model/ranges.hpp"

#include <algorithm>

#include "check/check.hpp"
#include "check/model/order.hpp"
#include "logic/constants.hpp"

namespace gnomon {

ModelRanges::ModelRanges(const Problem& problem, const ModelTables& tables, Budget& budget)
    : sorts_(*problem.sorts), model_(tables.model()) {
  for (const Category category : kCategories) {
    std::copy_if(tables.domain().begin(), tables.domain().end(),
                 std::back_inserter(ranges_[static_cast<std::size_t>(category)]),
                 [&](ElementId element) { return model_.is_of(element, category); });
  }
  for (ElementId element : tables.domain()) {
    const std::optional<Expr> number = model_.elements[element].number;
    require(!number || model_.is_of(element, sorts_.category_of(*problem.store, *number)),
            "a number is listed under another sort");
  }
  const std::vector<ElementId>& numbers = of(Category::Number);
  const std::vector<ElementId> line = number_line(problem, tables, budget);
  const bool is_all_on_line = line.size() == numbers.size();
  const auto has_own_order = [](const World& world) { return !world.ranks.empty(); };
  has_just_the_rationals_ = is_all_on_line && !line.empty() && model_.elements[line[0]].is_stretch;
  has_shifting_numbers_ =
      !is_all_on_line && std::any_of(model_.worlds.begin(), model_.worlds.end(), has_own_order);
  has_every_moment_ = sorts_.has(Category::Time) && covers_unnamed_moments(problem, tables, budget);
}

// Each run of moments that have no name needs a stretch that lies there at every
// world.
bool ModelRanges::covers_unnamed_moments(const Problem& problem, const ModelTables& tables,
                                         Budget& budget) const {
  Store& store = *problem.store;
  const std::vector<Expr> named = ordered_moments(problem, model_, budget);
  const std::vector<bool> gaps = gaps_among(store, named, problem.logic.calculus);
  const auto moments =
      mapped(named, [&](Expr moment) { return tables.apply(store.head(moment), {}); });
  if (!std::all_of(moments.begin(), moments.end(),
                   [&](ElementId time) { return model_.is_of(time, Category::Time); })) {
    return false;
  }
  const auto lies_in = [&](ElementId stretch, std::size_t gap) {
    budget.spend(model_.worlds.size());
    for (WorldId world = 0; world < model_.worlds.size(); ++world) {
      const std::vector<std::uint32_t>& ranks = model_.ranks_at(world);
      if ((gap > 0 && ranks[stretch] <= ranks[moments[gap - 1]]) ||
          (gap < moments.size() && ranks[moments[gap]] <= ranks[stretch])) {
        return false;
      }
    }
    return true;
  };
  std::vector<ElementId> stretches = of(Category::Time);
  std::erase_if(stretches, [&](ElementId time) { return !model_.elements[time].is_stretch; });
  for (std::size_t gap = 0; gap < gaps.size(); ++gap) {
    const auto fills_it = [&](ElementId stretch) { return lies_in(stretch, gap); };
    if (gaps[gap] && std::none_of(stretches.begin(), stretches.end(), fills_it)) {
      return false;
    }
  }
  return true;
}

LeftOut ModelRanges::left_out(Category category, const VariableUse& use) const {
  if (sorts_.is_unsorted) {
    return LeftOut::AreCopies;
  }
  if (category == Category::Number && has_shifting_numbers_ && use.crosses_worlds &&
      (use.is_inspected || use.is_lasting_time)) {
    return LeftOut::AreUnknown;
  }
  const bool lacks_some = (category == sorts_.of_lists() && sorts_.writes_lists) ||
                          (category == Category::Time && !has_every_moment_) ||
                          (category == Category::Number && !has_just_the_rationals_);
  return lacks_some && use.is_inspected ? LeftOut::Differ : LeftOut::AreCopies;
}

}  // namespace gnomon
