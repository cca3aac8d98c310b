#include "text/ethics/shorthand.hpp"

#include <algorithm>

#include "logic/connectives.hpp"
#include "logic/ethics/dilemma.hpp"
#include "logic/substitution.hpp"
#include "text/text.hpp"

namespace gnomon::ethics {
namespace {

struct Respelling {
  std::string_view written;
  std::string_view usual;
  std::size_t arity;
};

constexpr Respelling kSpellings[] = {
    {"initially", "Initially", 1},   {"holds", "Holds", 2},
    {"holdsat", "Holds", 2},         {"happens", "Happens", 2},
    {"initiates", "Initiates", 3},   {"terminates", "Terminates", 3},
    {"forbidden", "Forbidden", 1},   {"neutral", "Neutral", 1},
    {"obligatory", "Obligatory", 1}, {"supererogatory", "Supererogatory", 1},
    {"permitted", "Permitted", 1},
};

}  // namespace

Shorthand::Shorthand(Store& store, const Causation& causation, std::optional<int> now)
    : store_(store), causation_(causation), now_(now) {}

std::optional<Symbol> Shorthand::usual_spelling(Expr atom) {
  for (const Respelling& spelling : kSpellings) {
    if (spelling.arity == store_.args(atom).size() &&
        same_word(store_.name(atom), spelling.written)) {
      return store_.symbol(Kind::Predicate, spelling.usual, spelling.arity);
    }
  }
  return std::nullopt;
}

Expr Shorthand::respelled(Expr expr) {
  return transform(store_, expr, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    if (store_.kind(part) == Kind::Moment) {
      if (store_.name(part) != "now") {
        return store_.named(Kind::Numeral, store_.name(part).substr(1));
      }
      return now_ ? store_.named(Kind::Numeral, std::to_string(*now_)) : part;
    }
    const std::optional<Symbol> usual =
        store_.kind(part) == Kind::Predicate ? usual_spelling(part) : std::nullopt;
    if (!usual || *usual == store_.head(part)) {
      return std::nullopt;
    }
    return respelled(store_.apply(*usual, store_.args(part)));
  });
}

void Shorthand::note(Expr term, Names& names) {
  if (store_.kind(term) != Kind::Function) {
    return;
  }
  const Symbol predicate =
      store_.symbol(Kind::Predicate, store_.name(term), store_.args(term).size());
  if (!causation_.words.contains(predicate)) {
    names.emplace(predicate, store_.head(term));
  }
}

void Shorthand::note_fluents_and_events(Args formulas) {
  const Vocabulary& words = causation_.words;
  for_each_part(store_, formulas, [&](Expr part) {
    const Symbol predicate = store_.head(part);
    if (predicate == words.initially || predicate == words.holds) {
      note_fluent(store_.arg(part, 0));
    } else if (words.is_timed(predicate)) {
      note_event(store_.arg(part, 0));
    }
    if (words.is_effect(predicate)) {
      note_fluent(store_.arg(part, 1));
    }
    return !is_atom(store_.kind(part));
  });
}

std::vector<Symbol> Shorthand::stand_ins() const {
  std::vector<Symbol> predicates;
  for (const Names* names : {&fluents_, &events_}) {
    for (const auto& [predicate, function] : *names) {
      predicates.push_back(predicate);
    }
  }
  return predicates;
}

bool Shorthand::is_only_event(Expr term) const {
  if (store_.kind(term) != Kind::Function) {
    return false;
  }
  const Symbol stand_in =
      store_.symbol(Kind::Predicate, store_.name(term), store_.args(term).size());
  return events_.contains(stand_in) && !fluents_.contains(stand_in);
}

Expr Shorthand::timed(Expr formula, std::optional<Expr> time) {
  const Expr horizon = store_.named(Kind::Numeral, std::to_string(causation_.horizon));
  return timed(formula, time, time.value_or(horizon));
}

Expr Shorthand::timed(Expr formula, std::optional<Expr> time, Expr time_of_fluents) {
  const Vocabulary& words = causation_.words;
  return transform(store_, formula, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    const Kind kind = store_.kind(part);
    if (marks_aims_ && (kind == Kind::Intends || kind == Kind::Goal || kind == Kind::Ought)) {
      std::vector<Expr> args(store_.args(part).begin(), store_.args(part).end());
      const Expr decisive = store_.named(Kind::Function, kDecisiveMoment);
      for (Expr& arg : args) {
        arg = timed(arg, time, &arg == &args.back() ? decisive : time_of_fluents);
      }
      return store_.rebuild(part, args);
    }
    if (!is_atom(store_.kind(part))) {
      return std::nullopt;
    }
    if (const auto fluent = fluents_.find(store_.head(part)); fluent != fluents_.end()) {
      const Expr term = store_.apply(fluent->second, store_.args(part));
      return store_.apply(words.holds, {term, time_of_fluents});
    }
    const auto event = events_.find(store_.head(part));
    if (event == events_.end()) {
      return part;
    }
    const Expr term = store_.apply(event->second, store_.args(part));
    if (time) {
      return store_.apply(words.happens, {term, *time});
    }
    // Under the new quantifier, each bound variable is one step further from its own.
    const Expr shifted = transform(store_, term, [&](Expr inner, std::uint32_t) {
      const bool is_bound = store_.kind(inner) == Kind::Bound;
      return is_bound ? std::optional(store_.bound(store_.number(inner) + 1)) : std::nullopt;
    });
    return store_.quantify(Kind::Exists, "t",
                           store_.apply(words.happens, {shifted, store_.bound(0)}));
  });
}

std::optional<Expr> Shorthand::asserted_without_time(Expr formula) const {
  const Kind kind = store_.kind(formula);
  if (kind == Kind::Forall || kind == Kind::Implies) {
    return asserted_without_time(store_.args(formula).back());
  }
  if (kind == Kind::And) {
    for (Expr part : store_.args(formula)) {
      if (const std::optional<Expr> found = asserted_without_time(part)) {
        return found;
      }
    }
  }
  const Symbol head = store_.head(formula);
  return fluents_.contains(head) || events_.contains(head) ? std::optional(formula) : std::nullopt;
}

Expr Shorthand::within_horizon(Expr formula, std::uint32_t free) {
  formula = confine_quantifiers(formula, free);
  for (std::uint32_t number = free; number-- > 0;) {
    formula = confine(Kind::Exists, store_.variable(number), formula);
  }
  return formula;
}

Expr Shorthand::confine_quantifiers(Expr formula, std::uint32_t next) {
  const Kind kind = store_.kind(formula);
  if (is_modal(kind) || !store_.contains(formula, kQuantifierKinds) ||
      causation_.statements.contains(formula)) {
    return formula;
  }
  if (is_quantifier(kind)) {
    const Expr variable = store_.variable(next);
    const Expr body = confine_quantifiers(instantiate(store_, formula, variable), next + 1);
    return generalise(store_, kind, store_.bound_name(formula), variable,
                      confine(kind, variable, body));
  }
  const auto parts =
      mapped(store_.args(formula), [&](Expr part) { return confine_quantifiers(part, next); });
  return store_.rebuild(formula, parts);
}

// `t + 1` is confined as well as `t`, so that no claim fails only for the want of a next moment.
Expr Shorthand::confine(Kind quantifier, Expr variable, Expr body) {
  const bool is_universal = quantifier == Kind::Forall;
  bool is_time = false;
  std::vector<Expr> guards;
  for_each_part(store_, Args(&body, 1), [&](Expr part) {
    if (causation_.words.is_timed(store_.head(part))) {
      const Expr time = store_.args(part).back();
      if (store_.variable_limit(time) == store_.variable_limit(variable) &&
          store_.loose_limit(time) == 0) {
        is_time = true;
        const Expr guard = store_.apply(causation_.words.moment, {time});
        if (time != variable && std::find(guards.begin(), guards.end(), guard) == guards.end()) {
          guards.push_back(guard);
        }
      }
    }
    return !is_atom(store_.kind(part)) && !is_modal(store_.kind(part));
  });
  if (is_time && !is_confined(variable, body, !is_universal)) {
    guards.insert(guards.begin(), store_.apply(causation_.words.moment, {variable}));
  }
  return connect(store_, is_universal ? Kind::Implies : Kind::And,
                 {junction(store_, Kind::And, std::move(guards)), body});
}

// Whether the formula can have `value` only if the variable is a moment.
bool Shorthand::is_confined(Expr variable, Expr formula, bool value) const {
  const Kind kind = store_.kind(formula);
  const Args args = store_.args(formula);
  const Vocabulary& words = causation_.words;
  if (kind == Kind::Predicate) {
    const Symbol head = store_.head(formula);
    return value && (head == words.holds || head == words.happens || head == words.moment) &&
           args.back() == variable;
  }
  if (kind == Kind::Not || is_quantifier(kind)) {
    return is_confined(variable, args[0], value != (kind == Kind::Not));
  }
  if (kind == Kind::Implies && !value) {
    return is_confined(variable, args[0], true) || is_confined(variable, args[1], false);
  }
  return kind == (value ? Kind::And : Kind::Or) &&
         std::any_of(args.begin(), args.end(),
                     [&](Expr part) { return is_confined(variable, part, value); });
}

}  // namespace gnomon::ethics
