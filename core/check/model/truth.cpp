#include "check/model/truth.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "check/check.hpp"
#include "logic/modalities.hpp"

namespace gnomon {
namespace {

// These two bound the memory that evaluation takes.
constexpr std::size_t kMostRemembered = 4'000'000;
constexpr std::size_t kMostInstances = 2'000'000;
// Above the id of every expression.
constexpr std::uint32_t kFirstInstance = 1U << 31;

std::uint64_t pair_key(std::uint32_t high, std::uint32_t low) {
  return std::uint64_t{high} << 32 | low;
}

// Exists and Possibly are evaluated as the opposites of Forall and Necessarily.
Truth opposite_if(bool condition, Truth value) {
  return condition ? !value : value;
}

}  // namespace

ModelTruth::ModelTruth(const Problem& problem, const ModelTables& tables, Budget& budget)
    : store_(*problem.store),
      sorts_(*problem.sorts),
      logic_(problem.logic),
      tables_(tables),
      budget_(budget),
      lists_(problem),
      terms_(problem, tables, budget),
      variables_(problem, tables, budget),
      access_(problem, tables, budget),
      ranges_(problem, tables, budget) {}

Truth ModelTruth::value(Expr formula, WorldId world, Environment environment) {
  environment_ = std::move(environment);
  return evaluate(lists_.written_out(formula), world);
}

Truth ModelTruth::evaluate(Expr formula, WorldId world) {
  budget_.spend(1);
  const Kind kind = store_.kind(formula);
  if (is_table_atom(store_, sorts_, formula)) {
    return of_table_atom(formula, world);
  }
  if (is_modal(kind)) {
    return of_closed_operator(formula, world);
  }
  if (kind == Kind::Equal || is_order(kind) || kind == Kind::Member) {
    return terms_.compare(formula, world, environment_);
  }
  switch (kind) {
    case Kind::True:
    case Kind::False:
      return truth_of(kind == Kind::True);
    case Kind::Not:
      return !evaluate(store_.arg(formula, 0), world);
    case Kind::And:
    case Kind::Or:
    case Kind::Implies:
    case Kind::Counterfactual:
      return of_junction(formula, world);
    case Kind::Iff: {
      const Truth left = evaluate(store_.arg(formula, 0), world);
      return left == Truth::Open
                 ? left
                 : opposite_if(left == Truth::False, evaluate(store_.arg(formula, 1), world));
    }
    case Kind::Forall:
    case Kind::Exists:
      return remembered(formula, world);
    case Kind::Best:
      return logic_.preference == nullptr ? Truth::Open : of_conditional(formula, world);
    default:
      return Truth::Open;
  }
}

Truth ModelTruth::remembered(Expr formula, WorldId world) {
  budget_.spend(8);
  const std::uint64_t key = pair_key(instance(formula), world);
  if (const auto found = known_.find(key); found != known_.end()) {
    return found->second;
  }
  const Truth result = is_quantifier(store_.kind(formula)) ? of_quantifier(formula, world)
                                                           : evaluate(formula, world);
  remember(key, result);
  return result;
}

void ModelTruth::remember(std::uint64_t key, Truth value) {
  if (known_.size() >= kMostRemembered) {
    known_.clear();
  }
  known_.emplace(key, value);
}

std::uint32_t ModelTruth::instance(Expr formula, std::optional<ElementId> extra) {
  if (store_.loose_limit(formula) == 0 && !extra) {
    return index_of(formula);
  }
  Tuple key = {index_of(formula)};
  for (const auto& [variable, use] : variables_.uses_in(formula)) {
    key.push_back(environment_[environment_.size() - 1 - variable]);
  }
  if (extra) {
    key.push_back(*extra);
  }
  budget_.spend(8 + key.size());
  require(instances_.size() * (1 + key.size() / 16) < kMostInstances,
          "the formulas have too many instances in the model to check");
  return kFirstInstance + instances_.try_emplace(std::move(key), instances_.size()).first->second;
}

Truth ModelTruth::of_table_atom(Expr formula, WorldId world) {
  std::optional<FactId> fact;
  if (const auto known = ground_facts_.find(formula); known != ground_facts_.end()) {
    fact = known->second;
  } else {
    const TableAtom& atom = variables_.table_atom(formula);
    std::optional<Tuple> args = terms_.elements(atom.args, environment_);
    if (!args) {
      return Truth::Open;
    }
    budget_.spend(8);
    fact = atom.relation ? tables_.fact_of(*atom.relation, std::move(*args)) : std::nullopt;
    if (store_.is_ground(formula)) {
      ground_facts_.emplace(formula, fact);
    }
  }
  return truth_of(fact && tables_.is_true(*fact, world));
}

Truth ModelTruth::of_junction(Expr formula, WorldId world) {
  const Kind kind = store_.kind(formula);
  const Args parts = store_.args(formula);
  const bool is_disjunction = kind != Kind::And;
  Truth all = Truth::True;
  for (std::size_t place = 0; place < parts.size() && all != Truth::False; ++place) {
    const bool is_antecedent = is_conditional(kind) && place == 0;
    all =
        std::min(all, opposite_if(is_disjunction && !is_antecedent, evaluate(parts[place], world)));
  }
  return opposite_if(is_disjunction, all);
}

const std::vector<ElementId>& ModelTruth::range_of(Expr quantified) {
  const VariableUses& uses = variables_.uses_in(store_.arg(quantified, 0));
  const auto use = uses.find(0);
  if (use == uses.end()) {
    return any_one_;
  }
  const Category category = store_.sort(quantified).category();
  const std::optional<Group> group = use->second.group;
  const bool is_group_enough =
      group && tables_.model().is_of(tables_.members(*group).front(), category);
  require(is_group_enough || !ranges_.of(category).empty(),
          "a variable has no element to range over");
  return is_group_enough ? tables_.members(*group) : ranges_.of(category);
}

Truth ModelTruth::of_quantifier(Expr formula, WorldId world) {
  const bool is_existential = store_.kind(formula) == Kind::Exists;
  const Expr body = store_.arg(formula, 0);
  const VariableUses& uses = variables_.uses_in(body);
  const auto value_at = [&](ElementId element) {
    environment_.push_back(element);
    const Truth value = opposite_if(is_existential, evaluate(body, world));
    environment_.pop_back();
    return value;
  };
  // Only a listed element counts as a counterexample.
  const LeftOut others = uses.contains(0)
                             ? ranges_.left_out(store_.sort(formula).category(), uses.at(0))
                             : LeftOut::AreCopies;
  const bool holds_of_others = others == LeftOut::AreCopies ||
                               (others == LeftOut::Differ && value_at(kLeftOut) == Truth::True);
  Truth all = holds_of_others ? Truth::True : Truth::Open;
  for (ElementId element : range_of(formula)) {
    all = std::min(all, value_at(element));
    if (all == Truth::False) {
      break;
    }
  }
  return opposite_if(is_existential, all);
}

std::optional<Viewpoint> ModelTruth::viewpoint(Expr formula, WorldId world) {
  const Kind kind = store_.kind(formula);
  const Operator& op = operator_of(kind);
  if (!op.timed) {
    return Viewpoint{
        .kind = Kind::Necessarily, .world = world, .box = modality_of(store_, formula)};
  }
  const std::optional<Tuple> places =
      terms_.elements(store_.args(formula).first(op.places()), environment_);
  // The conditions of an attitude are tested at the model's times alone.
  if (!places || (logic_.attitude_systems.contains(kind) &&
                  !tables_.model().is_of(places->back(), sorts_.time.category()))) {
    return std::nullopt;
  }
  return Viewpoint{kind, world, places->front(), places->back()};
}

Truth ModelTruth::of_closed_operator(Expr formula, WorldId world) {
  const std::optional<Viewpoint> view = viewpoint(formula, world);
  if (!view) {
    return Truth::Open;
  }
  // The worlds of a cluster all look at the same ones.
  if (const WorldId first = access_.cluster_of(*view).value_or(world); first != world) {
    return remembered(formula, first);
  }
  const bool is_possibility = store_.kind(formula) == Kind::Possibly;
  const FrameConditions frame = access_.frame_of(*view);
  Truth all = Truth::True;
  if (access_.follows_paths(*view)) {
    for (const Viewpoint& start : access_.path_starts(*view)) {
      all = std::min(all, along_paths(formula, start));
    }
    return opposite_if(is_possibility, all);
  }
  const Expr content = store_.args(formula).back();
  for (WorldId next : access_.neighbours(*view)) {
    // In a tree of worlds nothing is asked twice, and remembering would only take memory.
    const bool may_recur = access_.is_shared(next) || frame.is_reflexive || frame.looks_back();
    const Truth there = may_recur && store_.contains(content, kModalKinds)
                            ? remembered(content, next)
                            : evaluate(content, next);
    all = std::min(all, opposite_if(is_possibility, there));
    if (all == Truth::False) {
      break;
    }
  }
  return opposite_if(is_possibility, all);
}

std::vector<Truth> ModelTruth::best_worlds(Expr conditional, WorldId standpoint) {
  const std::vector<World>& worlds = tables_.model().worlds;
  std::vector<Truth> holds;
  for (WorldId world = 0; world < worlds.size(); ++world) {
    holds.push_back(remembered(store_.arg(conditional, 0), world));
  }
  std::vector<Truth> is_best = holds;
  for (const auto& [better, worse] :
       worlds[logic_.preference->is_centred ? standpoint : 0].betterness) {
    budget_.spend(1);
    is_best[worse] = std::min(is_best[worse], !holds[better]);
  }
  return is_best;
}

Truth ModelTruth::of_conditional(Expr formula, WorldId world) {
  const std::vector<Truth> is_best = best_worlds(formula, world);
  Truth all = Truth::True;
  for (WorldId other = 0; other < is_best.size(); ++other) {
    if (is_best[other] != Truth::False) {
      all = std::min(all, std::max(!is_best[other], remembered(store_.arg(formula, 1), other)));
    }
  }
  return all;
}

// Whether the content (its opposite, for Possibly) holds at `start` and wherever a path leads on.
Truth ModelTruth::along_paths(Expr formula, const Viewpoint& start) {
  struct Visit {
    Viewpoint view;
    std::uint64_t key;
    std::size_t previous;
  };
  const auto key_of = [&](const Viewpoint& view) {
    return pair_key(instance(formula, view.time), view.world);
  };
  const bool is_possibility = store_.kind(formula) == Kind::Possibly;
  std::vector<Visit> visits = {{start, key_of(start), 0}};
  std::unordered_set<std::uint64_t> seen = {visits[0].key};
  Truth all = Truth::True;
  for (std::size_t next = 0; next < visits.size(); ++next) {
    const Viewpoint view = visits[next].view;
    const auto known = known_.find(visits[next].key);
    const bool is_known = known != known_.end();
    const Truth here =
        is_known ? known->second
                 : opposite_if(is_possibility, remembered(store_.args(formula).back(), view.world));
    all = std::min(all, here);
    if (here == Truth::False) {
      for (std::size_t step = next; step > 0; step = visits[step].previous) {
        remember(visits[step].key, here);
      }
      break;
    }
    if (is_known) {
      continue;
    }
    for (const Viewpoint& further : access_.continuations(view)) {
      if (const std::uint64_t key = key_of(further); seen.insert(key).second) {
        visits.push_back({further, key, next});
      }
    }
  }
  visits.resize(all == Truth::True ? visits.size() : 1);
  for (const Visit& visit : visits) {
    remember(visit.key, all);
  }
  return all;
}

std::vector<WorldId> ModelTruth::worlds_seen(Expr formula, WorldId world,
                                             const Environment& environment) {
  environment_ = environment;
  if (store_.kind(formula) == Kind::Best) {
    const std::vector<Truth> is_best = best_worlds(formula, world);
    std::vector<WorldId> best;
    for (WorldId other = 0; other < is_best.size(); ++other) {
      if (is_best[other] == Truth::True) {
        best.push_back(other);
      }
    }
    return best;
  }
  const std::optional<Viewpoint> start = viewpoint(lists_.written_out(formula), world);
  return start ? access_.worlds_seen(*start) : std::vector<WorldId>();
}

}  // namespace gnomon
