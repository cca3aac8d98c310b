// From the rows of a written model to the Model that the checker takes.
#include <algorithm>
#include <map>
#include <numeric>

#include "logic/constants.hpp"
#include "logic/sort_by.hpp"
#include "teaching/models/written_model.hpp"
#include "text/names.hpp"

namespace gnomon {
namespace {

using Role = ModelSymbol::Role;

class ModelBuilder {
 public:
  ModelBuilder(const Problem& problem, const ModelRows& rows)
      : problem_(problem), store_(*problem.store), rows_(rows), signature_(rows.signature) {}

  Model build() {
    for (const Realm realm : signature_.realms) {
      add_elements(realm);
    }
    model_.agent_group = signature_.group_of(static_cast<Realm>(problem_.sorts->agent.category()));
    model_.time_group = signature_.group_of(static_cast<Realm>(problem_.sorts->time.category()));
    model_.worlds.resize(rows_.of(Realm::Worlds).size());
    model_.ranks.resize(model_.elements.size());
    std::iota(model_.ranks.begin(), model_.ranks.end(), 0);
    for (std::size_t symbol = 0; symbol < signature_.symbols.size(); ++symbol) {
      add_table(symbol);
    }
    for (WorldId world = 0; world < model_.worlds.size(); ++world) {
      sort_by(model_.worlds[world].facts);
      if (problem_.logic.preference != nullptr && problem_.logic.preference->is_centred) {
        complete_closeness(world);
      }
      if (std::vector<std::uint32_t> ranks = ranks_at(world); ranks != model_.ranks) {
        model_.worlds[world].ranks = std::move(ranks);
      }
    }
    return std::move(model_);
  }

 private:
  // Among things, 0 and 1 are mere labels, unless the problem's numerals are things.
  void add_elements(Realm realm) {
    const auto category = static_cast<Category>(realm);
    firsts_.push_back(static_cast<ElementId>(model_.elements.size()));
    model_.categories.push_back(category);
    for (const std::string& name : rows_.of(realm)) {
      Element element{signature_.group_of(realm), read_numeral(store_, name)};
      if (element.number && problem_.sorts->category_of(store_, *element.number) != category) {
        element.number.reset();
      }
      element.is_stretch = name.find("..") != name.npos;
      model_.elements.push_back(element);
      if (realm == Realm::Times && is_moment_name(name)) {
        add_moment(name);
      }
    }
  }

  // One that the problem does not name still has its place in time.
  void add_moment(const std::string& name) {
    const auto has_it = [&](const ModelSymbol& symbol) { return symbol.head == name; };
    if (std::none_of(signature_.symbols.begin(), signature_.symbols.end(), has_it)) {
      const auto element = static_cast<ElementId>(model_.elements.size() - 1);
      model_.functions.push_back({store_.head(constant_named(store_, name)), {}, {}, element});
    }
  }

  Tuple elements_in(const ModelRows::Entry& entry) const {
    Tuple elements;
    for (const std::uint32_t member : entry.members) {
      const Realm realm = signature_.symbols[entry.symbol].places[elements.size()];
      const bool is_element = realm != Realm::Worlds && member != kAnyOther;
      elements.push_back(is_element ? firsts_[signature_.group_of(realm)] + member : member);
    }
    return elements;
  }

  void add_table(std::size_t position) {
    const ModelSymbol& symbol = signature_.symbols[position];
    auto places = mapped(symbol.places, [&](Realm realm) { return signature_.group_of(realm); });
    if (symbol.role == Role::Function) {
      const ElementId first = firsts_[places.back()];
      places.pop_back();
      model_.functions.push_back({symbol.symbol, std::move(places), {}, first});
    } else if (symbol.role == Role::Predicate) {
      model_.relations.push_back({symbol.pattern, std::move(places)});
    }
    std::map<Tuple, FactId> facts;
    for (const ModelRows::Entry& entry : rows_.entries) {
      if (entry.symbol != position) {
        continue;
      }
      Tuple elements = elements_in(entry);
      if (symbol.role == Role::Function) {
        add_value(std::move(elements));
      } else if (symbol.role == Role::Arrows) {
        add_arrow(symbol, elements);
      } else if (symbol.orders_worlds()) {
        model_.worlds[entry.world].betterness.emplace_back(elements[0], elements[1]);
      } else if (symbol.role == Role::Predicate) {
        const auto [fact, is_new] = facts.try_emplace(elements, model_.facts.size());
        if (is_new) {
          model_.facts.push_back({std::uint32_t(model_.relations.size() - 1), std::move(elements)});
        }
        model_.worlds[entry.world].facts.push_back(fact->second);
      }
    }
  }

  // A world is the closest to itself. If nothing else is said, the others follow as they are
  // listed.
  void complete_closeness(WorldId standpoint) {
    auto& pairs = model_.worlds[standpoint].betterness;
    const bool is_unsaid = pairs.empty();
    for (WorldId world = 0; world < model_.worlds.size(); ++world) {
      if (world == standpoint) {
        continue;
      }
      add_once(pairs, {standpoint, world});
      for (WorldId earlier = 0; is_unsaid && earlier < world; ++earlier) {
        add_once(pairs, {earlier, world});
      }
    }
  }

  void add_value(Tuple elements) {
    FunctionTable& table = model_.functions.back();
    const ElementId value = elements.back();
    elements.pop_back();
    if (elements.empty() || elements.front() == kAnyOther) {
      table.otherwise = value;
    } else {
      table.entries.push_back({std::move(elements), value});
    }
  }

  void add_arrow(const ModelSymbol& symbol, const Tuple& tuple) {
    const Operator& row = operator_of(store_.kind(symbol.symbol));
    Arrow arrow{.kind = row.kind, .to = tuple.back(), .box = symbol.symbol};
    arrow.agent = row.agents > 0 ? tuple.front() : 0;
    // One that names no time is for the last, and so for all.
    const bool names_time = tuple.size() > row.agents + 2;
    const auto times =
        static_cast<std::uint32_t>(rows_.of(signature_.realms[model_.time_group]).size());
    arrow.time = names_time ? tuple[row.agents] : firsts_[model_.time_group] + times - 1;
    model_.worlds[tuple.rbegin()[1]].arrows.push_back(arrow);
  }

  // What an order lists comes after what it leaves out. Equals then take the lowest of their ranks.
  std::vector<std::uint32_t> ranks_at(WorldId world) const {
    const auto tuples_of = [&](Role role) {
      std::vector<Tuple> tuples;
      for (const ModelRows::Entry& entry : rows_.entries) {
        if (entry.world == world && signature_.symbols[entry.symbol].role == role) {
          tuples.push_back(elements_in(entry));
        }
      }
      return tuples;
    };
    Tuple order = model_.ranks;
    for (const Tuple& next : tuples_of(Role::Order)) {
      std::erase(order, next[0]);
      order.push_back(next[0]);
    }
    std::vector<std::uint32_t> ranks(order.size());
    for (std::uint32_t rank = 0; rank < order.size(); ++rank) {
      ranks[order[rank]] = rank;
    }
    for (const Tuple& pair : tuples_of(Role::Equality)) {
      const auto [low, high] = std::minmax({ranks[pair[0]], ranks[pair[1]]});
      std::replace(ranks.begin(), ranks.end(), high, low);
    }
    return ranks;
  }

  const Problem& problem_;
  Store& store_;
  const ModelRows& rows_;
  const ModelSignature& signature_;
  Model model_;
  // Of each group.
  std::vector<ElementId> firsts_;
};

}  // namespace

Model model_of(const Problem& problem, const ModelRows& rows) {
  return ModelBuilder(problem, rows).build();
}

}  // namespace gnomon
