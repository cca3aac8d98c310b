#include "tasks/conditionals.hpp"

#include "check/model/tables.hpp"
#include "logic/over_worlds.hpp"
#include "logic/substitution.hpp"
#include "search/finite/prune.hpp"
#include "tasks/decide.hpp"

namespace gnomon {
namespace {

// Each element of a first-order model is both a world and a thing.
class WorldUnfolder {
 public:
  WorldUnfolder(const Problem& problem, const WorldTalk& talk, const Model& found, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        talk_(talk),
        budget_(budget),
        tables_(store_, found),
        count_(found.elements.size()),
        worlds_(tables_.domain()) {
    std::swap(worlds_.front(), worlds_[tables_.apply(store_.head(talk.actual), {})]);
  }

  Model unfold() {
    model_ = {.elements = std::vector<Element>(count_),
              .categories = {Category::Thing},
              .ranks = tables_.domain(),
              .worlds = std::vector<World>(count_)};
    constexpr KindSet kTabled = kind_set(Kind::Function) | kind_set(Kind::Predicate);
    std::vector<Symbol> symbols;
    for (Expr part : parts_of_kind(store_, formulas_of(problem_), kTabled)) {
      add_once(symbols, store_.head(part));
    }
    for (const Symbol symbol : symbols) {
      store_.kind(symbol) == Kind::Function ? add_function(symbol) : add_predicate(symbol);
    }
    const bool has_identity = (kinds_of(problem_) & kind_set(Kind::Equal)) != 0;
    for (WorldId world = 0; world < count_; ++world) {
      if (world == 0 || talk_.system.is_centred) {
        add_order(world);
      }
      if (has_identity) {
        add_identity(world);
      }
    }
    return std::move(model_);
  }

 private:
  bool holds(Symbol predicate, Tuple args) const {
    const Expr pattern = store_.apply(predicate, first_variables(store_, args.size()));
    const std::optional<std::uint32_t> relation = tables_.relation_of(pattern);
    const auto fact = relation ? tables_.fact_of(*relation, std::move(args)) : std::nullopt;
    return fact && tables_.is_true(*fact, 0);
  }

  bool advance(Tuple& args) {
    budget_.spend(10 * count_);
    for (ElementId& arg : args) {
      if (++arg < count_) {
        return true;
      }
      arg = 0;
    }
    return false;
  }

  void add_function(Symbol function) {
    Tuple args(store_.arity(function));
    FunctionTable table{function, args, {}, tables_.apply(function, args)};
    while (advance(args)) {
      if (const ElementId value = tables_.apply(function, args); value != table.otherwise) {
        table.entries.push_back({args, value});
      }
    }
    model_.functions.push_back(std::move(table));
  }

  void add_predicate(Symbol predicate) {
    Tuple args(store_.arity(predicate));
    const Symbol at_world = store_.symbol(Kind::Predicate, store_.name(predicate), args.size() + 1);
    const auto relation = static_cast<std::uint32_t>(model_.relations.size());
    model_.relations.push_back(
        {store_.apply(predicate, first_variables(store_, args.size())), args});
    do {
      const auto fact = static_cast<FactId>(model_.facts.size());
      for (WorldId world = 0; world < count_; ++world) {
        Tuple places = args;
        places.insert(places.begin(), worlds_[world]);
        if (holds(at_world, std::move(places))) {
          model_.worlds[world].facts.push_back(fact);
          model_.facts.resize(fact + 1, {relation, args});
        }
      }
    } while (advance(args));
  }

  void add_order(WorldId standpoint) {
    Tuple pair(2);
    while (advance(pair)) {
      Tuple places = {worlds_[pair[0]], worlds_[pair[1]]};
      if (talk_.system.is_centred) {
        places.insert(places.begin(), worlds_[standpoint]);
      }
      if (holds(talk_.better, std::move(places))) {
        model_.worlds[standpoint].betterness.emplace_back(pair[0], pair[1]);
      }
    }
  }

  // A thing takes the rank of the first that it equals.
  void add_identity(WorldId world) {
    for (ElementId thing = 0; thing < count_; ++thing) {
      ElementId first = 0;
      while (first < thing && !holds(talk_.same, {worlds_[world], first, thing})) {
        ++first;
      }
      model_.worlds[world].ranks.push_back(first);
    }
  }

  const Problem& problem_;
  Store& store_;
  const WorldTalk& talk_;
  Budget& budget_;
  const ModelTables tables_;
  const std::size_t count_;
  // The element of each. The actual one comes first.
  Tuple worlds_;
  Model model_;
};

Model without_world(Model model, WorldId gone) {
  model.worlds.erase(model.worlds.begin() + gone);
  for (World& world : model.worlds) {
    std::erase_if(world.betterness,
                  [&](const auto& pair) { return pair.first == gone || pair.second == gone; });
    for (auto& [better, worse] : world.betterness) {
      better -= better > gone ? 1 : 0;
      worse -= worse > gone ? 1 : 0;
    }
  }
  return model;
}

// It was found with as many worlds as things.
Model trimmed(Model model, const Referee& referee, Budget& budget) {
  for (auto world = static_cast<WorldId>(model.worlds.size()); --world > 0;) {
    if (Model smaller = without_world(model, world); !referee.fault_in(smaller)) {
      model = std::move(smaller);
    }
  }
  finite::drop_idle_elements(model, referee, budget);
  return model;
}

// A circle of better worlds is no countermodel under the limit assumption. Nor may a proof deny
// one outright, since the assumption speaks only of conditions that a formula can state.
Result decide_past_circles(const Problem& reduced, Budget& budget, Work allowance, Sought sought) {
  constexpr Work kFirstAllowance = 200'000;
  const Problem acyclic = without_circles(reduced);
  const Work start = budget.spent();
  Result result;
  in_growing_rounds(kFirstAllowance, 2, [&](Work share) {
    result = sought == Sought::Proof ? Result() : decide(acyclic, budget, share, Sought::Model);
    if (!result.model && sought != Sought::Model) {
      const bool may_go_on = ran_out(result);
      result = decide(reduced, budget, share, Sought::Proof);
      result.reason = may_go_on ? Reason::Timeout : result.reason;
    }
    return ran_out(result) && budget.spent() - start < allowance;
  });
  return result;
}

}  // namespace

Result decide_over_worlds(const Problem& problem, Budget& budget, Work allowance, Sought sought) {
  const Problem reduced = over_worlds(problem);
  const WorldTalk& talk = *reduced.world_talk;
  const CheckingReferee referee(problem, budget);
  const auto unfolded = [&](const Result& found) {
    return WorldUnfolder(problem, talk, *found.model, budget).unfold();
  };
  Problem usual = reduced;
  usual.assumptions.resize(talk.usual_assumptions);
  Result result = decide(usual, budget, allowance, sought);
  const bool may_have_circle = talk.system.has_limit && !talk.system.is_transitive;
  if (may_have_circle && result.model && referee.fault_in(unfolded(result))) {
    result = decide_past_circles(reduced, budget, allowance, sought);
  }
  if (result.model) {
    Model model = unfolded(result);
    if (const std::optional<std::string> fault = referee.fault_in(model)) {
      return {.faults = {*fault}};
    }
    result.model = std::make_shared<Model>(trimmed(std::move(model), referee, budget));
  }
  return result;
}

}  // namespace gnomon
