#include "search/first_order/splitting.hpp"

#include <algorithm>
#include <utility>

#include "logic/sort_by.hpp"

namespace gnomon::first_order {
namespace {

// A ground component is one literal, and shares its name with its opposite.
bool is_ground(const FlatClause& component) {
  return component.variable_limit == 0;
}

std::string key_of(const FlatClause& component) {
  std::string key(reinterpret_cast<const char*>(component.cells.data()),
                  component.cells.size() * sizeof(Cell));
  for (const FlatLiteral& literal : component.literals) {
    key += is_ground(component) || literal.positive ? '+' : '-';
  }
  return key;
}

}  // namespace

Splitting::Splitting(Workbench& bench, std::vector<Inference>& fresh)
    : bench_(bench), fresh_(fresh), solver_(bench.budget, &derivations_) {}

sat::Lit Splitting::name(Component component, const Draft& whole) {
  FlatClause& clause = component.clause;
  bench_.budget.spend(40 + 3 * clause.cells.size());
  const auto [entry, is_new] = names_.try_emplace(key_of(clause));
  if (is_new) {
    entry->second = solver_.add_variable();
    assumptions_.resize(2 * solver_.variable_count());
    bench_.components.resize(assumptions_.size());
    (*this)[sat::Lit(entry->second, false)].in_model = true;
  }
  const sat::Lit lit(entry->second, !is_ground(clause) || clause.literals[0].positive);
  const auto store = [&](sat::Lit stated) {
    const Draft draft{clause, {Move::Component}, {}, {stated}, whole.generation, whole.from_goal};
    bench_.components[stated.code()] = bench_.store(draft).id;
  };
  if (is_new) {
    store(lit);
    if (is_ground(clause)) {
      clause.literals[0].positive = !lit.positive();
      store(~lit);
    }
  }
  bench_.kept[*bench_.components[lit.code()]]->from_goal |= whole.from_goal;
  return lit;
}

bool Splitting::take(const Draft& draft) {
  const FlatClause& clause = draft.clause;
  bench_.budget.spend(10 + clause.cells.size());
  const bool is_conflict = clause.literals.empty() && !draft.conditions.empty();
  const bool may_split = is_ground(clause) || bench_.host.splits_general_clauses();
  if (!is_conflict && !(may_split && is_splittable(clause))) {
    return false;
  }
  const auto first_new = static_cast<sat::Var>(solver_.variable_count());
  Cases cases{.conditions = draft.conditions};
  for (Component& component : components_of(clause)) {
    cases.parts.push_back(name(std::move(component), draft));
  }
  // The largest part is assumed first, as it has the fewest consequences.
  const auto rank = [this](sat::Lit lit) {
    return std::pair(bench_.kept[*bench_.components[lit.code()]]->clause.cells.size(), lit);
  };
  sort_by(cases.parts, [&](sat::Lit left, sat::Lit right) { return rank(left) > rank(right); });
  add_cases(std::move(cases), bench_.store(draft).id, first_new);
  return true;
}

void Splitting::add_cases(Cases cases, ClauseId source, sat::Var first_new) {
  const auto index = static_cast<std::uint32_t>(cases_.size());
  std::vector<sat::Lit> clause = cases.parts;
  for (sat::Lit part : cases.parts) {
    (*this)[part].parts_of.push_back(index);
  }
  for (sat::Lit condition : cases.conditions) {
    (*this)[condition].condition_of.push_back(index);
    clause.push_back(~condition);
  }
  cases_.push_back(std::move(cases));
  open_cases_.push_back(index);
  sources_.emplace(solver_.add_clause(clause), source);
  if (!extend_model(clause, first_new)) {
    find_model();
  }
  if (!refutation_) {
    cover_open_cases();
  }
}

// Most clauses hold in the model as it is, or have a new name that can be given either value.
bool Splitting::extend_model(const std::vector<sat::Lit>& clause, sat::Var first_new) {
  const auto holds = [&](sat::Lit lit) { return lit.var() < first_new && (*this)[lit].in_model; };
  if (std::any_of(clause.begin(), clause.end(), holds)) {
    return true;
  }
  for (sat::Lit lit : clause) {
    if (lit.var() >= first_new) {
      (*this)[lit].in_model = true;
      (*this)[~lit].in_model = false;
      solver_.set_phase(lit);
      return true;
    }
  }
  return false;
}

void Splitting::find_model() {
  if (solver_.solve() == sat::Outcome::Unsatisfiable) {
    refutation_ = solver_.refutation();
    return;
  }
  bench_.budget.spend(assumptions_.size() / 3);
  for (std::uint32_t code = 0; code < assumptions_.size(); ++code) {
    const sat::Lit lit = sat::Lit::from_code(code);
    Assumption& assumption = assumptions_[code];
    assumption.in_model = solver_.holds(lit);
    if (assumption.is_assumed && !assumption.in_model) {
      give_up(lit);
    }
  }
}

void Splitting::give_up(sat::Lit lit) {
  Assumption& assumption = (*this)[lit];
  bench_.budget.spend(5 + 2 * assumption.dependants.size() + 2 * assumption.suspended.size());
  assumption.is_assumed = false;
  for (ClauseId id : std::exchange(assumption.dependants, {})) {
    bench_.kept[id]->state = State::Retired;
  }
  for (std::uint32_t index : std::exchange(assumption.suspended, {})) {
    if (const std::optional<Inference> inference = std::exchange(suspended_[index], {})) {
      fresh_.push_back(*inference);
    }
  }
  open_cases_.insert(open_cases_.end(), assumption.parts_of.begin(), assumption.parts_of.end());
}

// Assumes only what some clause needs, though the model may allow much more.
void Splitting::cover_open_cases() {
  for (std::size_t i = 0; i < open_cases_.size(); ++i) {
    bench_.budget.spend(3);
    const auto& [parts, conditions] = cases_[open_cases_[i]];
    const auto is_assumed = [this](sat::Lit lit) { return (*this)[lit].is_assumed; };
    if (!are_assumed(conditions) || std::any_of(parts.begin(), parts.end(), is_assumed)) {
      continue;
    }
    const sat::Lit chosen = *std::find_if(parts.begin(), parts.end(),
                                          [this](sat::Lit lit) { return (*this)[lit].in_model; });
    Assumption& assumption = (*this)[chosen];
    assumption.is_assumed = true;
    fresh_.push_back(copy_of(*bench_.components[chosen.code()]));
    open_cases_.insert(open_cases_.end(), assumption.condition_of.begin(),
                       assumption.condition_of.end());
  }
  open_cases_.clear();
}

bool Splitting::are_assumed(const Conditions& conditions) const {
  return std::all_of(conditions.begin(), conditions.end(),
                     [this](sat::Lit lit) { return assumptions_[lit.code()].is_assumed; });
}

void Splitting::watch(const Kept& kept) {
  for (sat::Lit condition : kept.conditions) {
    (*this)[condition].dependants.push_back(kept.id);
  }
}

void Splitting::suspend(const Inference& inference, const Conditions& own, const Conditions& used) {
  bool has_extra = false;
  for (sat::Lit condition : used) {
    if (!std::binary_search(own.begin(), own.end(), condition)) {
      bench_.budget.spend(2);
      (*this)[condition].suspended.push_back(static_cast<std::uint32_t>(suspended_.size()));
      has_extra = true;
    }
  }
  if (has_extra) {
    suspended_.emplace_back(inference);
  }
}

std::size_t Splitting::bytes() const {
  constexpr std::size_t kPerName = 400;
  constexpr std::size_t kPerCases = 200;
  constexpr std::size_t kPerSuspended = 40;
  return solver_.bytes() + derivations_.bytes() + names_.size() * kPerName +
         cases_.size() * kPerCases + suspended_.size() * kPerSuspended;
}

}  // namespace gnomon::first_order
