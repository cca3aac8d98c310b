#include "ethics/findings/intentions.hpp"

#include <algorithm>
#include <utility>

#include "logic/arithmetic.hpp"
#include "logic/connectives.hpp"
#include "logic/ethics/bindings.hpp"
#include "logic/ethics/patterns.hpp"

namespace gnomon::ethics {
namespace {

// Past this, an effect's moments are not all spelled out.
constexpr int kMostMomentsListed = 100;

}  // namespace

Intentions::Intentions(const Problem& problem, Budget& budget)
    : store_(*problem.store), problem_(problem), budget_(budget) {
  const Vocabulary& words = problem.causation->words;
  const KindSet practical = kind_set(Kind::Ought, Kind::Goal) | kind_set(Kind::Intends);
  for (Expr part : all_parts(store_, parts_of_kind(store_, formulas_of(problem), practical))) {
    if (store_.head(part) == words.holds || store_.head(part) == words.happens) {
      const Expr subject = without_stars(store_, store_.arg(part, 0));
      spoken_of_.push_back({subject, store_.head(part) == words.happens});
    } else if (store_.kind(part) == Kind::Equal) {
      // It may give any fluent or event another name.
      spoken_of_.insert(spoken_of_.end(), {{store_.bound(0), true}, {store_.bound(0), false}});
    }
  }
}

bool Intentions::speak_of(const State& state) const {
  budget_.spend(4 + spoken_of_.size());
  const Expr subject = without_stars(store_, state.subject);
  return std::any_of(spoken_of_.begin(), spoken_of_.end(), [&](const State& pattern) {
    return pattern.is_event == state.is_event && could_match(store_, pattern.subject, subject);
  });
}

// To do nothing is to take none of the others.
std::optional<Expr> Intentions::taking(Expr option) const {
  const Dilemma& dilemma = *problem_.dilemma;
  const Symbol happens = problem_.causation->words.happens;
  std::vector<Expr> parts;
  int moment = dilemma.time;
  for (Expr step : steps_of(store_, option)) {
    const Expr time = store_.named(Kind::Numeral, std::to_string(moment++));
    if (speak_of({step, true})) {
      parts.push_back(store_.apply(happens, {step, time}));
    }
  }
  for (Expr other : dilemma.steps) {
    if (option == dilemma.inaction && other != option && speak_of({other, true})) {
      const Expr ever =
          store_.quantify(Kind::Exists, "t", store_.apply(happens, {other, store_.bound(0)}));
      parts.push_back(negation(store_, ever));
    }
  }
  return parts.empty() ? std::nullopt : std::optional(junction(store_, Kind::And, parts));
}

// What befalls the agent counts as intended whether she thinks of herself as a or as a*.
Expr Intentions::content(const State& state, const Moments& moments, bool is_harm,
                         const Record& idle) {
  const Expr agent = problem_.dilemma->agent;
  const Expr as_stated = content_as_stated(state, moments, is_harm, idle);
  const Expr plain = without_stars(store_, as_stated);
  if (!mentions(store_, state.subject, agent) ||
      (plain == as_stated && (kinds_of(problem_) & kind_set(Kind::Self)) == 0)) {
    return as_stated;
  }
  const Expr starred = transform(store_, plain, [&](Expr part, std::uint32_t) {
    return part == agent ? std::optional(store_.make(Kind::Self, {agent})) : std::nullopt;
  });
  return store_.make(Kind::Or, {plain, starred});
}

void Intentions::consider_attitudes(const Problem& attitudes) {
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
std::vector<int> Intentions::telling_moments(const Moments& moments) const {
  const bool lists_all = !named_moments_ || duration(moments) <= kMostMomentsListed;
  std::vector<int> telling;
  bool has_unnamed = false;
  for (const Interval& interval : moments) {
    for (int moment = interval.first; moment <= interval.last; ++moment) {
      if (lists_all || named_moments_->contains(moment) || !std::exchange(has_unnamed, true)) {
        telling.push_back(moment);
      }
    }
  }
  return telling;
}

// Wanting a harm at any time counts against an agent. A good counts for her only at a moment when
// the option makes the difference, unless it would otherwise never be so. Nearly every event fails
// to happen at some moment, so the same goes for a prevented one, good or bad.
Expr Intentions::content_as_stated(const State& state, const Moments& moments, bool is_harm,
                                   const Record& idle) {
  const Vocabulary& words = problem_.causation->words;
  const auto at = [&](Expr time) {
    const Expr atom =
        store_.apply(state.is_event ? words.happens : words.holds, {state.subject, time});
    return state.is_so ? atom : store_.make(Kind::Not, {atom});
  };
  if ((is_harm && (state.is_so || !state.is_event)) || idle.moments(state).empty()) {
    return store_.quantify(Kind::Exists, "t", at(store_.bound(0)));
  }
  std::vector<Expr> cases;
  if (!state.is_event) {
    cases.push_back(at(store_.named(Kind::Function, kDecisiveMoment)));
  }
  for (const int moment : telling_moments(moments)) {
    cases.push_back(at(store_.named(Kind::Numeral, std::to_string(moment))));
  }
  budget_.spend(8 * cases.size());
  budget_.require_memory(store_.bytes());
  return junction(store_, Kind::Or, std::move(cases));
}

}  // namespace gnomon::ethics
