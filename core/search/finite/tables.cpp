#include "search/finite/tables.hpp"

#include <algorithm>

namespace gnomon::finite {

Tables::Tables(const Store& store, const Specification& specification, const Domain& domain,
               const Order& order, std::uint32_t worlds, Clauses& clauses)
    : store_(store),
      spec_(specification),
      domain_(domain),
      order_(order),
      worlds_(worlds),
      clauses_(clauses),
      constants_(specification.owned) {}

const Options& Tables::row(std::uint32_t function, const Tuple& args) {
  key_ = args;
  key_.push_back(function);
  const auto [id, is_new] = rows_.intern(key_);
  if (is_new) {
    row_options_.push_back(make_row(function, args));
    option_count_ += row_options_.back().size();
  }
  return row_options_[id];
}

// The numerals stand in rising order.
bool Tables::may_be_value(const FunctionSymbol& function, ElementId value) const {
  if (store_.kind(function.symbol) == Kind::Length) {
    return domain_.number_of(value) && value >= domain_.element_of(*spec_.zero);
  }
  return !domain_.is_stretch(value);
}

Options Tables::make_row(std::uint32_t function, const Tuple& args) {
  if (const std::optional<ElementId> value = domain_.fixed_value(function)) {
    return {{*value, kTrue}};
  }
  const FunctionSymbol& symbol = spec_.functions[function];
  const bool is_self = store_.kind(symbol.symbol) == Kind::Self;
  const GroupRange& range = domain_.range(symbol.result);
  // Free elements are interchangeable, so the nth constant need only try the first n of them.
  const ElementId reach = args.empty() ? range.first_free + ++constants_[symbol.result] : kOpen;
  Options options;
  std::vector<Lit> some_value;
  for (ElementId value = range.first; value < std::min(reach, range.end); ++value) {
    const Lit allowed =
        is_self ? order_.equal(0, value, args[0]) : constant(may_be_value(symbol, value));
    if (allowed != kFalse) {
      options.push_back({value, clauses_.fresh()});
      some_value.push_back(options.back().when);
      clauses_.add({~options.back().when, allowed});
    }
  }
  if (reach > range.end || symbol.result == spec_.number_group) {
    some_value.push_back(clauses_.more_elements(symbol.result));
  } else if (options.size() == 1) {
    options[0].when = kTrue;
  }
  clauses_.add(some_value);
  return options;
}

Lit Tables::fact(std::uint32_t relation, WorldId world, const Tuple& args) {
  key_ = args;
  key_.insert(key_.end(), {relation, world});
  const auto [id, is_new] = facts_.intern(key_);
  if (is_new) {
    fact_literals_.push_back(clauses_.fresh());
  }
  return fact_literals_[id];
}

bool Tables::add_congruence() {
  if (congruent_rows_ < rows_.size()) {
    add_row_congruence(congruent_rows_++);
    return true;
  }
  if (congruent_facts_ < facts_.size()) {
    add_fact_congruence(congruent_facts_++);
    return true;
  }
  return false;
}

void Tables::add_row_congruence(std::uint32_t id) {
  const std::uint32_t function = rows_[id].back();
  Tuple args(rows_[id].begin(), rows_[id].end() - 1);
  for (ElementId& arg : args) {
    const ElementId original = arg;
    for (ElementId other : order_.possible_equals(original)) {
      arg = other;
      const Options& swapped = row(function, args);
      for (WorldId world = 0; other < original && world < worlds_; ++world) {
        add_equal_values(row_options_[id], swapped, world, order_.equal(world, original, other));
      }
    }
    arg = original;
  }
}

void Tables::add_equal_values(const Options& first, const Options& second, WorldId world,
                              Lit condition) {
  for (const Option& left : first) {
    for (const Option& right : second) {
      clauses_.add(
          {~condition, ~left.when, ~right.when, order_.equal(world, left.value, right.value)});
    }
  }
}

void Tables::add_fact_congruence(std::uint32_t id) {
  const WorldId world = facts_[id].back();
  const std::uint32_t relation = facts_[id].end()[-2];
  Tuple args(facts_[id].begin(), facts_[id].end() - 2);
  for (std::size_t place = 0; place < spec_.relations[relation].reached; ++place) {
    const ElementId original = args[place];
    for (ElementId other : order_.possible_equals(original)) {
      args[place] = other;
      const Lit swapped = fact(relation, world, args);
      clauses_.add({~order_.equal(world, original, other), ~fact_literals_[id], swapped});
    }
    args[place] = original;
  }
}

void Tables::decode_functions(const Assignment& holds, Model& model) const {
  for (std::uint32_t position = 0; position < spec_.functions.size(); ++position) {
    const FunctionSymbol& function = spec_.functions[position];
    const GroupRange& range = domain_.range(function.result);
    ElementId usual = domain_.fixed_value(position).value_or(range.first);
    while (!may_be_value(function, usual) && usual + 1 < range.end) {
      ++usual;
    }
    model.functions.push_back({function.symbol, function.places, {}, usual});
  }
  for (std::uint32_t id = 0; id < rows_.size(); ++id) {
    const Options& options = row_options_[id];
    const Value value = std::find_if(options.begin(), options.end(), [&](const Option& option) {
                          return holds(option.when);
                        })->value;
    FunctionTable& table = model.functions[rows_[id].back()];
    if (table.places.empty()) {
      table.otherwise = value;
    } else {
      table.entries.push_back({Tuple(rows_[id].begin(), rows_[id].end() - 1), value});
    }
  }
  std::erase_if(model.functions, [&](const FunctionTable& table) {
    return store_.kind(table.symbol) == Kind::Witness;
  });
}

void Tables::decode(const Assignment& holds, Model& model) const {
  decode_functions(holds, model);
  for (const RelationSymbol& relation : spec_.relations) {
    model.relations.push_back({relation.pattern, relation.places});
  }
  TupleTable listed;
  for (std::uint32_t id = 0; id < facts_.size(); ++id) {
    if (!holds(fact_literals_[id])) {
      continue;
    }
    const Tuple key(facts_[id].begin(), facts_[id].end() - 1);
    const auto [fact, is_new] = listed.intern(key);
    if (is_new) {
      model.facts.push_back({key.back(), Tuple(key.begin(), key.end() - 1)});
    }
    model.worlds[facts_[id].back()].facts.push_back(fact);
  }
  for (World& world : model.worlds) {
    std::sort(world.facts.begin(), world.facts.end());
  }
}

std::size_t Tables::bytes() const {
  return rows_.bytes() + facts_.bytes() + option_count_ * sizeof(Option) +
         row_options_.size() * sizeof(Options) + fact_literals_.capacity() * sizeof(Lit);
}

}  // namespace gnomon::finite
