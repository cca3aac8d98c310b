#include "ethics/findings/effects.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "logic/arithmetic.hpp"
#include "logic/connectives.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"
#include "text/print/print.hpp"

namespace gnomon::ethics {
namespace {

// By subject, and by whether it is brought about.
using Differences = std::map<std::pair<Expr, bool>, std::vector<Interval>>;

// Past this, an effect's moments are not all spelled out.
constexpr int kMostMomentsListed = 100;

void extend(std::vector<Interval>& moments, Interval next) {
  if (!moments.empty() && moments.back().last == next.first - 1) {
    moments.back().last = next.last;
  } else {
    moments.push_back(next);
  }
}

int duration(const std::vector<Interval>& moments) {
  int count = 0;
  for (const Interval& interval : moments) {
    count += interval.last - interval.first + 1;
  }
  return count;
}

// Whether both courses have the event, or make the same change to the fluent, and differ only in
// when. Then what counts once counts in both.
bool is_only_shift(const Store& store, const Effect& effect, const Course& course,
                   const Course& baseline) {
  const auto has = [&](const TermSet& state) { return state.contains(store, effect.subject); };
  if (effect.is_event) {
    return course.happens.is_ever(store, effect.subject, true) &&
           baseline.happens.is_ever(store, effect.subject, true);
  }
  return std::all_of(effect.moments.begin(), effect.moments.end(), [&](Interval interval) {
    const int after = interval.last + 1;
    return after <= course.horizon() && has(course.holds[after]) == has(baseline.holds[after]) &&
           has(course.holds[after]) != has(course.holds[std::max(interval.first - 1, 0)]);
  });
}

bool precedes(const Store& store, const Effect& left, const Effect& right) {
  if (left.good != right.good) {
    return left.good;
  }
  if (left.bearer != right.bearer) {
    return reads_before(store, left.bearer, right.bearer);
  }
  return left.subject == right.subject ? left.brought_about < right.brought_about
                                       : reads_before(store, left.subject, right.subject);
}

}  // namespace

Effects::Effects(const Problem& problem, const Course& idle, Budget& budget)
    : store_(*problem.store),
      problem_(problem),
      idle_(idle),
      budget_(budget),
      instances_(store_, idle, budget) {}

std::vector<Effect> Effects::holdings() {
  return between(idle_, Course(idle_.horizon(), budget_));
}

std::vector<Effect> Effects::between(const Course& course, const Course& baseline) {
  std::vector<Effect> effects;
  add_effects(course, baseline, false, effects);
  const std::vector<Worth>& worths = problem_.dilemma->worths;
  if (std::any_of(worths.begin(), worths.end(),
                  [](const Worth& each) { return each.is_of_event; })) {
    add_effects(course, baseline, true, effects);
  }
  sort_by(effects,
          [&](const Effect& left, const Effect& right) { return precedes(store_, left, right); });
  return effects;
}

void Effects::add_effects(const Course& course, const Course& baseline, bool of_events,
                          std::vector<Effect>& effects) {
  Differences differences;
  const int end = course.horizon() + 1;
  for (int moment = 0, next = 0; moment < end; moment = next) {
    next = std::min(states_of(course, of_events).next_change(moment, end),
                    states_of(baseline, of_events).next_change(moment, end));
    for (const bool brought_about : {true, false}) {
      const TermSet& has = states_of(brought_about ? course : baseline, of_events)[moment];
      const TermSet& lacks = states_of(brought_about ? baseline : course, of_events)[moment];
      budget_.spend(1 + 4 * has.all().size());
      for (Expr subject : has.all()) {
        if (!lacks.contains(store_, subject) && !stakes_in(subject, of_events).empty()) {
          extend(differences[{subject, brought_about}], {moment, next - 1});
        }
      }
    }
  }
  Bindings& numbers = instances_.bindings();
  for (const auto& [change, moments] : differences) {
    const auto [subject, brought_about] = change;
    for (const Stake& stake : stakes_in(subject, of_events)) {
      const Expr zero = numbers.number(0);
      if (stake.worth == zero) {
        continue;
      }
      Effect effect{subject,      of_events,  brought_about, moments,
                    stake.bearer, stake.line, stake.worth};
      int count = duration(moments);
      if (problem_.dilemma->worths[stake.line].counts_once) {
        count = is_only_shift(store_, effect, course, baseline) ? 0 : 1;
      }
      const Expr times = numbers.number(brought_about ? count : -count);
      effect.utility = numbers.worked_out(store_.make(Kind::Multiply, {stake.worth, times}));
      effect.good = exceeds(store_, stake.worth, zero) == brought_about;
      effects.push_back(std::move(effect));
    }
  }
}

const std::vector<Effects::Stake>& Effects::stakes_in(Expr subject, bool is_event) {
  const auto [place, is_new] = (is_event ? event_stakes_ : fluent_stakes_).try_emplace(subject);
  std::vector<Stake>& stakes = place->second;
  const std::vector<Worth>& worths = problem_.dilemma->worths;
  for (std::size_t line = 0; is_new && line < worths.size(); ++line) {
    if (worths[line].is_of_event == is_event) {
      instances_.each(worths[line].when, 0, {.head = subject}, [&](const Instance& instance) {
        if (instance.applies) {
          add_stake(line, subject, stakes);
        }
      });
    }
  }
  return stakes;
}

void Effects::add_stake(std::size_t line, Expr subject, std::vector<Stake>& stakes) {
  const std::vector<Worth>& worths = problem_.dilemma->worths;
  const Worth& worth = worths[line];
  const Stake stake{instances_.bindings().value(worth.bearer),
                    instances_.bindings().value(worth.value), line};
  const auto text = [&](Expr term) { return print(problem_, term, {.longest = 200}); };
  if (store_.kind(stake.worth) != Kind::Numeral) {
    throw LawError(worth.when.span, "The worth of " + text(subject) + " comes to " +
                                        text(stake.worth) + ", which is not a number.");
  }
  budget_.spend(stakes.size());
  const auto earlier = std::find_if(stakes.begin(), stakes.end(), [&](const Stake& other) {
    return other.bearer == stake.bearer;
  });
  if (earlier == stakes.end()) {
    stakes.push_back(stake);
    return;
  }
  const auto amount = [&](const Stake& each) {
    return text(each.worth) + (worths[each.line].counts_once ? " once" : "");
  };
  if (earlier->worth != stake.worth || worths[earlier->line].counts_once != worth.counts_once) {
    throw LawError(
        worth.when.span,
        text(subject) + " is worth " + amount(stake) + " to " + text(stake.bearer) + " here, and " +
            amount(*earlier) + " on line " + std::to_string(worths[earlier->line].when.span.line) +
            ". Give one of them a condition, such as “if p != " + text(stake.bearer) + "”.");
  }
}

// What befalls the agent counts as intended whether she thinks of herself as a or as a*.
Expr Effects::content(const Effect& effect) {
  const Expr agent = problem_.dilemma->agent;
  const Expr as_stated = content_as_stated(effect);
  const Expr plain = without_stars(store_, as_stated);
  if (!mentions(store_, effect.subject, agent) ||
      (plain == as_stated && (kinds_of(problem_) & kind_set(Kind::Self)) == 0)) {
    return as_stated;
  }
  const Expr starred = transform(store_, plain, [&](Expr part, std::uint32_t) {
    return part == agent ? std::optional(store_.make(Kind::Self, {agent})) : std::nullopt;
  });
  return store_.make(Kind::Or, {plain, starred});
}

void Effects::consider_attitudes(const Problem& attitudes) {
  const std::vector<Expr> parts = all_parts(store_, formulas_of(attitudes));
  const auto ranges_over_numbers = [&](Expr part) {
    return is_quantifier(store_.kind(part)) && store_.sort(part) == kNumber;
  };
  const KindSet kinds = kinds_of(attitudes);
  const bool compares = (kinds & (kOrderKinds | kEqualityKinds | kListKinds)) != 0;
  named_moments_.reset();
  if ((kinds & kNumericKinds) != 0 ||
      (compares && std::any_of(parts.begin(), parts.end(), ranges_over_numbers))) {
    return;
  }
  named_moments_ = {problem_.dilemma->time};
  for (Expr part : parts) {
    if (const std::optional<int> moment = small_integer(store_, part)) {
      named_moments_->insert(*moment);
    }
  }
}

// What she intends of one moment that her attitudes do not single out, she intends of each.
std::vector<int> Effects::telling_moments(const Effect& effect) const {
  const bool lists_all = !named_moments_ || duration(effect.moments) <= kMostMomentsListed;
  std::vector<int> moments;
  bool has_unnamed = false;
  for (const Interval& interval : effect.moments) {
    for (int moment = interval.first; moment <= interval.last; ++moment) {
      if (lists_all || named_moments_->contains(moment) || !std::exchange(has_unnamed, true)) {
        moments.push_back(moment);
      }
    }
  }
  return moments;
}

// Wanting a harm at any time counts against an agent. A good counts for her only at a moment when
// the option makes the difference, unless it would otherwise never be so. Nearly every event fails
// to happen at some moment, so the same goes for a prevented one, good or bad.
Expr Effects::content_as_stated(const Effect& effect) {
  const Vocabulary& words = problem_.causation->words;
  const auto at = [&](Expr time) {
    const Expr atom =
        store_.apply(effect.is_event ? words.happens : words.holds, {effect.subject, time});
    return effect.brought_about ? atom : store_.make(Kind::Not, {atom});
  };
  const History& idle = states_of(idle_, effect.is_event);
  const bool is_plain_harm = !effect.good && (effect.brought_about || !effect.is_event);
  if (is_plain_harm || !idle.is_ever(store_, effect.subject, effect.brought_about)) {
    return store_.quantify(Kind::Exists, "t", at(store_.bound(0)));
  }
  std::vector<Expr> cases;
  if (!effect.is_event) {
    cases.push_back(at(store_.named(Kind::Function, kDecisiveMoment)));
  }
  for (const int moment : telling_moments(effect)) {
    cases.push_back(at(instances_.bindings().number(moment)));
  }
  budget_.spend(8 * cases.size());
  budget_.require_memory(store_.bytes());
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

void add_up(Store& store, Budget& budget, Prospect& prospect) {
  std::vector<Expr> gains;
  std::vector<Expr> losses;
  for (const Effect& effect : prospect.effects) {
    (effect.good ? gains : losses).push_back(effect.utility);
  }
  prospect.benefit = sum_of(store, budget, gains);
  prospect.harm = sum_of(store, budget, losses);
  prospect.net = sum_of(store, budget, std::vector{prospect.benefit, prospect.harm});
}

std::vector<Expr> victims_of(const Prospect& prospect) {
  std::vector<Expr> victims;
  for (const Effect& effect : prospect.effects) {
    if (!effect.good && (victims.empty() || victims.back() != effect.bearer)) {
      victims.push_back(effect.bearer);
    }
  }
  return victims;
}

bool includes(const Effect& other, const Effect& effect) {
  if (other.subject != effect.subject || other.bearer != effect.bearer ||
      other.is_event != effect.is_event || other.brought_about != effect.brought_about) {
    return false;
  }
  auto around = other.moments.begin();
  return std::all_of(effect.moments.begin(), effect.moments.end(), [&](const Interval& inner) {
    around = std::find_if(around, other.moments.end(),
                          [&](const Interval& outer) { return outer.last >= inner.last; });
    return around != other.moments.end() && around->first <= inner.first;
  });
}

bool comes_about(const Store& store, const Effect& effect, const Course& course) {
  const History& states = states_of(course, effect.is_event);
  for (const auto& [first, last] : effect.moments) {
    for (int moment = first; moment <= last; moment = states.next_change(moment, last + 1)) {
      if (states[moment].contains(store, effect.subject) != effect.brought_about) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace gnomon::ethics
