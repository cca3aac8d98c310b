// The truth value of a formula at a world of a model, by the definition, looking only at the worlds
// and elements that it depends on.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "check/model/access.hpp"
#include "check/model/lists.hpp"
#include "check/model/ranges.hpp"
#include "check/model/terms.hpp"
#include "check/model/variables.hpp"
#include "logic/problem.hpp"

namespace gnomon {

class ModelTruth {
 public:
  ModelTruth(const Problem& problem, const ModelTables& tables, Budget& budget);

  // `formula` has no free Variable, and `environment` covers its loose Bound ones.
  Truth value(Expr formula, WorldId world, Environment environment = {});

  // The elements that settle a quantified formula.
  const std::vector<ElementId>& range_of(Expr quantified);
  // The worlds that a conditional, or a formula of a closed operator, looks at, the nearest first.
  std::vector<WorldId> worlds_seen(Expr formula, WorldId world, const Environment& environment);

 private:
  Truth evaluate(Expr formula, WorldId world);
  Truth remembered(Expr formula, WorldId world);
  Truth of_table_atom(Expr formula, WorldId world);
  Truth of_junction(Expr formula, WorldId world);
  Truth of_quantifier(Expr formula, WorldId world);
  Truth of_closed_operator(Expr formula, WorldId world);
  Truth of_conditional(Expr formula, WorldId world);
  // For each world, whether it is a best one for the conditional.
  std::vector<Truth> best_worlds(Expr conditional, WorldId standpoint);
  Truth along_paths(Expr formula, const Viewpoint& start);

  std::optional<Viewpoint> viewpoint(Expr formula, WorldId world);
  // Numbers a formula together with the values of its loose variables, and `extra`.
  std::uint32_t instance(Expr formula, std::optional<ElementId> extra = {});
  void remember(std::uint64_t key, Truth value);

  Store& store_;
  const Sorts& sorts_;
  const Logic& logic_;
  const ModelTables& tables_;
  Budget& budget_;
  NamedLists lists_;
  ModelTerms terms_;
  ModelVariables variables_;
  ModelAccess access_;
  ModelRanges ranges_;

  Environment environment_;
  std::vector<ElementId> any_one_ = {0};
  std::unordered_map<Tuple, std::uint32_t, TupleHash> instances_;
  std::unordered_map<std::uint64_t, Truth> known_;
  std::unordered_map<Expr, std::optional<FactId>> ground_facts_;
};

}  // namespace gnomon
