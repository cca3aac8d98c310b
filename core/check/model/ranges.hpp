// What a quantifier ranges over in a model. There are infinitely many times, numbers and lists, so
// the elements that a model lists may not tell the whole story.
#pragma once

#include <array>
#include <vector>

#include "check/model/tables.hpp"
#include "check/model/variables.hpp"
#include "logic/problem.hpp"

namespace gnomon {

// How the members of a sort that a model does not list bear on a variable.
enum class LeftOut {
  // Each behaves as some listed element.
  AreCopies,
  // All that is known of one is that it equals no listed element.
  Differ,
  // One may equal a listed element at one world and not at the next.
  AreUnknown,
};

class ModelRanges {
 public:
  ModelRanges(const Problem& problem, const ModelTables& tables, Budget& budget);

  const std::vector<ElementId>& of(Category category) const {
    return ranges_[static_cast<std::size_t>(category)];
  }
  LeftOut left_out(Category category, const VariableUse& use) const;

 private:
  bool covers_unnamed_moments(const Problem& problem, const ModelTables& tables,
                              Budget& budget) const;

  const Sorts& sorts_;
  const Model& model_;
  std::array<std::vector<ElementId>, kCategories.size()> ranges_;
  bool has_every_moment_ = false;
  // Every rational is listed or lies in a stretch, and nothing else is a number.
  bool has_just_the_rationals_ = false;
  // Some number may have another value at another world.
  bool has_shifting_numbers_ = false;
};

}  // namespace gnomon
