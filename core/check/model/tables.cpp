#include "check/model/tables.hpp"

#include <algorithm>
#include <functional>

#include "check/check.hpp"
#include "logic/calculus.hpp"

namespace gnomon {
namespace {

std::size_t arity_of(const Store& store, Symbol function) {
  switch (store.kind(function)) {
    case Kind::Self:
    case Kind::Length:
    case Kind::Sum:
      return 1;
    case Kind::Cons:
      return 2;
    default:
      return store.arity(function);
  }
}

}  // namespace

ModelTables::ModelTables(const Store& store, const Model& model) : store_(store), model_(model) {
  read_elements();
  require_groups({model.agent_group, model.time_group}, 2);
  require_ranks(model.ranks);
  read_functions();
  read_facts();
  require(!model.worlds.empty(), "the model has no world");
  for (const World& world : model.worlds) {
    require_world(world);
  }
}

void ModelTables::read_elements() {
  require(!model_.elements.empty(), "the model has no element");
  for (ElementId id = 0; id < model_.elements.size(); ++id) {
    const Element& element = model_.elements[id];
    require(element.group < model_.elements.size(), "there are more sorts than elements");
    members_.resize(std::max<std::size_t>(members_.size(), element.group + 1));
    members_[element.group].push_back(id);
    domain_.push_back(id);
    if (element.number) {
      require(store_.kind(*element.number) == Kind::Numeral && !element.is_stretch,
              "an element's number is not one number");
      require(numbers_.emplace(*element.number, id).second, "two elements are the same number");
    }
  }
  for (const std::vector<ElementId>& members : members_) {
    require(!members.empty(), "a sort is empty");
  }
  require(model_.categories.empty() || model_.categories.size() == members_.size(),
          "the model does not say what each sort holds");
}

void ModelTables::read_functions() {
  for (const FunctionTable& table : model_.functions) {
    require_groups(table.places, arity_of(store_, table.symbol));
    require(functions_.emplace(table.symbol, values_.size()).second, "a function has two tables");
    require(table.otherwise < domain_.size(), "a function's usual value is not an element");
    TupleMap& values = values_.emplace_back();
    for (const FunctionTable::Entry& entry : table.entries) {
      require_fit(entry.args, table.places);
      require(entry.value < domain_.size(), "a function's value is not an element");
      require(values.emplace(entry.args, entry.value).second, "a function has two values");
    }
  }
}

void ModelTables::read_facts() {
  for (const Relation& relation : model_.relations) {
    require_groups(relation.places, store_.variable_limit(relation.pattern));
    require(relations_.emplace(relation.pattern, facts_.size()).second,
            "a relation is listed twice");
    facts_.emplace_back();
  }
  for (FactId id = 0; id < model_.facts.size(); ++id) {
    const Fact& fact = model_.facts[id];
    require(fact.relation < facts_.size(), "a fact is of no relation");
    require_fit(fact.args, model_.relations[fact.relation].places);
    require(facts_[fact.relation].emplace(fact.args, id).second, "a fact is listed twice");
  }
}

void ModelTables::require_groups(const std::vector<Group>& places, std::size_t count) const {
  require(places.size() == count, "a table has the wrong number of places");
  for (Group group : places) {
    require(group < members_.size(), "a place is of no sort");
  }
}

void ModelTables::require_fit(const Tuple& args, const std::vector<Group>& places) const {
  require(args.size() == places.size(), "a row has the wrong number of arguments");
  for (std::size_t place = 0; place < args.size(); ++place) {
    require(args[place] < domain_.size() && model_.elements[args[place]].group == places[place],
            "an argument is not an element of its place's sort");
  }
}

void ModelTables::require_ranks(const std::vector<std::uint32_t>& ranks) const {
  require(ranks.size() == domain_.size(), "an order does not rank every element");
  for (std::uint32_t rank : ranks) {
    require(rank < domain_.size(), "a rank is out of range");
  }
}

void ModelTables::require_world(const World& world) const {
  if (!world.ranks.empty()) {
    require_ranks(world.ranks);
  }
  require(std::adjacent_find(world.facts.begin(), world.facts.end(), std::greater_equal<>()) ==
              world.facts.end(),
          "a world's facts are not in rising order");
  require(world.facts.empty() || world.facts.back() < model_.facts.size(),
          "a world has a fact that is not listed");
  for (const auto& [better, worse] : world.betterness) {
    require(std::max(better, worse) < model_.worlds.size(), "a better or worse world is no world");
  }
  for (const Arrow& arrow : world.arrows) {
    require(is_modal(arrow.kind) && arrow.kind < Kind::Possibly && operator_of(arrow.kind).closed,
            "an arrow is of an operator that has none");
    require(arrow.to < model_.worlds.size(), "an arrow leads to no world");
    require(arrow.agent < domain_.size() && arrow.time < domain_.size(),
            "an arrow's agent or time is not an element");
  }
}

std::optional<ElementId> ModelTables::element_of(Expr numeral) const {
  const auto found = numbers_.find(numeral);
  return found == numbers_.end() ? std::nullopt : std::optional(found->second);
}

const FunctionTable* ModelTables::table_of(Symbol function) const {
  const auto found = functions_.find(function);
  return found == functions_.end() ? nullptr : &model_.functions[found->second];
}

ElementId ModelTables::apply(Symbol function, Tuple args) const {
  const bool is_self = store_.kind(function) == Kind::Self;
  const auto position = functions_.find(function);
  if (position == functions_.end()) {
    return is_self ? args[0] : 0;
  }
  const FunctionTable& table = model_.functions[position->second];
  for (std::size_t place = 0; place < args.size() && !is_self; ++place) {
    args[place] = stand_in(table.places[place], args[place]);
  }
  const TupleMap& values = values_[position->second];
  if (const auto entry = values.find(args); entry != values.end()) {
    return entry->second;
  }
  return is_self ? args[0] : table.otherwise;
}

std::optional<std::uint32_t> ModelTables::relation_of(Expr pattern) const {
  const auto found = relations_.find(pattern);
  return found == relations_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<FactId> ModelTables::fact_of(std::uint32_t relation, Tuple args) const {
  for (std::size_t place = 0; place < args.size(); ++place) {
    args[place] = stand_in(model_.relations[relation].places[place], args[place]);
  }
  const auto found = facts_[relation].find(args);
  return found == facts_[relation].end() ? std::nullopt : std::optional(found->second);
}

bool ModelTables::is_true(FactId fact, WorldId world) const {
  const std::vector<FactId>& facts = model_.worlds[world].facts;
  return std::binary_search(facts.begin(), facts.end(), fact);
}

}  // namespace gnomon
