#include "ethics/courses/influence.hpp"

#include <algorithm>
#include <numeric>

#include "ethics/courses/reach.hpp"
#include "logic/arithmetic.hpp"
#include "logic/components.hpp"
#include "logic/ethics/dilemma.hpp"
#include "logic/ethics/patterns.hpp"

namespace gnomon::ethics {
namespace {

bool is_open(const Store& store, Expr pattern) {
  return store.contains(pattern, kNumericKinds | kind_set(Kind::Variable, Kind::Bound));
}

// What has a worth depends on that worth's conditions, and a step on what it requires.
std::vector<Law> all_dependence(const Problem& problem) {
  std::vector<Law> laws = problem.causation->laws;
  for (const Worth& worth : problem.dilemma->worths) {
    laws.push_back(worth.when);
    laws.back().kind = worth.is_of_event ? LawKind::Happens : LawKind::Initially;
  }
  for (const Requirement& requirement : problem.dilemma->requirements) {
    laws.push_back(requirement.when);
  }
  std::erase_if(laws, [](const Law& law) {
    return law.body.conditions.empty() && law.body.exceptions.empty();
  });
  return laws;
}

}  // namespace

Influence::Influence(const Problem& problem, const TermSet& facts,
                     const std::vector<std::vector<State>>& heads, Budget& budget)
    : store_(*problem.store), budget_(budget), parents_(heads.size()) {
  std::iota(parents_.begin(), parents_.end(), 0);
  const std::vector<Law> laws = all_dependence(problem);
  for (std::size_t draw = 0; draw < heads.size(); ++draw) {
    const Reach reach(*problem.store, laws, facts, heads[draw], budget, Reach::Care::Narrow);
    for (const State& pattern : reach.patterns()) {
      const auto [first, is_new] = first_draws_.try_emplace(pattern.key(), draw);
      join({first->second, draw});
      if (is_new) {
        all_.push_back({pattern, draw});
      }
    }
  }
  for (const Reached& reached : all_) {
    if (is_open(store_, reached.pattern.subject)) {
      open_.push_back(reached);
      join(draws_behind({reached.pattern}));
    }
  }
}

std::vector<std::size_t> Influence::draws_behind(const std::vector<State>& states) const {
  std::vector<std::size_t> draws;
  for (const State& state : states) {
    if (const auto same = first_draws_.find(state.affirmed().key()); same != first_draws_.end()) {
      draws.push_back(same->second);
    }
    const std::vector<Reached>& others = is_open(store_, state.subject) ? all_ : open_;
    budget_.spend(4 + 2 * others.size());
    for (const auto& [pattern, draw] : others) {
      if (pattern.is_event == state.is_event &&
          could_match(store_, state.subject, pattern.subject)) {
        draws.push_back(draw);
      }
    }
  }
  return draws;
}

bool Influence::reaches(const Body& body) const {
  const auto is_reached = [&](const Condition& condition) {
    return !draws_behind({{condition.pattern, condition.test == Test::Happens}}).empty();
  };
  return std::any_of(body.conditions.begin(), body.conditions.end(), is_reached) ||
         std::any_of(body.exceptions.begin(), body.exceptions.end(),
                     [&](const Body& exception) { return reaches(exception); });
}

void Influence::join(const std::vector<std::size_t>& draws) {
  for (const std::size_t draw : draws) {
    const std::size_t root = class_of(draws.front());
    parents_[class_of(draw)] = static_cast<std::uint32_t>(root);
  }
}

std::size_t Influence::class_of(std::size_t draw) {
  return root_of(parents_, static_cast<std::uint32_t>(draw));
}

}  // namespace gnomon::ethics
