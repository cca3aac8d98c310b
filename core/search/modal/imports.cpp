#include "search/modal/imports.hpp"

#include <algorithm>
#include <utility>

#include "logic/constants.hpp"
#include "logic/modalities.hpp"
#include "logic/unify.hpp"

namespace gnomon::modal {
namespace {

constexpr std::size_t kFirstBatch = 24;
constexpr Work kWorkPerSupply = 10;
constexpr Work kWorkPerImport = 150;

}  // namespace

// One supply on its way in: what must be the same on both sides, and what is left as a condition.
class Importer::Crossing {
 public:
  Crossing(const Importer& importer, const Supply& supply)
      : setting_(importer.setting_),
        store_(importer.store_),
        demand_(importer.demand_),
        world_(importer.world_),
        premise_(supply.premise),
        is_refusal_(supply.is_refusal),
        unifier_(store_),
        own_variables_(free_variables(store_, {supply.world, supply.shadow})),
        renaming_(numbering(store_, own_variables_, store_.variable_limit(world_))) {
    supply_ = {substitute(store_, supply.world, renaming_),
               substitute(store_, supply.shadow, renaming_),
               substitute(store_, supply.formula, renaming_)};
  }

  bool join_worlds() { return unifier_.unify(demand_.world, supply_.world); }

  bool could_be_one_agent() const {
    Unifier trial = unifier_;
    return feeder().agents == 0 || trial.unify(agent(demand_), agent(supply_));
  }

  bool join_agents() {
    return feeder().agents == 0 ||
           require_equal(agent(demand_), agent(supply_), setting_.agents_may_coincide);
  }

  bool join_times() {
    if (!feeder().timed) {
      return true;
    }
    if (!feeder().persists) {
      return require_equal(time(demand_), time(supply_), setting_.times_may_coincide);
    }
    if (holds_at_any(time(supply_))) {
      return unifier_.unify(time(demand_), time(supply_));
    }
    return require_false({store_.make(Kind::Less, {time(demand_), time(supply_)}), true});
  }

  // The instance at the context's own time, which has no condition on order.
  bool join_same_time() {
    return feeder().persists && !holds_at_any(time(supply_)) &&
           unifier_.apply(time(demand_)) != unifier_.apply(time(supply_)) &&
           unifier_.unify(time(demand_), time(supply_));
  }

  void add_to(std::vector<Import>& batch) {
    const Expr subject = unifier_.apply(supply_.formula);
    batch.push_back(import_of(store_.args(subject).back(), subject, false));
    const FrameConditions frame = frame_of(store_, subject, setting_.problem.logic);
    if (!is_refusal_ && passes_whole(store_, subject, frame) &&
        !is_settled_outside(setting_, subject)) {
      batch.push_back(import_of(subject, subject, true));
    }
  }

 private:
  const Operator& feeder() const { return operator_of(store_.kind(supply_.formula)); }
  Expr agent(const Occurrence& occurrence) const { return store_.arg(occurrence.formula, 0); }
  Expr time(const Occurrence& occurrence) const {
    return store_.arg(occurrence.formula, operator_of(store_.kind(occurrence.formula)).agents);
  }

  // Whether the supply is stated outright for any term in this place, whatever else it says.
  bool holds_at_any(Expr term) const {
    if (!premise_ || store_.kind(term) != Kind::Variable) {
      return false;
    }
    std::vector<Expr> elsewhere = free_variables(store_, {supply_.world});
    bool is_skipped = false;
    for (Expr part : store_.args(supply_.formula)) {
      if (part != term || std::exchange(is_skipped, true)) {
        collect_variables(store_, part, elsewhere);
      }
    }
    return std::find(elsewhere.begin(), elsewhere.end(), term) == elsewhere.end();
  }

  bool require_equal(Expr wanted, Expr offered, bool may_coincide) {
    if (!may_coincide || holds_at_any(offered)) {
      return unifier_.unify(wanted, offered);
    }
    return require_false({store_.make(Kind::Equal, {wanted, offered}), false});
  }

  bool require_false(Literal tag) {
    conditions_.push_back(tag);
    return value_of(tag) != true;
  }

  std::optional<bool> value_of(Literal tag) const {
    return plain_value(store_, {unifier_.apply(tag.atom), tag.positive},
                       setting_.problem.logic.calculus);
  }

  Import import_of(Expr formula, Expr subject, bool is_whole) {
    setting_.budget.spend(kWorkPerImport);
    Step step{Rule::Import, {unifier_.apply(world_), {{formula, true}}}};
    step.support = {subject};
    std::vector<Literal> tags;
    if (premise_) {
      step.premises = {*premise_};
      for (Expr variable : own_variables_) {
        const Expr term = unifier_.apply(substitute(store_, variable, renaming_));
        step.substitution.push_back({0, variable, term});
      }
    } else {
      step.clause.tags.push_back({subject, false});
      tags.push_back({unifier_.apply(supply_.shadow), false});
    }
    for (const Literal& condition : conditions_) {
      if (value_of(condition) != false) {
        tags.push_back({unifier_.apply(condition.atom), condition.positive});
        step.clause.tags.push_back(tags.back());
      }
    }
    return {setting_.proof.add(std::move(step)), std::move(tags), is_whole, is_refusal_};
  }

  Setting& setting_;
  Store& store_;
  const Occurrence& demand_;
  Expr world_;
  std::optional<StepId> premise_;
  bool is_refusal_;
  Unifier unifier_;
  std::vector<Expr> own_variables_;
  // Keeps the supply's variables apart from the context's.
  Substitution renaming_;
  Occurrence supply_{};
  std::vector<Literal> conditions_;
};

bool is_settled_outside(const Setting& setting, Expr box) {
  const FrameConditions frame = frame_of(setting.store, box, setting.problem.logic);
  return setting.tactics.looks_back && setting.store.kind(box) == Kind::Necessarily &&
         frame.is_transitive && frame.is_euclidean && (frame.is_reflexive || !frame.is_symmetric);
}

Importer::Importer(Setting& setting, Supplies& supplies, const Occurrence& demand, Expr world)
    : setting_(setting),
      store_(setting.store),
      supplies_(supplies),
      demand_(demand),
      world_(world),
      cursor_(supplies, demand.formula) {}

std::vector<Import> Importer::next_batch() {
  const std::size_t size = std::max(kFirstBatch, tried_);
  const bool only_others_are_left = cursor_.is_at_end();
  std::vector<Import> batch;
  for (std::size_t count = 0; count < size; ++count, ++tried_) {
    if (const std::optional<std::size_t> position = cursor_.next()) {
      bring_in(*position, false, batch);
    } else if (only_others_are_left && !other_agents_.empty()) {
      bring_in(other_agents_.front(), true, batch);
      other_agents_.pop_front();
    } else {
      break;
    }
  }
  return batch;
}

void Importer::bring_in(std::size_t position, bool even_from_others, std::vector<Import>& batch) {
  setting_.budget.spend(kWorkPerSupply);
  const Supply& supply = supplies_[position];
  if (!feeds(store_, supply.formula, demand_.formula)) {
    return;
  }
  Crossing crossing(*this, supply);
  if (!crossing.join_worlds()) {
    return;
  }
  if (setting_.agents_may_coincide && !even_from_others && !crossing.could_be_one_agent()) {
    other_agents_.push_back(position);
    return;
  }
  if (!crossing.join_agents()) {
    return;
  }
  if (Crossing at_once = crossing; at_once.join_same_time()) {
    at_once.add_to(batch);
  }
  if (crossing.join_times()) {
    crossing.add_to(batch);
  }
}

}  // namespace gnomon::modal
