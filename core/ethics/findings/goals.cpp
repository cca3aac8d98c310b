#include "ethics/findings/goals.hpp"

#include <algorithm>

#include "ethics/findings/attitudes.hpp"
#include "logic/arithmetic.hpp"
#include "logic/connectives.hpp"
#include "logic/ethics/bindings.hpp"
#include "logic/ethics/patterns.hpp"
#include "logic/lists.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::ethics {
namespace {

std::optional<Expr> any_of_these(Store& store, std::vector<Expr> formulas) {
  return formulas.empty() ? std::nullopt
                          : std::optional(junction(store, Kind::Or, std::move(formulas)));
}

}  // namespace

Goals::Goals(const Problem& problem, const Alternatives& courses, const TermSet& facts,
             Budget& budget)
    : store_(*problem.store), problem_(problem), courses_(courses), facts_(facts), budget_(budget) {
  const auto freed = [&](Expr part, std::uint32_t binders) -> std::optional<Expr> {
    const bool is_loose = store_.kind(part) == Kind::Bound && store_.number(part) >= binders;
    return is_loose ? std::optional(store_.variable(store_.number(part) - binders)) : std::nullopt;
  };
  for (Expr part : all_parts(store_, formulas_of(problem))) {
    if (store_.kind(part) == Kind::Ought || store_.kind(part) == Kind::Goal) {
      add_instances(transform(store_, store_.args(part).back(), freed), 0, contents_);
    } else if (store_.kind(part) == Kind::Intends &&
               store_.contains(part, kind_set(Kind::Implies))) {
      add_instances(transform(store_, store_.args(part).back(), freed), 0, conditional_intentions_);
    } else if (is_rank(store_, part)) {
      ranks_.push_back(part);
    }
  }
}

// A variable that no course bears on stays free.
void Goals::add_instances(Expr content, std::uint32_t variable, std::vector<Expr>& instances) {
  budget_.spend(8 * Work{store_.size(content)});
  budget_.require_memory(store_.bytes());
  if (variable >= store_.variable_limit(content)) {
    return instances.push_back(content);
  }
  std::vector<Expr> values = values_of(store_.variable(variable), content);
  if (values.empty()) {
    values.push_back(store_.variable(variable));
  }
  for (Expr value : values) {
    Substitution one;
    one.bind(variable, value);
    add_instances(substitute(store_, content, one), variable + 1, instances);
  }
}

// Those for which some course or fact makes an atom of the formula true.
std::vector<Expr> Goals::values_of(Expr variable, Expr formula) const {
  std::vector<Expr> values;
  const auto try_match = [&](Expr pattern, Expr term) {
    Substitution found;
    if (could_match(store_, pattern, term, found) && found.find(store_.number(variable))) {
      values.push_back(*found.find(store_.number(variable)));
    }
  };
  for (Expr atom : parts_of_kind(store_, Args(&formula, 1), kind_set(Kind::Predicate))) {
    budget_.spend(2 * (courses_.subjects().size() + facts_.all().size()));
    for (Expr fact : facts_.like(store_, atom)) {
      try_match(atom, fact);
    }
    if (!state_in(atom)) {
      continue;
    }
    for (const State& state : courses_.subjects()) {
      try_match(store_.arg(atom, 0), state.subject);
    }
    const bool is_time = mentions(store_, store_.arg(atom, 1), variable);
    for (int moment = 0; is_time && moment <= problem_.causation->horizon; ++moment) {
      values.push_back(store_.named(Kind::Numeral, std::to_string(moment)));
    }
  }
  sort_by(values, [&](Expr left, Expr right) { return reads_before(store_, left, right); });
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

bool Goals::is_about_time(Expr quantified) const {
  const Expr variable = store_.variable(store_.variable_limit(quantified));
  const Expr body = instantiate(store_, quantified, variable);
  return any_part(store_, Args(&body, 1), [&](Expr part) {
    return state_in(part) && mentions(store_, store_.arg(part, 1), variable);
  });
}

// The last case stands for all things of which nothing is true.
std::vector<Expr> Goals::cases_of(Expr quantified) const {
  const Expr variable = store_.variable(store_.variable_limit(quantified));
  std::vector<Expr> values = values_of(variable, instantiate(store_, quantified, variable));
  if (!is_about_time(quantified)) {
    values.push_back(store_.make(Kind::ActualWorld));
  }
  budget_.spend(8 * values.size() * store_.size(quantified));
  budget_.require_memory(store_.bytes());
  return mapped(values, [&](Expr value) { return instantiate(store_, quantified, value); });
}

std::optional<State> Goals::state_in(Expr atom) const {
  const Vocabulary& words = problem_.causation->words;
  if (store_.head(atom) != words.holds && store_.head(atom) != words.happens) {
    return std::nullopt;
  }
  return State{store_.arg(atom, 0), store_.head(atom) == words.happens};
}

// Visits each of the things that the goal calls for in this course.
void Goals::split(Expr formula, bool wanted, const Record& course, const PartVisitor& visit) {
  budget_.spend(4);
  const Kind kind = store_.kind(formula);
  const Args args = store_.args(formula);
  if (kind == Kind::Not) {
    split(args[0], !wanted, course, visit);
  } else if (kind == (wanted ? Kind::And : Kind::Or)) {
    for (Expr part : args) {
      split(part, wanted, course, visit);
    }
  } else if (kind == (wanted ? Kind::Forall : Kind::Exists) && !is_about_time(formula)) {
    for (Expr part : cases_of(formula)) {
      split(part, wanted, course, visit);
    }
  } else {
    visit(formula, wanted);
    if (kind == Kind::Implies && wanted && truth(args[0], course) == Standing::Met) {
      split(args[1], wanted, course, visit);
    }
  }
}

Standing Goals::truth(Expr formula, const Record& course) {
  budget_.spend(4);
  const Kind kind = store_.kind(formula);
  const Args args = store_.args(formula);
  if (kind == Kind::Not) {
    return opposite(truth(args[0], course));
  }
  if (kind == Kind::Implies || kind == Kind::Iff) {
    const Standing left = truth(args[0], course);
    const Standing right = truth(args[1], course);
    const Standing back = kind == Kind::Iff ? either(left, opposite(right)) : Standing::Met;
    return both(either(opposite(left), right), back);
  }
  if (is_atom(kind) || kind > Kind::Exists) {
    return truth_of_atom(formula, course);
  }
  // This is what an event with no time means, and a horizon may be long.
  const std::optional<State> state = kind == Kind::Exists ? state_in(args[0]) : std::nullopt;
  if (state && store_.is_ground(state->subject) && store_.arg(args[0], 1) == store_.bound(0)) {
    return standing_of(!course.moments(*state).empty());
  }
  const bool needs_all = kind == Kind::True || kind == Kind::And || kind == Kind::Forall;
  Standing value = standing_of(needs_all);
  for (Expr part :
       is_quantifier(kind) ? cases_of(formula) : std::vector(args.begin(), args.end())) {
    value = needs_all ? both(value, truth(part, course)) : either(value, truth(part, course));
  }
  return value;
}

Standing Goals::truth_of_atom(Expr atom, const Record& course) const {
  const Kind kind = store_.kind(atom);
  if (!store_.is_ground(atom) || !is_atom(kind)) {
    return Standing::Undecided;
  }
  const std::vector<Expr> terms =
      mapped(store_.args(atom), [&](Expr term) { return evaluated(store_, budget_, term); });
  atom = store_.rebuild(atom, terms);
  if (const std::optional<State> state = state_in(atom)) {
    const Moments moments = course.moments(*state);
    const std::optional<int> moment = small_integer(store_, terms[1]);
    if (moment && *moment <= problem_.causation->horizon) {
      return standing_of(interval_at(moments, *moment) != nullptr);
    }
    // With no time, what is so at the choice is to be kept, and what is not is to be reached.
    const Moments rest = {{problem_.dilemma->time, problem_.causation->horizon}};
    const bool is_so = interval_at(moments, rest.front().first) != nullptr
                           ? without(rest, moments).empty()
                           : !common(rest, moments).empty();
    return store_.name(terms[1]) == kDecisiveMoment ? standing_of(is_so) : Standing::Undecided;
  }
  if (problem_.causation->listed.contains(store_.head(atom))) {
    return standing_of(facts_.contains(store_, atom));
  }
  if (kind == Kind::Equal) {
    return standing_of(without_stars(store_, terms[0]) == without_stars(store_, terms[1]));
  }
  if (kind == Kind::Member && is_list(store_.kind(terms[1]))) {
    const std::vector<Expr> items = list_parts(store_, terms[1]).items;
    return standing_of(std::count(items.begin(), items.end(), terms[0]) > 0);
  }
  const bool compares_numerals = is_order(kind) && store_.kind(terms[0]) == Kind::Numeral &&
                                 store_.kind(terms[1]) == Kind::Numeral;
  return compares_numerals ? standing_of(in_order(store_, kind, terms[0], terms[1]))
                           : Standing::Undecided;
}

bool Goals::is_about_options(Expr formula) const {
  const std::vector<Expr>& options = problem_.dilemma->steps;
  return !any_part(store_, Args(&formula, 1), [&](Expr part) {
    const std::optional<State> state = state_in(part);
    return is_atom(store_.kind(part)) &&
           !(state && std::count(options.begin(), options.end(), state->subject) > 0);
  });
}

void Goals::add_demands(Expr formula, Expr attitude, const Record& course,
                        std::vector<Demand>& demands) {
  split(formula, true, course, [&](Expr part, bool wanted) {
    if (is_quantifier(store_.kind(part)) && is_about_time(part)) {
      part = store_.arg(part, 0);
    }
    if (store_.kind(part) == Kind::Not) {
      part = store_.arg(part, 0);
      wanted = !wanted;
    }
    if (const std::optional<State> state = state_in(part)) {
      demands.push_back({wanted ? *state : state->denied(), attitude});
    }
  });
}

std::vector<Demand> Goals::demands_in(const Record& course) {
  std::vector<Demand> demands;
  for (Expr content : contents_) {
    add_demands(content, attitude_to(problem_, Kind::Goal, content), course, demands);
  }
  for (Expr content : conditional_intentions_) {
    split(content, true, course, [&](Expr part, bool wanted) {
      const Args sides = store_.args(part);
      if (wanted && store_.kind(part) == Kind::Implies && is_about_options(sides[0]) &&
          truth(sides[0], course) == Standing::Met) {
        add_demands(sides[1], attitude_to(problem_, Kind::Intends, content), course, demands);
      }
    });
  }
  return demands;
}

std::optional<Expr> Goals::breach_by(const Record& course) {
  std::vector<Expr> attitudes;
  for (Expr content : contents_) {
    split(content, true, course, [&](Expr part, bool wanted) {
      const Standing broken = standing_of(!wanted);
      const auto keeps_it = [&](const Alternative& other) {
        return truth(part, other.record) != broken;
      };
      if (truth(part, course) == broken &&
          std::any_of(courses_.all().begin(), courses_.all().end(), keeps_it)) {
        add_once(attitudes, attitude_to(problem_, Kind::Goal, content));
      }
    });
  }
  for (const State& state : courses_.subjects()) {
    if (course.moments(state).empty()) {
      add_ranked("Obligatory", state, attitudes);
    }
  }
  return any_of_these(store_, std::move(attitudes));
}

std::optional<Expr> Goals::ban_on(const std::vector<Expr>& events) const {
  std::vector<Expr> beliefs;
  for (Expr event : events) {
    add_ranked("Forbidden", {event, true}, beliefs);
  }
  return any_of_these(store_, std::move(beliefs));
}

// A rank is of events, unless it names a fluent.
void Goals::add_ranked(std::string_view rank, const State& state,
                       std::vector<Expr>& beliefs) const {
  budget_.spend(ranks_.size());
  for (Expr atom : ranks_) {
    const Expr pattern = store_.arg(atom, 0);
    if (store_.name(atom) == rank && could_match(store_, pattern, state.subject) &&
        (state.is_event || store_.kind(pattern) == Kind::Function)) {
      const Expr ranked = store_.rebuild(atom, Args(&state.subject, 1));
      return beliefs.push_back(attitude_to(problem_, Kind::Believes, ranked));
    }
  }
}

}  // namespace gnomon::ethics
