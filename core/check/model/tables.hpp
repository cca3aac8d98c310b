// Look-ups in the tables of a model, which is first made sure to be well formed.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "evidence/model.hpp"

namespace gnomon {

class ModelTables {
 public:
  // Throws Rejected if `model` refers to something that it lacks, or says one thing twice.
  ModelTables(const Store& store, const Model& model);

  const Model& model() const { return model_; }
  const std::vector<ElementId>& members(Group group) const { return members_[group]; }
  const std::vector<ElementId>& domain() const { return domain_; }
  // What a place of this group takes `element` for.
  ElementId stand_in(Group group, ElementId element) const {
    return model_.elements[element].group == group ? element : members_[group].front();
  }

  std::optional<ElementId> element_of(Expr numeral) const;
  const FunctionTable* table_of(Symbol function) const;
  ElementId apply(Symbol function, Tuple args) const;

  std::optional<std::uint32_t> relation_of(Expr pattern) const;
  // Nothing for a fact that the model does not list, which is false at every world.
  std::optional<FactId> fact_of(std::uint32_t relation, Tuple args) const;
  bool is_true(FactId fact, WorldId world) const;

 private:
  using TupleMap = std::unordered_map<Tuple, std::uint32_t, TupleHash>;

  void read_elements();
  void read_functions();
  void read_facts();
  void require_groups(const std::vector<Group>& places, std::size_t count) const;
  void require_fit(const Tuple& args, const std::vector<Group>& places) const;
  void require_ranks(const std::vector<std::uint32_t>& ranks) const;
  void require_world(const World& world) const;

  const Store& store_;
  const Model& model_;
  std::vector<ElementId> domain_;
  std::vector<std::vector<ElementId>> members_;
  std::unordered_map<Expr, ElementId> numbers_;
  std::unordered_map<Symbol, std::size_t> functions_;
  std::vector<TupleMap> values_;
  std::unordered_map<Expr, std::uint32_t> relations_;
  std::vector<TupleMap> facts_;
};

}  // namespace gnomon
