#include "report/english/model_rows.hpp"

#include <algorithm>
#include <numeric>

#include "check/model/access.hpp"
#include "logic/sort_by.hpp"
#include "report/english/model_names.hpp"
#include "teaching/models/written_model.hpp"

namespace gnomon {
namespace {

constexpr Work kMostWorkOnRows = 200'000;

// A question that was asked on the way has the sorts of the whole, which its own text may not show.
Problem as_read_alone(Problem problem) {
  if (problem.source.empty() && !problem.sorts->has_only_things()) {
    for (Assumption& assumption : problem.assumptions) {
      assumption.formula = without_sorts(*problem.store, assumption.formula);
    }
    problem.goal = without_sorts(*problem.store, problem.goal);
    infer_sorts(problem);
  }
  return problem;
}

class RowWriter {
 public:
  using Role = ModelSymbol::Role;

  RowWriter(const Problem& problem, const Model& model, Budget& budget)
      : problem_(problem),
        alone_(as_read_alone(problem)),
        store_(*problem.store),
        model_(model),
        budget_(budget),
        tables_(store_, model),
        rows_{signature_of(alone_)} {}

  ModelRows write() {
    const ModelNames names(problem_, model_);
    for (const Realm realm : rows_.signature.realms) {
      add_members(realm, names);
    }
    for (WorldId world = 0; world < model_.worlds.size(); ++world) {
      rows_.members.back().push_back(names.of_world(world));
    }
    for (position_ = 0; position_ < rows_.signature.symbols.size(); ++position_) {
      const ModelSymbol& symbol = rows_.signature.symbols[position_];
      if (symbol.role == Role::Function) {
        add_values(symbol);
        continue;
      }
      for (WorldId world = 0; world < model_.worlds.size(); ++world) {
        if (symbol.role == Role::Predicate) {
          add_facts(symbol, world);
        } else if (symbol.role == Role::Arrows) {
          add_arrows(symbol, world);
        } else if (symbol.orders_worlds()) {
          for (const auto& [better, worse] : model_.worlds[world].betterness) {
            rows_.entries.push_back({position_, world, {better, worse}});
          }
        } else {
          add_order(symbol, world);
        }
      }
    }
    return std::move(rows_);
  }

 private:
  const Tuple& elements_of(Realm realm) const { return elements_[static_cast<std::size_t>(realm)]; }

  // What was a time or a number is then a thing.
  bool has_lost_sorts() const {
    const std::vector<ModelSymbol>& symbols = rows_.signature.symbols;
    const auto has_same_places = [](const ModelSymbol& one, const ModelSymbol& other) {
      return one.places == other.places;
    };
    if (alone_.sorts == problem_.sorts) {
      return false;
    }
    const std::vector<ModelSymbol> before = signature_of(problem_).symbols;
    return !std::equal(symbols.begin(), symbols.end(), before.begin(), before.end(),
                       has_same_places);
  }

  std::uint32_t member_for(ElementId element, Realm realm) const {
    const Tuple& elements = elements_of(realm);
    const auto found = std::find(elements.begin(), elements.end(), element);
    return found == elements.end() ? 0 : static_cast<std::uint32_t>(found - elements.begin());
  }

  Tuple elements_for(const Tuple& members, const ModelSymbol& symbol) const {
    budget_.spend(4);
    Tuple elements;
    for (const std::uint32_t member : members) {
      elements.push_back(elements_of(symbol.places[elements.size()])[member]);
    }
    return elements;
  }

  // A member's name has no brackets, so a stretch loses its own and f(a) is called e1.
  void add_members(Realm realm, const ModelNames& names) {
    Tuple& elements = elements_[static_cast<std::size_t>(realm)] = tables_.domain();
    if (realm != Realm::Things || !has_lost_sorts()) {
      std::erase_if(elements, [&](ElementId each) {
        return !model_.is_of(each, static_cast<Category>(realm));
      });
    }
    if (elements.empty()) {
      elements = {0};
    }
    sort_by(elements, [&](ElementId one, ElementId other) {
      return std::pair(model_.ranks_at(0)[one], one) < std::pair(model_.ranks_at(0)[other], other);
    });
    std::vector<std::string>& members = rows_.members[static_cast<std::size_t>(realm)];
    std::size_t count = 0;
    for (const ElementId element : elements) {
      const std::string& own = names.of(element);
      std::string name = model_.elements[element].is_stretch ? own.substr(1, own.size() - 2) : own;
      while (name.find_first_of(" ,;:#%\"()[]{}<>") != name.npos ||
             std::count(members.begin(), members.end(), name) > 0) {
        name = (model_.elements[element].is_stretch ? "..e" : "e") + std::to_string(++count);
      }
      members.push_back(name);
    }
  }

  void add_values(const ModelSymbol& symbol) {
    Tuple args(symbol.places.size() - 1);
    do {
      const ElementId value = tables_.apply(symbol.symbol, elements_for(args, symbol));
      rows_.entries.push_back({position_, 0, args});
      rows_.entries.back().members.push_back(member_for(value, symbol.places.back()));
    } while (rows_.advance(args, symbol.places));
  }

  void add_facts(const ModelSymbol& symbol, WorldId world) {
    const std::optional<std::uint32_t> relation = tables_.relation_of(symbol.pattern);
    Tuple args(symbol.places.size());
    for (bool has_more = relation.has_value(); has_more;
         has_more = rows_.advance(args, symbol.places)) {
      const std::optional<FactId> fact = tables_.fact_of(*relation, elements_for(args, symbol));
      if (fact && tables_.is_true(*fact, world)) {
        rows_.entries.push_back({position_, world, args});
      }
    }
  }

  // A box has all that its system implies.
  void add_arrows(const ModelSymbol& symbol, WorldId world) {
    const Operator& row = operator_of(store_.kind(symbol.symbol));
    if (row.kind == Kind::Necessarily) {
      const Viewpoint view{.kind = row.kind, .world = world, .box = symbol.symbol};
      for (const WorldId seen : ModelAccess(problem_, tables_, budget_).worlds_seen(view)) {
        add_once(rows_.entries, {position_, 0, {world, seen}});
      }
      return;
    }
    for (const Arrow& arrow : model_.worlds[world].arrows) {
      Tuple members;
      if (row.agents > 0) {
        members.push_back(member_for(arrow.agent, symbol.places[0]));
      }
      if (symbol.places.size() > row.agents + 2) {
        members.push_back(member_for(arrow.time, symbol.places[row.agents]));
      }
      members.insert(members.end(), {world, arrow.to});
      if (arrow.kind == row.kind) {
        rows_.entries.push_back({position_, 0, std::move(members)});
      }
    }
  }

  void add_order(const ModelSymbol& symbol, WorldId world) {
    const Tuple& elements = elements_of(symbol.places[0]);
    const auto rank_of = [&](std::uint32_t member) {
      return model_.ranks_at(world)[elements[member]];
    };
    Tuple order(elements.size());
    std::iota(order.begin(), order.end(), 0);
    sort_by(order, [&](std::uint32_t one, std::uint32_t other) {
      return std::pair(rank_of(one), one) < std::pair(rank_of(other), other);
    });
    const bool is_as_listed = std::is_sorted(order.begin(), order.end());
    for (std::size_t place = 0; place < order.size(); ++place) {
      if (symbol.role == Role::Order && !is_as_listed) {
        rows_.entries.push_back({position_, world, {order[place]}});
      } else if (symbol.role == Role::Equality && place > 0 &&
                 rank_of(order[place - 1]) == rank_of(order[place])) {
        rows_.entries.push_back({position_, world, {order[place - 1], order[place]}});
      }
    }
  }

  const Problem& problem_;
  const Problem alone_;
  Store& store_;
  const Model& model_;
  Budget& budget_;
  const ModelTables tables_;
  ModelRows rows_;
  std::array<Tuple, kRealmCount> elements_;
  // Of the symbol at hand.
  std::size_t position_ = 0;
};

}  // namespace

std::optional<std::string> model_as_rows(const Problem& problem, const Model& model) {
  Budget budget = Budget::of_work(kMostWorkOnRows);
  try {
    return rows_text(RowWriter(problem, model, budget).write());
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace gnomon
