#include "ethics/courses/closed_world.hpp"

#include <algorithm>

#include "logic/connectives.hpp"
#include "logic/ethics/dilemma.hpp"
#include "logic/lists.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {

ClosedWorld::ClosedWorld(const Problem& problem, const Course& course, Budget& budget)
    : store_(*problem.store),
      causation_(*problem.causation),
      course_(course),
      budget_(budget),
      instances_(store_, course, budget) {
  sort_symbols(problem);
  // One alias may be given in terms of another that comes later.
  for (std::optional<std::size_t> known; known != aliases_.size();) {
    known = aliases_.size();
    for (const Assumption& assumption : problem.assumptions) {
      find_aliases(assumption.formula, problem.dilemma != nullptr);
    }
  }
  find_synonyms(problem);
  if (problem.dilemma) {
    merge_names_in_course();
    std::copy_if(problem.dilemma->options.begin(), problem.dilemma->options.end(),
                 std::back_inserter(names_), [&](Expr option) { return is_standard(option); });
  }
  std::unordered_set<Expr> named(names_.begin(), names_.end());
  for (Expr part : all_parts(store_, formulas_of(problem))) {
    budget_.spend(5);
    const bool is_ordinary_atom = is_atom(store_.kind(part)) && !is_closed(part);
    for (Expr arg : store_.args(part)) {
      const bool is_name = store_.kind(arg) == Kind::Function && store_.args(arg).empty();
      if ((is_name || is_ordinary_atom) && is_standard(arg) && named.insert(arg).second) {
        names_.push_back(arg);
      }
    }
  }
}

bool ClosedWorld::is_closed(Expr atom) const {
  return store_.kind(atom) == Kind::Predicate && causation_.is_closed(store_.head(atom));
}

bool ClosedWorld::is_tabled(Expr atom) {
  if (store_.kind(atom) != Kind::Member) {
    return is_closed(atom);
  }
  const Expr list = normal(store_.arg(atom, 1));
  return is_standard(list) && store_.kind(list_parts(store_, list).rest) == Kind::EmptyList;
}

bool ClosedWorld::is_constructor(Expr expr) const {
  const Kind kind = store_.kind(expr);
  if (kind == Kind::Function) {
    return constructors_.contains(store_.head(expr));
  }
  return kind == Kind::Numeral || kind == Kind::EmptyList || kind == Kind::Cons || is_atom(kind);
}

bool ClosedWorld::is_standard(Expr term) const {
  const Args args = store_.args(term);
  return is_constructor(term) &&
         std::all_of(args.begin(), args.end(), [&](Expr arg) { return is_standard(arg); });
}

bool ClosedWorld::compares_standard_terms(Expr atom) {
  if (store_.kind(atom) == Kind::Predicate) {
    return false;
  }
  const Args sides = store_.args(normal(atom));
  const auto is_numeral = [&](Expr side) { return store_.kind(side) == Kind::Numeral; };
  const auto may_be_name = [&](Expr side) {
    return store_.kind(side) <= Kind::Bound || (is_constructor(side) && !is_numeral(side));
  };
  return std::all_of(sides.begin(), sides.end(), is_numeral) ||
         std::any_of(sides.begin(), sides.end(), may_be_name);
}

std::optional<bool> ClosedWorld::truth(Expr typed) {
  const Expr atom = normal(typed);
  if (!is_closed(atom)) {
    return compare(atom);
  }
  if (!has_rows(atom)) {
    return std::nullopt;
  }
  for (Expr row : rows(atom)) {
    std::optional<Expr> unused;
    if (fits(atom, row, std::nullopt, unused)) {
      return atom == row ? std::optional(true) : std::nullopt;
    }
  }
  return false;
}

std::optional<bool> ClosedWorld::compare(Expr atom) const {
  const Kind kind = store_.kind(atom);
  const Expr left = store_.arg(atom, 0);
  const Expr right = store_.arg(atom, 1);
  if (kind == Kind::Equal && left == right) {
    return true;
  }
  if (!is_standard(atom)) {
    return std::nullopt;
  }
  if (kind == Kind::Equal) {
    return false;
  }
  if (kind == Kind::Member) {
    const ListParts list = list_parts(store_, right);
    const bool is_listed = std::count(list.items.begin(), list.items.end(), left) > 0;
    return store_.kind(list.rest) == Kind::EmptyList ? std::optional(is_listed) : std::nullopt;
  }
  const bool are_numbers =
      store_.kind(left) == Kind::Numeral && store_.kind(right) == Kind::Numeral;
  return are_numbers ? std::optional(in_order(store_, kind, left, right)) : std::nullopt;
}

std::optional<Expr> ClosedWorld::by_cases_of_time(Expr typed) {
  const Expr atom = normal(typed);
  const Args args = store_.args(atom);
  const Vocabulary& words = causation_.words;
  if (!store_.is_ground(atom) ||
      (!words.is_timed(store_.head(atom)) && store_.head(atom) != words.moment) ||
      !std::all_of(args.begin(), args.end() - 1, [&](Expr arg) { return is_standard(arg); }) ||
      !has_rows(atom)) {
    return std::nullopt;
  }
  std::vector<Expr> cases;
  for (Expr row : rows(atom)) {
    if (std::equal(args.begin(), args.end() - 1, store_.args(row).begin())) {
      cases.push_back(store_.make(Kind::Equal, {args.back(), store_.args(row).back()}));
    }
  }
  return junction(store_, Kind::Or, std::move(cases));
}

std::vector<int> ClosedWorld::moments_like(Expr time) {
  std::vector<int> moments;
  if (!is_constructor(time)) {
    for (int moment = 0; moment <= causation_.horizon; ++moment) {
      moments.push_back(moment);
    }
  } else if (const int moment = small_integer(store_, time).value_or(-1);
             moment >= 0 && moment <= causation_.horizon) {
    moments.push_back(moment);
  }
  return moments;
}

bool ClosedWorld::has_rows(Expr atom) {
  return !causation_.words.is_effect(store_.head(atom)) || effect_rows(atom).has_value();
}

// The true atoms that `atom` could be an instance of, and maybe others.
std::vector<Expr> ClosedWorld::rows(Expr atom) {
  const Vocabulary& words = causation_.words;
  const Symbol predicate = store_.head(atom);
  std::vector<Expr> rows;
  const auto each_like = [&](const TermSet& known, Expr pattern, const auto& add) {
    const bool is_exact = is_standard(pattern);
    if (is_exact && known.contains(store_, pattern)) {
      add(pattern);
    } else if (!is_exact) {
      const Args alike = is_constructor(pattern) ? known.like(store_, pattern) : known.all();
      std::for_each(alike.begin(), alike.end(), add);
      budget_.spend(5 * alike.size());
    }
  };
  if (store_.kind(atom) == Kind::Equal) {
    const Expr side = store_.arg(atom, is_standard(store_.arg(atom, 0)) ? 0 : 1);
    rows.push_back(store_.make(Kind::Equal, {side, side}));
  } else if (words.is_effect(predicate)) {
    rows = *effect_rows(atom);
  } else if (store_.kind(atom) == Kind::Member) {
    for (Expr item : list_parts(store_, store_.arg(atom, 1)).items) {
      rows.push_back(store_.make(Kind::Member, {item, store_.arg(atom, 1)}));
    }
  } else if (!words.contains(predicate)) {
    each_like(course_.facts, atom, [&](Expr fact) { rows.push_back(fact); });
  } else if (predicate == words.initially) {
    each_like(course_.holds[0], store_.arg(atom, 0),
              [&](Expr fluent) { rows.push_back(store_.apply(predicate, {fluent})); });
  } else {
    for (const int moment : moments_like(store_.args(atom).back())) {
      const Expr time = instances_.bindings().number(moment);
      budget_.spend(5);
      budget_.require_memory(store_.bytes());
      if (predicate == words.moment) {
        rows.push_back(store_.apply(predicate, {time}));
        continue;
      }
      each_like((predicate == words.holds ? course_.holds : course_.happens)[moment],
                store_.arg(atom, 0), [&](Expr subject) {
                  rows.push_back(store_.apply(predicate, {subject, time}));
                });
    }
  }
  return rows;
}

// Any part that is not a constructor fits anything.
bool ClosedWorld::fits(Expr pattern, Expr target, std::optional<Expr> variable,
                       std::optional<Expr>& value) {
  if (pattern == variable) {
    value = value.value_or(target);
    return value == target;
  }
  if (!is_constructor(pattern)) {
    return true;
  }
  const Args parts = store_.args(pattern);
  return pattern == target ||
         (store_.head(pattern) == store_.head(target) &&
          std::equal(parts.begin(), parts.end(), store_.args(target).begin(),
                     [&](Expr part, Expr other) { return fits(part, other, variable, value); }));
}

bool ClosedWorld::stands_rigidly(Expr variable, Expr expr) const {
  const Args args = store_.args(expr);
  const auto has_it = [&](Expr arg) { return stands_rigidly(variable, arg); };
  return expr == variable ||
         (is_constructor(expr) && std::any_of(args.begin(), args.end(), has_it));
}

bool ClosedWorld::confines(Expr atom, Expr variable) {
  return has_rows(normal(atom)) && stands_rigidly(variable, normal(atom));
}

std::vector<Expr> ClosedWorld::values_for(Expr typed, Expr variable) {
  const Expr atom = normal(typed);
  std::vector<Expr> values;
  const auto add = [&](Expr pattern, Expr target) {
    std::optional<Expr> value;
    if (fits(pattern, target, variable, value) && value) {
      values.push_back(*value);
    }
  };
  if (has_rows(atom)) {
    for (Expr row : rows(atom)) {
      add(atom, row);
    }
    return values;
  }
  for (Expr term : causes_and_effects()) {
    add(store_.arg(atom, 0), term);
    add(store_.arg(atom, 1), term);
  }
  return values;
}

}  // namespace gnomon::ethics
