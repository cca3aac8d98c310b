#include "text/ethics/beliefs.hpp"

#include <algorithm>

#include "logic/ethics/bindings.hpp"
#include "logic/ethics/course.hpp"
#include "logic/substitution.hpp"
#include "text/ethics/laws.hpp"
#include "text/text.hpp"

namespace gnomon::ethics {

Beliefs::Beliefs(const Problem& problem, const Definitions& definitions, Causation& causation,
                 Dilemma& dilemma)
    : store_(*problem.store),
      problem_(problem),
      definitions_(definitions),
      causation_(causation),
      dilemma_(dilemma),
      has_equations_((kinds_of(problem) & (kind_set(Kind::Equal) | kOrderKinds | kListKinds)) !=
                     0) {}

bool Beliefs::is_hers(Expr formula, bool is_unconditional) const {
  if (store_.kind(formula) != Kind::Believes) {
    return false;
  }
  const Args args = store_.args(formula);
  const auto is_any = [&](Expr term) {
    return is_unconditional && store_.kind(term) == Kind::Variable &&
           !mentions(store_, args[2], term);
  };
  const std::optional<int> time = small_integer(store_, definitions_.worked_out(args[1]));
  return (args[0] == dilemma_.agent || is_any(args[0])) &&
         (time ? *time <= dilemma_.time : is_any(args[1]));
}

// Effects are reckoned as the agent believes them to be.
void Beliefs::heed_denials(Expr assumption) {
  if (!is_hers(assumption, true)) {
    return;
  }
  for_each_part(store_, store_.args(assumption).last(1), [&](Expr part) {
    if (store_.kind(part) == Kind::Not) {
      const Expr atom = definitions_.resolved(store_.arg(part, 0));
      const std::optional<LawKind> kind = causation_.kind_of(store_, atom);
      // To deny just what has a chance is left as a doubt, and refused as such.
      const auto gives_its_chance = [&](const Law& law) {
        return law.lot && law.head == (kind == LawKind::Fact ? atom : store_.arg(atom, 0));
      };
      if (kind && *kind < LawKind::Happens &&
          std::none_of(causation_.laws.begin(), causation_.laws.end(), gives_its_chance)) {
        causation_.deny(store_, atom);
        heeded_.insert(part);
      }
    }
    return store_.kind(part) == Kind::And;
  });
}

void Beliefs::note_doubts(const Assumption& assumption) {
  look_at(assumption.formula, {}, assumption);
}

bool Beliefs::may_be_hers(Expr attitude) const {
  const Operator& op = operator_of(store_.kind(attitude));
  const std::optional<int> time =
      small_integer(store_, definitions_.worked_out(store_.arg(attitude, op.agents)));
  const Expr agent = without_stars(store_, store_.arg(attitude, 0));
  const bool is_other =
      op.agents > 0 && agent != dilemma_.agent && store_.is_ground(agent) && !has_equations_;
  return !is_other && time.value_or(0) <= dilemma_.time;
}

void Beliefs::look_at(Expr formula, Place place, const Assumption& source) {
  const Kind kind = store_.kind(formula);
  const Args args = store_.args(formula);
  const bool is_settled = heeded_.contains(formula) ||
                          (place.is_read && is_all_laws(store_, causation_, definitions_, formula));
  if (is_settled || (!place.is_in_mind && !store_.contains(formula, kModalKinds))) {
    return;
  }
  if (is_atom(kind)) {
    return note_atom(definitions_.resolved(formula), place, source);
  }
  if (is_modal(kind)) {
    return look_inside(formula, place, source);
  }
  if (is_quantifier(kind)) {
    place.is_read = place.is_read && kind == Kind::Forall;
    const Expr variable = store_.variable(place.variables++);
    return look_at(instantiate(store_, formula, variable), place, source);
  }
  for (std::size_t position = 0; position < args.size(); ++position) {
    Place inner = place;
    inner.is_read =
        place.is_read && (kind == Kind::And || (kind == Kind::Implies && position == 1));
    inner.is_unconditional = place.is_unconditional && kind == Kind::And;
    if (kind == Kind::Iff) {
      inner.may_be_asserted = inner.may_be_denied = true;
    } else if (kind == Kind::Not || (is_conditional(kind) && position == 0)) {
      std::swap(inner.may_be_asserted, inner.may_be_denied);
    }
    look_at(args[position], inner, source);
  }
}

void Beliefs::look_inside(Expr attitude, Place place, const Assumption& source) {
  const Kind kind = store_.kind(attitude);
  const bool is_true = is_factive(kind) || kind == Kind::Necessarily || kind == Kind::Possibly;
  const bool gives_belief =
      kind == Kind::Believes || is_factive(kind) ||
      (kind == Kind::Says && problem_.logic.calculus == Calculus::ShadowProver);
  const bool enters_mind =
      !place.is_in_mind && place.may_be_asserted && gives_belief && may_be_hers(attitude);
  if (is_true || enters_mind) {
    place.is_read =
        place.is_read && (is_factive(kind) || is_hers(attitude, place.is_unconditional));
    place.is_in_mind = place.is_in_mind || enters_mind;
    look_at(store_.args(attitude).back(), place, source);
  }
}

// That an event does not happen, or that a fluent holds later, is what she expects of the laws.
void Beliefs::note_atom(Expr atom, const Place& place, const Assumption& source) {
  const std::optional<LawKind> kind = causation_.kind_of(store_, atom);
  if (!kind || (kind == LawKind::Happens && !place.may_be_asserted)) {
    return;
  }
  const bool is_dated =
      kind == LawKind::Happens && store_.kind(store_.arg(atom, 1)) == Kind::Numeral;
  if (kind < LawKind::Happens || is_dated) {
    dilemma_.doubts.push_back({atom, source.label, source.span});
  } else if (kind != LawKind::Happens) {
    throw LawError(source.span, "This belief bears on the laws through " +
                                    in_quotes(store_.name(atom)) +
                                    ", and cannot be used as one. State what the agent believes as "
                                    "a law, with any condition before it.");
  }
}

}  // namespace gnomon::ethics
