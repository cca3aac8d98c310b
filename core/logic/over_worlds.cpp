#include "logic/over_worlds.hpp"

#include <algorithm>
#include <unordered_set>

#include "logic/shape.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

constexpr const char* kLimitAssumption = "the limit assumption";
constexpr const char* kLawsOfIdentity = "the laws of identity";
// There is an axiom for each set of them.
constexpr std::size_t kMostJoinedConditions = 6;

class UnusedNames {
 public:
  explicit UnusedNames(const Problem& problem) {
    for (Expr part : all_parts(*problem.store, formulas_of(problem))) {
      taken_.insert(problem.store->name(part));
    }
  }

  std::string like(std::string name) {
    while (!taken_.insert(name).second) {
      name += "_";
    }
    return name;
  }

 private:
  std::unordered_set<std::string> taken_;
};

Expr rule_that(Store& store, std::initializer_list<Expr> conditions, Expr consequence) {
  const Expr all = store.join(Kind::And, Args(conditions.begin(), conditions.size()));
  return store.make(Kind::Implies, {all, consequence});
}

void add_law(Problem& reduced, const char* label, Expr formula) {
  // Variables 0 to 3 are worlds, and the rest are things.
  std::vector<std::string> names = {"u", "w", "v", "z"};
  names.resize(reduced.store->variable_limit(formula), "x");
  reduced.assumptions.push_back({.label = label,
                                 .formula = closure(*reduced.store, Kind::Forall, formula, names),
                                 .basis = Basis::Betterness});
}

class WorldReducer {
 public:
  explicit WorldReducer(const Problem& problem)
      : problem_(problem),
        store_(*problem.store),
        system_(*problem.logic.preference),
        names_(problem),
        talk_{system_,
              problem.dialect,
              problem.goal,
              store_.named(Kind::Function, names_.like("w0")),
              store_.symbol(Kind::Predicate, names_.like(system_.is_centred ? "Closer" : "Better"),
                            system_.is_centred ? 3 : 2),
              store_.symbol(Kind::Predicate, names_.like("Same"), 3)},
        has_variables_((kinds_of(problem) & (kQuantifierKinds | kind_set(Kind::Variable))) != 0),
        reduced_(problem) {}

  Problem reduce() {
    for (Assumption& assumption : reduced_.assumptions) {
      assumption.formula = std::exchange(assumption.global, false)
                               ? whole(store_.make(Kind::Necessarily, {assumption.formula}))
                               : whole(assumption.formula);
    }
    reduced_.goal = whole(problem_.goal);
    add_laws_of_order();
    define_new_conditions();
    if ((kinds_of(problem_) & kind_set(Kind::Equal)) != 0) {
      add_laws_of_identity();
    }
    talk_.usual_assumptions = reduced_.assumptions.size();
    if (system_.has_limit && !system_.is_transitive) {
      add_joined_conditions();
    }
    reduced_.logic = {};
    reduced_.justification.reset();
    reduced_.dialect = std::make_shared<Dialect>(Dialect{.has_numbers = false});
    reduced_.world_talk = std::make_shared<WorldTalk>(std::move(talk_));
    return std::move(reduced_);
  }

 private:
  static constexpr std::uint32_t kFirstThing = 4;

  Expr negation(Expr formula) { return store_.make(Kind::Not, {formula}); }

  Expr whole(Expr formula) {
    next_variable_ = store_.variable_limit(formula);
    return at(formula, talk_.actual);
  }

  Expr at(Expr formula, Expr world) {
    const Kind kind = store_.kind(formula);
    const Args args = store_.args(formula);
    if (is_atom(kind)) {
      std::vector<Expr> places = {world};
      places.insert(places.end(), args.begin(), args.end());
      return kind == Kind::Equal ? store_.apply(talk_.same, places)
                                 : store_.named(Kind::Predicate, store_.name(formula), places);
    }
    const bool denies_conditional = kind == Kind::Not && store_.kind(args[0]) == Kind::Best;
    if (!is_quantifier(kind) && kind < Kind::Best && !denies_conditional) {
      return store_.rebuild(formula, mapped(args, [&](Expr part) { return at(part, world); }));
    }
    const Expr variable = store_.variable(next_variable_++);
    Expr body{};
    if (denies_conditional) {
      const Expr best = is_best(store_.arg(args[0], 0), world, variable);
      const Expr denied = store_.arg(args[0], 1);
      const Expr opposite =
          store_.kind(denied) == Kind::Not ? store_.arg(denied, 0) : negation(denied);
      body = store_.make(Kind::And, {best, at(opposite, variable)});
    } else if (is_quantifier(kind)) {
      body = at(instantiate(store_, formula, variable), world);
    } else if (kind == Kind::Best) {
      body = rule_that(store_, {is_best(args[0], world, variable)}, at(args[1], variable));
    } else {
      body = at(args[0], variable);
    }
    --next_variable_;
    const bool is_some = kind == Kind::Exists || kind == Kind::Possibly || denies_conditional;
    return generalise(store_, is_some ? Kind::Exists : Kind::Forall,
                      is_quantifier(kind) ? store_.bound_name(formula) : "w", variable, body);
  }

  Expr from(Expr standpoint, Symbol predicate, std::vector<Expr> places) {
    if (system_.is_centred) {
      places.insert(places.begin(), standpoint);
    }
    return store_.apply(predicate, places);
  }

  Expr better(Expr one, Expr other) { return from(standpoint_, talk_.better, {one, other}); }

  // The instances of a condition share a predicate, so that none has to be shown equivalent.
  Expr is_best(Expr condition, Expr standpoint, Expr world) {
    std::vector<Expr> places = {world};
    if (has_variables_) {
      const Shape shape = shape_of(store_, condition);
      const auto variable_for = [&](Expr term) {
        add_once(places, term);
        const auto place = std::find(places.begin(), places.end(), term) - places.begin();
        return store_.variable(static_cast<std::uint32_t>(place - 1));
      };
      condition = substitute(store_, shape.pattern, mapped(shape.holes, variable_for));
    }
    const auto [known, is_new] = best_for_.try_emplace(condition);
    if (is_new) {
      const std::string name = names_.like("Best" + std::to_string(best_for_.size()));
      known->second =
          store_.symbol(Kind::Predicate, name, places.size() + (system_.is_centred ? 1 : 0));
      talk_.conditions.push_back({known->second, condition});
    }
    return from(standpoint, known->second, std::move(places));
  }

  void add_laws_of_order() {
    const auto is = [&](Expr one, Expr other) { return store_.make(Kind::Equal, {one, other}); };
    add_law(reduced_, "asymmetry", rule_that(store_, {better(w_, v_)}, negation(better(v_, w_))));
    if (system_.is_transitive) {
      add_law(reduced_, "transitivity",
              rule_that(store_, {better(w_, v_), better(v_, z_)}, better(w_, z_)));
    }
    if (system_.has_no_ties) {
      add_law(reduced_, "the lack of ties",
              rule_that(store_, {negation(better(w_, v_)), negation(better(v_, w_))}, is(w_, v_)));
    } else if (system_.is_ranked) {
      add_law(reduced_, "the ranking of worlds",
              rule_that(store_, {better(w_, z_), negation(better(w_, v_))}, better(v_, z_)));
    }
    if (system_.is_centred) {
      add_law(reduced_, "centring",
              rule_that(store_, {negation(better(standpoint_, w_))}, is(w_, standpoint_)));
    }
  }

  // Defining one may bring up those that are nested in it.
  void define_new_conditions() {
    for (; defined_ < talk_.conditions.size(); ++defined_) {
      define(talk_.conditions[defined_]);
    }
  }

  void define(WorldTalk::Condition condition) {
    const std::vector<Expr> things = thing_variables(store_.variable_limit(condition.pattern));
    const Expr holds = substitute(store_, condition.pattern, things);
    const auto best = [&](Expr world) {
      std::vector<Expr> places = things;
      places.insert(places.begin(), world);
      return from(standpoint_, condition.best, std::move(places));
    };
    const auto some = [&](Expr body) { return generalise(store_, Kind::Exists, "v", v_, body); };
    const Expr at_w = at(holds, w_);
    const Expr at_v = at(holds, v_);
    const char* meaning = system_.is_centred ? "the meaning of “closest”" : "the meaning of “best”";
    add_law(reduced_, meaning, rule_that(store_, {best(w_)}, at_w));
    add_law(reduced_, meaning, rule_that(store_, {best(w_), at_v}, negation(better(v_, w_))));
    const Expr is_beaten =
        some(store_.make(Kind::And, {system_.is_transitive ? best(v_) : at_v, better(v_, w_)}));
    add_law(reduced_, system_.is_transitive ? kLimitAssumption : meaning,
            rule_that(store_, {at_w, negation(best(w_))}, is_beaten));
    if (system_.has_limit) {
      add_law(reduced_, kLimitAssumption, rule_that(store_, {at_w}, some(best(v_))));
    }
  }

  std::vector<Expr> thing_variables(std::size_t count) {
    std::vector<Expr> variables;
    for (next_variable_ = kFirstThing; variables.size() < count; ++next_variable_) {
      variables.push_back(store_.variable(next_variable_));
    }
    return variables;
  }

  // Without transitivity, only the best worlds of a disjunction rule out a circle of conditions.
  void add_joined_conditions() {
    std::vector<Expr> closed;
    for (Expr conditional : parts_of_kind(store_, formulas_of(problem_), kind_set(Kind::Best))) {
      const Expr condition = store_.arg(conditional, 0);
      if (store_.is_ground(condition) && closed.size() < kMostJoinedConditions) {
        add_once(closed, condition);
      }
    }
    for (std::size_t set = 1; set < std::size_t{1} << closed.size(); ++set) {
      std::vector<Expr> members;
      for (std::size_t place = 0; place < closed.size(); ++place) {
        if ((set >> place & 1) != 0) {
          members.push_back(closed[place]);
        }
      }
      is_best(store_.join(Kind::Or, members), standpoint_, w_);
    }
    define_new_conditions();
  }

  void add_laws_of_identity() {
    const auto same = [&](Expr one, Expr other) {
      return store_.apply(talk_.same, {w_, one, other});
    };
    const Expr any = thing_variables(1).front();
    add_law(reduced_, kLawsOfIdentity, same(any, any));
    // Identity is among these, which makes it symmetric and transitive.
    constexpr KindSet kApplied =
        kind_set(Kind::Function) | kind_set(Kind::Predicate) | kind_set(Kind::Equal);
    std::unordered_set<Symbol> seen;
    for (Expr part : parts_of_kind(store_, formulas_of(problem_), kApplied)) {
      const std::size_t arity =
          seen.insert(store_.head(part)).second ? store_.args(part).size() : 0;
      for (std::size_t place = 0; place < arity; ++place) {
        std::vector<Expr> args = thing_variables(arity);
        const Expr before = store_.rebuild(part, args);
        const Expr old = std::exchange(args[place], store_.variable(next_variable_));
        const Expr after = store_.rebuild(part, args);
        const Expr are_same = same(old, args[place]);
        add_law(reduced_, kLawsOfIdentity,
                store_.kind(part) == Kind::Function
                    ? rule_that(store_, {are_same}, same(before, after))
                    : rule_that(store_, {are_same, at(before, w_)}, at(after, w_)));
      }
    }
  }

  const Problem& problem_;
  Store& store_;
  const Preference& system_;
  UnusedNames names_;
  WorldTalk talk_;
  const bool has_variables_;
  Problem reduced_;
  const Expr standpoint_ = store_.variable(0);
  const Expr w_ = store_.variable(1);
  const Expr v_ = store_.variable(2);
  const Expr z_ = store_.variable(3);
  std::uint32_t next_variable_ = 0;
  std::unordered_map<Expr, Symbol> best_for_;
  std::size_t defined_ = 0;
};

}  // namespace

const WorldTalk::Condition* WorldTalk::condition_of(Symbol head) const {
  const auto has_it = [&](const Condition& condition) { return condition.best == head; };
  const auto found = std::find_if(conditions.begin(), conditions.end(), has_it);
  return found == conditions.end() ? nullptr : &*found;
}

Args WorldTalk::worlds_in(const Store& store, Expr atom) const {
  if (store.kind(atom) == Kind::Equal || store.head(atom) == better) {
    return store.args(atom);
  }
  return store.args(atom).first(system.is_centred && condition_of(store.head(atom)) ? 2 : 1);
}

std::vector<Expr> WorldTalk::all_worlds_in(const Store& store, Expr formula) const {
  std::vector<Expr> worlds;
  for (Expr atom :
       parts_of_kind(store, Args(&formula, 1), kind_set(Kind::Predicate, Kind::Equal))) {
    for (Expr world : worlds_in(store, atom)) {
      add_once(worlds, world);
    }
  }
  return worlds;
}

Problem over_worlds(Problem problem) {
  return problem.logic.preference == nullptr ? std::move(problem) : WorldReducer(problem).reduce();
}

Problem without_circles(Problem reduced) {
  Store& store = *reduced.store;
  const Symbol path = store.symbol(Kind::Predicate, UnusedNames(reduced).like("Above"), 2);
  const std::vector<Expr> worlds = first_variables(store, 3);
  const auto above = [&](int one, int other) {
    return store.apply(path, {worlds[one], worlds[other]});
  };
  const Expr is_better = store.apply(reduced.world_talk->better, {worlds[0], worlds[1]});
  add_law(reduced, kLimitAssumption, rule_that(store, {is_better}, above(0, 1)));
  add_law(reduced, kLimitAssumption, rule_that(store, {above(0, 1), above(1, 2)}, above(0, 2)));
  add_law(reduced, kLimitAssumption, store.make(Kind::Not, {above(0, 0)}));
  return reduced;
}

}  // namespace gnomon
