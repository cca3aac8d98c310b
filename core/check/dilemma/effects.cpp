#include "check/dilemma/effects.hpp"

#include <algorithm>
#include <map>

#include "logic/arithmetic.hpp"
#include "logic/connectives.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"
#include "text/print/print.hpp"

namespace gnomon::ethics {
namespace {

// By fluent, and by whether it is brought about.
using Differences = std::map<std::pair<Expr, bool>, std::vector<Interval>>;

void extend(std::vector<Interval>& moments, int moment) {
  if (!moments.empty() && moments.back().last == moment - 1) {
    moments.back().last = moment;
  } else {
    moments.push_back({moment, moment});
  }
}

int duration(const std::vector<Interval>& moments) {
  int count = 0;
  for (const Interval& interval : moments) {
    count += interval.last - interval.first + 1;
  }
  return count;
}

bool precedes(const Store& store, const Effect& left, const Effect& right) {
  if (left.good != right.good) {
    return left.good;
  }
  if (left.bearer != right.bearer) {
    return reads_before(store, left.bearer, right.bearer);
  }
  return left.fluent == right.fluent ? left.brought_about < right.brought_about
                                     : reads_before(store, left.fluent, right.fluent);
}

}  // namespace

Effects::Effects(const Problem& problem, const Course& idle, Budget& budget)
    : store_(*problem.store),
      problem_(problem),
      idle_(idle),
      budget_(budget),
      instances_(store_, idle, budget) {}

std::vector<Effect> Effects::of(const Course& course) {
  Differences differences;
  for (int moment = 0; moment <= problem_.causation->horizon; ++moment) {
    for (const bool brought_about : {true, false}) {
      const TermSet& has = (brought_about ? course : idle_).holds[moment];
      const TermSet& lacks = (brought_about ? idle_ : course).holds[moment];
      budget_.spend(1 + 4 * has.all().size());
      for (Expr fluent : has.all()) {
        if (!lacks.contains(store_, fluent) && !stakes_in(fluent).empty()) {
          extend(differences[{fluent, brought_about}], moment);
        }
      }
    }
  }
  std::vector<Effect> effects;
  Bindings& numbers = instances_.bindings();
  for (const auto& [change, moments] : differences) {
    const auto [fluent, brought_about] = change;
    const Expr times = numbers.number(brought_about ? duration(moments) : -duration(moments));
    for (const Stake& stake : stakes_in(fluent)) {
      const Expr utility = numbers.worked_out(store_.make(Kind::Multiply, {stake.worth, times}));
      if (utility != numbers.number(0)) {
        const bool good = exceeds(store_, utility, numbers.number(0));
        effects.push_back(
            {fluent, brought_about, moments, stake.bearer, stake.worth, utility, good});
      }
    }
  }
  sort_by(effects,
          [&](const Effect& left, const Effect& right) { return precedes(store_, left, right); });
  return effects;
}

const std::vector<Effects::Stake>& Effects::stakes_in(Expr fluent) {
  const auto [place, is_new] = stakes_.try_emplace(fluent);
  std::vector<Stake>& stakes = place->second;
  if (is_new) {
    for (const Worth& worth : problem_.dilemma->worths) {
      instances_.each(worth.when, 0, {.head = fluent}, [&](const Instance& instance) {
        if (instance.applies) {
          add_stake(worth, fluent, stakes);
        }
      });
    }
  }
  return stakes;
}

void Effects::add_stake(const Worth& worth, Expr fluent, std::vector<Stake>& stakes) {
  const Stake stake{instances_.bindings().value(worth.bearer),
                    instances_.bindings().value(worth.value), &worth.when};
  const auto text = [&](Expr term) { return print(store_, term, {.longest = 200}); };
  if (store_.kind(stake.worth) != Kind::Numeral) {
    throw LawError(worth.when.span, "The worth of " + text(fluent) + " comes to " +
                                        text(stake.worth) + ", which is not a number.");
  }
  budget_.spend(stakes.size());
  const auto earlier = std::find_if(stakes.begin(), stakes.end(), [&](const Stake& other) {
    return other.bearer == stake.bearer;
  });
  if (earlier == stakes.end()) {
    stakes.push_back(stake);
  } else if (earlier->worth != stake.worth) {
    throw LawError(worth.when.span, text(fluent) + " is worth " + text(stake.worth) + " to " +
                                        text(stake.bearer) + " here, and " + text(earlier->worth) +
                                        " on line " + std::to_string(earlier->line->span.line) +
                                        ". Give one of them a condition, such as “if p != " +
                                        text(stake.bearer) + "”.");
  }
}

// What befalls the agent counts as intended whether she thinks of herself as a or as a*.
Expr Effects::content(const Effect& effect) {
  const Expr agent = problem_.dilemma->agent;
  const Expr as_stated = content_as_stated(effect);
  const Expr plain = without_stars(store_, as_stated);
  if (!mentions(store_, effect.fluent, agent) ||
      (plain == as_stated && (kinds_of(problem_) & kind_set(Kind::Self)) == 0)) {
    return as_stated;
  }
  const Expr starred = transform(store_, plain, [&](Expr part, std::uint32_t) {
    return part == agent ? std::optional(store_.make(Kind::Self, {agent})) : std::nullopt;
  });
  return store_.make(Kind::Or, {plain, starred});
}

// Wanting a harm at any time counts against an agent. A good counts for her only at a moment when
// the option makes the difference, unless it would otherwise never be so.
Expr Effects::content_as_stated(const Effect& effect) {
  const auto at = [&](Expr time) {
    const Expr holds = store_.apply(problem_.causation->words.holds, {effect.fluent, time});
    return effect.brought_about ? holds : store_.make(Kind::Not, {holds});
  };
  const auto is_so_anyway = [&](const TermSet& state) {
    return state.contains(store_, effect.fluent) == effect.brought_about;
  };
  if (!effect.good || std::none_of(idle_.holds.begin(), idle_.holds.end(), is_so_anyway)) {
    return store_.quantify(Kind::Exists, "t", at(store_.bound(0)));
  }
  std::vector<Expr> cases;
  for (const Interval& interval : effect.moments) {
    for (int moment = interval.first; moment <= interval.last; ++moment) {
      cases.push_back(at(instances_.bindings().number(moment)));
    }
  }
  budget_.spend(8 * cases.size());
  return junction(store_, Kind::Or, std::move(cases));
}

Expr sum_of(Store& store, Budget& budget, Args numerals) {
  Expr sum = store.named(Kind::Numeral, "0");
  for (Expr numeral : numerals) {
    sum = evaluated(store, budget, store.make(Kind::Add, {sum, numeral}));
  }
  return sum;
}

bool exceeds(const Store& store, Expr left, Expr right) {
  return in_order(store, Kind::Greater, left, right);
}

bool comes_about(const Store& store, const Effect& effect, const Course& course) {
  for (const Interval& interval : effect.moments) {
    for (int moment = interval.first; moment <= interval.last; ++moment) {
      if (course.holds[moment].contains(store, effect.fluent) != effect.brought_about) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace gnomon::ethics
