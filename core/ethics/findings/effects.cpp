#include "ethics/findings/effects.hpp"

#include <algorithm>

#include "logic/arithmetic.hpp"
#include "logic/ethics/bindings.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::ethics {
namespace {

int changes_in(const Moments& moments, int horizon) {
  int count = 0;
  for (const Interval& interval : moments) {
    count += (interval.first > 0 ? 1 : 0) + (interval.last < horizon ? 1 : 0);
  }
  return count;
}

}  // namespace

Effects::Effects(const Problem& problem, const Alternatives& courses, Worths& worths,
                 Budget& budget)
    : store_(*problem.store),
      problem_(problem),
      courses_(courses),
      worths_(worths),
      budget_(budget),
      zero_(store_.named(Kind::Numeral, "0")) {
  for (const State& subject : courses.subjects()) {
    if (!worths.stakes_in(subject).empty()) {
      valued_.insert(valued_.end(), {subject.denied(), subject});
    }
  }
}

std::vector<Effect> Effects::effects_of(const Alternative& course) {
  std::vector<Effect> effects;
  for (const State& state : valued_) {
    const std::size_t before = effects.size();
    add_effects(state, course.record, courses_.idle(), effects);
    if (effects.size() == before) {
      add_other_harms(state, course, effects);
    }
  }
  sort_by(effects, [&](const Effect& left, const Effect& right) {
    return is_listed_before(store_, left, right);
  });
  return effects;
}

std::vector<Effect> Effects::holdings() {
  const Record nothing({}, problem_.causation->horizon, budget_);
  std::vector<Effect> effects;
  for (const State& state : valued_) {
    add_effects(state, courses_.idle(), nothing, effects);
  }
  return effects;
}

bool Effects::is_good(const State& state, const Stake& stake) const {
  return exceeds(store_, stake.worth, zero_) == state.is_so;
}

Expr Effects::times(Expr worth, int count) const {
  if (const std::optional<int> small = small_integer(store_, worth)) {
    return store_.named(Kind::Numeral, std::to_string(std::int64_t{*small} * count));
  }
  const Expr factor = store_.named(Kind::Numeral, std::to_string(count));
  return evaluated(store_, budget_, store_.make(Kind::Multiply, {worth, factor}));
}

// Whether both courses have the event as often, or make the same changes to the fluent with one of
// them never behind, so that the option only hastens or postpones.
bool Effects::is_only_shift(const State& state, const Record& own, const Record& baseline) const {
  const Moments here = own.moments(state);
  const Moments there = baseline.moments(state);
  if (state.is_event) {
    return duration(here) == duration(there);
  }
  const int horizon = problem_.causation->horizon;
  return !there.empty() && changes_in(here, horizon) == changes_in(there, horizon) &&
         (here.front().first == 0) == (there.front().first == 0) && without(there, here).empty();
}

void Effects::add_effects(const State& state, const Record& own, const Record& baseline,
                          std::vector<Effect>& effects) {
  const Moments here = own.moments(state);
  const Moments there = baseline.moments(state);
  budget_.spend(10 + here.size() + there.size());
  const Moments moments = without(here, there);
  const int sign = state.is_so ? 1 : -1;
  for (const Stake& stake : worths_.stakes_in(state)) {
    if (moments.empty() || stake.worth == zero_) {
      continue;
    }
    const bool is_once = problem_.dilemma->worths[stake.line].once.has_value();
    Effect effect{state,      is_good(state, stake) ? Role::Good : Role::Bad,
                  moments,    stake.bearer,
                  stake.line, stake.worth};
    effect.utility = times(stake.worth, is_once ? sign : sign * duration(moments));
    if (is_once && is_only_shift(state, own, baseline)) {
      // An event that comes sooner is two effects, and the first stands for the change.
      const Moments opposite = without(there, here);
      if (opposite.empty() || moments.front().first < opposite.front().first) {
        effect.at_most = effect.utility;
      }
      effect.utility = zero_;
    }
    effects.push_back(std::move(effect));
  }
}

void Effects::add_other_harms(const State& state, const Alternative& course,
                              std::vector<Effect>& effects) {
  const Moments moments = courses_.at_stake(course, state);
  const Role role = course.production.moments(state).empty() ? Role::Allowed : Role::Produced;
  for (const Stake& stake : worths_.stakes_in(state)) {
    if (!moments.empty() && stake.worth != zero_ && !is_good(state, stake)) {
      effects.push_back({state, role, moments, stake.bearer, stake.line, stake.worth, zero_});
    }
  }
}

// Most are small whole numbers, which need no exact arithmetic.
Expr sum_of(Store& store, Budget& budget, Args numerals) {
  budget.spend(10 + 4 * numerals.size());
  std::int64_t whole = 0;
  std::vector<Expr> others;
  for (Expr numeral : numerals) {
    if (const std::optional<int> small = small_integer(store, numeral)) {
      whole += *small;
    } else {
      others.push_back(numeral);
    }
  }
  Expr sum = store.named(Kind::Numeral, std::to_string(whole));
  for (Expr numeral : others) {
    sum = evaluated(store, budget, store.make(Kind::Add, {sum, numeral}));
  }
  return sum;
}

bool exceeds(const Store& store, Expr left, Expr right) {
  return in_order(store, Kind::Greater, left, right);
}

bool is_listed_before(const Store& store, const Effect& left, const Effect& right) {
  return left.role != right.role ? left.role < right.role
                                 : reads_before(store, left.bearer, right.bearer);
}

void add_up(Store& store, Budget& budget, Prospect& prospect) {
  std::vector<Expr> gains;
  std::vector<Expr> losses;
  for (const Effect& effect : prospect.effects) {
    if (effect.is_effect()) {
      (effect.is_harm() ? losses : gains).push_back(effect.utility);
    }
  }
  prospect.benefit = sum_of(store, budget, gains);
  prospect.harm = sum_of(store, budget, losses);
  prospect.net = sum_of(store, budget, std::vector{prospect.benefit, prospect.harm});
}

Amount with_timing(Store& store, Budget& budget, Expr sum, const std::vector<Effect>& effects,
                   const Callback<bool(const Effect&)>& counts, const std::vector<Effect>& shared) {
  Amount amount{sum, sum};
  budget.spend(effects.size() / 16);
  for (const Effect& effect : effects) {
    if (!effect.at_most || !counts(effect)) {
      continue;
    }
    budget.spend(shared.size() / 4);
    const Effect* twin = counterpart_of(effect, shared);
    if (twin == nullptr || !is_same_shift(effect, *twin)) {
      Expr& end = effect.is_harm() ? amount.least : amount.most;
      const Expr more = store.make(Kind::Subtract, {*effect.at_most, effect.utility});
      end = sum_of(store, budget, std::vector{end, evaluated(store, budget, more)});
    }
  }
  return amount;
}

Amount net_of(Store& store, Budget& budget, const Prospect& prospect,
              const std::vector<Effect>& shared) {
  const auto all = [](const Effect&) { return true; };
  return with_timing(store, budget, prospect.net, prospect.effects, all, shared);
}

bool is_same_shift(const Effect& one, const Effect& other) {
  return one.at_most && one.at_most == other.at_most && one.utility == other.utility &&
         one.moments == other.moments && one.timings == other.timings;
}

const Effect* counterpart_of(const Effect& effect, const std::vector<Effect>& others) {
  const auto found = std::find_if(others.begin(), others.end(), [&](const Effect& other) {
    return other.is(effect) && other.bearer == effect.bearer && other.is_effect() &&
           other.is_harm() == effect.is_harm();
  });
  return found == others.end() ? nullptr : &*found;
}

}  // namespace gnomon::ethics
